package e2e

import (
	"fmt"
	"image"
	"image/color"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/page"

	bt "rsrlab/site/browsertest"
)

// recipe returns the contents of the code blocks under a heading of the lecturers' manual.
func recipe(t *testing.T, heading string) (blocks []string) {
	t.Helper()
	manual, err := os.ReadFile("../../docs/lecturers.md")
	if err != nil {
		t.Fatal(err)
	}
	_, section, _ := strings.Cut(string(manual), "\n### "+heading+"\n")
	section, _, _ = strings.Cut(section, "\n#")
	for {
		opening := regexp.MustCompile("(?m)^(```+)[a-z]+\n").FindStringSubmatch(section)
		if opening == nil {
			break
		}
		_, section, _ = strings.Cut(section, opening[0])
		var block string
		block, section, _ = strings.Cut(section, "\n"+opening[1]+"\n")
		blocks = append(blocks, block+"\n")
	}
	if len(blocks) == 0 {
		t.Fatalf("the manual has no recipe for %s", heading)
	}
	return blocks
}

// playingScene moves from its first moment on, and does not end soon.
const playingScene = "theme=dark&embed=stage&speed=1"

// withScene returns a recipe's markup for another scene, which has no stops.
func withScene(markup, query string) string {
	markup = regexp.MustCompile(`rsrlab\.html#[^"]*`).ReplaceAllLiteralString(markup, "rsrlab.html#"+query)
	return regexp.MustCompile(`<span class="fragment rsrlab-stop"></span>\n`).ReplaceAllString(markup, "")
}

const deckWidth, deckHeight = 960, 540

// A deck is a page with embeds in it.
type deck struct{ lab }

// spy lets a deck read the state of its embeds, whatever their origin. Unlike the
// command "state", it does not start an embed that is waiting.
const spy = `addEventListener("message", ({data, ports}) => {
	if (data === "spy") ports[0].postMessage({...window.rsrlab?.state(), hash: location.hash, printed: !!document.getElementById("still"),
		pixelRatio: document.querySelector("canvas")?.getAttribute("width") / innerWidth});
});
window.embed = (i, deck = document) => new Promise(resolve => {
	const {port1, port2} = new MessageChannel();
	port1.onmessage = ({data}) => resolve(data);
	setTimeout(resolve, 5000);
	deck.querySelectorAll("iframe")[i].contentWindow.postMessage("spy", "*", [port2]);
})`

func openDeck(t *testing.T, address string) deck {
	t.Helper()
	d := deck{blank(t, deckWidth, deckHeight)}
	d.Tolerate("favicon.ico")
	d.Preload(spy)
	d.Go(address)
	return d
}

// fromDiskAndHTTP runs a test on a published file, opened in either way.
func fromDiskAndHTTP(t *testing.T, name string, test func(t *testing.T, address string)) {
	t.Run("disk", func(t *testing.T) { test(t, onDisk(name)) })
	t.Run("HTTP", func(t *testing.T) { test(t, site()+name) })
}

func onDisk(name string) string { return "file://" + filepath.Join(shared.dir, name) }

// until waits for a condition on the state s of the deck's i-th embed.
func (d deck) until(i int, condition string) {
	d.tb.Helper()
	d.Wait(fmt.Sprintf("await embed(%d).then(s => %s)", i, condition))
}

func (d deck) read(i int, expression string) string {
	d.tb.Helper()
	d.until(i, "'ready' in s")
	return d.text(fmt.Sprintf("embed(%d).then(s => %s)", i, expression))
}

// wantWaiting checks that embeds have not started, some time after they could have.
func (d deck) wantWaiting(embeds ...int) {
	d.tb.Helper()
	for _, i := range embeds {
		d.until(i, "'ready' in s")
	}
	d.pause()
	d.pause()
	for _, i := range embeds {
		// The canvas is made in the moment that an embed begins to start.
		if d.read(i, "s.ready || !Number.isNaN(s.pixelRatio)") != "false" {
			d.tb.Fatalf("embed %d has started unseen", i)
		}
	}
}

// waitForRest waits until an embed, though it is playing, draws no more.
func (d deck) waitForRest(i int) {
	d.tb.Helper()
	d.Until("the embed to rest", func() bool {
		const progress = "[s.playing, s.t, s.draws]"
		before := d.read(i, progress)
		d.pause()
		return strings.HasPrefix(before, "true") && d.read(i, progress) == before
	})
}

func (d deck) waitForPlay(i int) {
	d.tb.Helper()
	d.until(i, "s.playing")
	d.until(i, "s.t != "+d.read(i, "s.t"))
}

