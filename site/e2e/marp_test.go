package e2e

import (
	"path/filepath"
	"testing"
)

func TestMarpRecipe(t *testing.T) {
	built(t)
	blocks := recipe(t, "Marp")
	markup, handoutCommands := blocks[0], blocks[1]
	publish(t, "slides.md", "# Title\n\n---\n\n## A hub\n\n"+markup+"\n---\n\n## The end\n")
	publish(t, "marp.md", "# Title\n\n---\n\n## A run\n\n"+withScene(markup, playingScene)+"\n---\n\n## The end\n")
	runRecipe(t, shared.dir, handoutCommands+"marp --html slides.md marp.md")
	wantHubs(t, pagesOf(t, filepath.Join(shared.dir, "slides.pdf")), "-G-")

	fromDiskAndHTTP(t, "marp.html", func(t *testing.T, address string) {
		d := openDeck(t, address)
		d.wantWaiting(0)
		d.Press("PageDown")
		d.waitForPlay(0)
		d.clickOnEmbed()
		d.Press("PageDown")
		d.Wait("location.hash == '#3'")
		d.waitForRest(0)
	})

	t.Run("sharp when magnified", func(t *testing.T) {
		d := openDeck(t, "about:blank")
		d.ResizeWindow(1600, 900)
		d.Go(onDisk("slides.html#2"))
		d.until(0, "s.pixelRatio >= 1600 / 1280")
	})
}
