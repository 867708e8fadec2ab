//go:build decks

// These tests need programs that are too large for every checkout: see `make test-decks`.

package e2e

import (
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const quartoHeader = `---
title: Title
format:
  revealjs:
    embed-resources: true
    html-math-method: plain
---
`

func TestQuartoRecipe(t *testing.T) {
	built(t)
	markup := recipe(t, "Quarto")[0]
	playing := "::: {.fragment}\n" + withScene(markup, playingScene) + ":::\n"
	publish(t, "quarto.qmd", quartoHeader+"\n## Stops\n\n"+markup+"\n## A fragment\n\n"+playing)
	runIn(t, shared.dir, "quarto", "render", "quarto.qmd")
	fromDiskAndHTTP(t, "quarto.html", func(t *testing.T, address string) {
		clickThrough(openDeck(t, address))
		wantHubs(t, printReveal(t, address), "-Gs")
	})
}

// slidevHeader keeps Slidev from fetching fonts and an icon.
const slidevHeader = `---
fonts: {provider: none}
favicon: "data:,"
wakeLock: false
---
`

func TestSlidevRecipe(t *testing.T) {
	built(t)
	// Slidev finds its theme and Playwright only from inside the folder that it is installed in.
	dir := filepath.Join(os.Getenv("RSR_SLIDEV"), "deck")
	t.Cleanup(func() { _ = os.RemoveAll(dir) })
	if err := os.MkdirAll(filepath.Join(dir, "public"), 0o777); err != nil {
		t.Fatal(err)
	}
	runIn(t, dir, "cp", filepath.Join(shared.dir, "rsrlab.html"), "public")

	blocks := recipe(t, "Slidev")
	markup, handoutCommands := blocks[0], blocks[1]
	for name, slide := range map[string]string{"slides.md": markup, "playing.md": withScene(markup, playingScene)} {
		text := slidevHeader + "\n# Title\n\n---\n\n# A slide\n\n" + slide + "\n---\n\n# The end\n"
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	// Playwright's own browser is not installed.
	handoutCommands = strings.Replace(handoutCommands, "slidev export", `slidev export --timeout 180000 --executable-path "$CHROME_PATH"`, 1)
	runRecipe(t, dir, handoutCommands+"slidev build playing.md")
	wantHubs(t, pagesOf(t, filepath.Join(dir, "slides-export.pdf")), "-G-")

	server := httptest.NewServer(http.FileServer(http.Dir(filepath.Join(dir, "dist"))))
	t.Cleanup(server.Close)
	d := openDeck(t, server.URL)
	d.wantWaiting(0)
	d.Press("PageDown")
	d.waitForPlay(0)
	d.clickOnEmbed()
	d.Press("PageDown")
	d.Wait("location.pathname == '/3'")
	d.waitForRest(0)
}