// clickOnEmbed checks that the deck's first frame fits the slide, and clicks on its margin.
func (d deck) clickOnEmbed() {
	d.tb.Helper()
	d.pause() // for the slide's transition
	frame := d.Box("iframe")
	if frame.X+frame.Width > deckWidth || frame.Y+frame.Height > deckHeight {
		d.tb.Errorf("the frame at %v overflows the slide", frame)
	}
	d.Click(frame.At(0.005, 0.5))
}

// printReveal follows the manual's recipe for a handout of reveal.js.
func printReveal(t *testing.T, address string) []image.Image {
	t.Helper()
	d := openDeck(t, address+"?print-pdf")
	d.Wait("document.querySelector('.pdf-page iframe')")
	for i := range bt.Eval[int](d.Page, "frames.length") {
		d.until(i, "s.printed")
	}
	pdf := bt.Call(d.Page, page.PrintToPDF, page.PrintToPDFParams{PrintBackground: new(true), PreferCSSPageSize: new(true)})
	return pagesOf(t, publish(t, "handout.pdf", string(pdf.Data)))
}

// pagesOf renders the pages of a PDF.
func pagesOf(t *testing.T, pdf string) (pages []image.Image) {
	t.Helper()
	if _, err := exec.LookPath("pdftoppm"); err != nil {
		t.Skip("SKIPPED: no pdftoppm. Install it: apt-get install poppler-utils")
	}
	dir := t.TempDir()
	runIn(t, dir, "pdftoppm", "-png", "-r", "72", pdf, "page")
	names, _ := filepath.Glob(filepath.Join(dir, "page-*.png"))
	for _, name := range names {
		file, err := os.Open(name)
		if err != nil {
			t.Fatal(err)
		}
		picture, err := png.Decode(file)
		_ = file.Close()
		if err != nil {
			t.Fatal(err)
		}
		pages = append(pages, picture)
	}
	return pages
}

// lightHubInk is the light theme's colour of the largest supernode.
var lightHubInk = color.RGBA{0x7d, 0x45, 0xcf, 0xff}

// wantHubs checks which pages show a giant, given as one letter a page: "G" for a
// giant, "s" for a scene whose largest supernode is small, and "-" for no scene.
func wantHubs(t *testing.T, pages []image.Image, want string) {
	t.Helper()
	got := ""
	for _, p := range pages {
		hub := countNear(p, hubInk) + countNear(p, lightHubInk)
		switch {
		case hub > 1500:
			got += "G"
		// The picture that shows while the app loads has a larger violet disc than this.
		case hub < 250 && countNear(p, darkInk)+countNear(p, lightInk) > 50_000:
			got += "s"
		default:
			got += "-"
		}
	}
	if got != want {
		t.Errorf("the pages show %q, want %q", got, want)
	}
}

// countNear is count for a PDF, whose pictures may be compressed with some loss.
func countNear(picture image.Image, ink color.RGBA) (n int) {
	near := func(a, b uint8) bool { return max(a, b)-min(a, b) <= 4 }
	for y := range picture.Bounds().Dy() {
		for x := range picture.Bounds().Dx() {
			c := color.RGBAModel.Convert(picture.At(x, y)).(color.RGBA)
			if near(c.R, ink.R) && near(c.G, ink.G) && near(c.B, ink.B) {
				n++
			}
		}
	}
	return n
}

// darkInk is the dark theme's background.
var darkInk = color.RGBA{0x0e, 0x11, 0x17, 0xff}

func runIn(t *testing.T, dir, program string, args ...string) {
	t.Helper()
	cmd := exec.Command(program, args...)
	cmd.Dir = dir
	if out, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("%s %s: %v\n%s", program, strings.Join(args, " "), err, out)
	}
}

// runRecipe runs the manual's commands in dir, with rsr-view and Marp on the PATH.
func runRecipe(t *testing.T, dir, commands string) {
	t.Helper()
	runIn(t, ".", "go", "build", "-o", shared.dir, "rsrlab/render/cmd/rsr-view")
	npmPrograms := filepath.Join(bt.Package(t, "@marp-team/marp-cli"), "..", "..", ".bin")
	t.Setenv("PATH", strings.Join([]string{shared.dir, npmPrograms, os.Getenv("PATH")}, string(os.PathListSeparator)))
	t.Setenv("CHROME_PATH", bt.Find())
	t.Setenv("PUPPETEER_TIMEOUT", "90000")
	runIn(t, dir, "sh", "-ec", commands)
}
