package e2e

import (
	"cmp"
	"fmt"
	"image"
	"image/color"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"

	bt "rsrlab/site/browsertest"
	"rsrlab/site/internal/build"
)

// All tests share one build, one server and one browser.
var shared struct {
	once    sync.Once
	err     error
	dir     string
	build   *build.Build
	server  *httptest.Server
	browser *bt.Browser

	mu       sync.Mutex
	requests []string
}

func TestMain(m *testing.M) {
	status := m.Run()
	if shared.browser != nil {
		shared.browser.Close()
	}
	_ = os.RemoveAll(shared.dir)
	os.Exit(status)
}

// sitePath is deep, since the site must work from any folder.
const sitePath = "/people/ada/lab/"

// plainHost is the worst that a static host may be: no compression, no caching
// rules, and the wrong type for everything but pages.
func plainHost(w http.ResponseWriter, r *http.Request) {
	shared.mu.Lock()
	shared.requests = append(shared.requests, r.Method+" "+r.URL.String())
	shared.mu.Unlock()
	name := strings.TrimPrefix(r.URL.Path, sitePath)
	if name == "" {
		name = "index.html"
	}
	data, err := os.ReadFile(filepath.Join(shared.dir, filepath.Clean("/"+name)))
	if err != nil {
		http.NotFound(w, r)
		return
	}
	types := map[string]string{".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
	w.Header().Set("Content-Type", cmp.Or(types[filepath.Ext(name)], "text/plain"))
	_, _ = w.Write(data)
}

func prepare() (err error) {
	shared.dir, err = os.MkdirTemp("", "rsrlab-e2e-")
	if err != nil {
		return err
	}
	shared.build, err = build.Compile()
	if err != nil {
		return err
	}
	if out, err := exec.Command("go", "build", "-o", shared.dir, "rsrlab/engine/cmd/rsr").CombinedOutput(); err != nil {
		return fmt.Errorf("%w: %s", err, out)
	}
	shared.server = httptest.NewServer(http.HandlerFunc(plainHost))
	if err := shared.build.WriteSite(shared.dir); err != nil {
		return err
	}
	return shared.build.WriteOffline(filepath.Join(shared.dir, "rsrlab.html"))
}

func built(tb testing.TB) {
	shared.once.Do(func() { shared.err = prepare() })
	if shared.err != nil {
		tb.Fatal(shared.err)
	}
}

func site() string { return shared.server.URL + sitePath }

// elsewhere is the same site under another origin.
func elsewhere() string { return strings.Replace(site(), "127.0.0.1", "localhost", 1) }

// publish puts a file on the site, and returns its path on the disk.
func publish(tb testing.TB, name, content string) string {
	path := filepath.Join(shared.dir, name)
	if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
		tb.Fatal(err)
	}
	return path
}

const pageStart = `<!doctype html><link rel="icon" href="data:,"><body style="margin:0">`

// requestsSince returns a function that lists the requests made from now on.
func requestsSince() func() []string {
	shared.mu.Lock()
	defer shared.mu.Unlock()
	from := len(shared.requests)
	return func() []string {
		shared.mu.Lock()
		defer shared.mu.Unlock()
		return shared.requests[from:]
	}
}

// A lab is a page with the app in it.
type lab struct {
	*bt.Page
	tb testing.TB
}

func blank(tb testing.TB, width, height int) lab {
	tb.Helper()
	if shared.browser == nil {
		shared.browser = bt.Launch(tb)
	}
	built(tb)
	p := lab{shared.browser.NewPage(tb, width, height), tb}
	p.Prefer("prefers-color-scheme", "dark")
	return p
}

// quick makes the ensembles small.
const quick = "sizes=200,400,800,1600&precision=10&"

func open(tb testing.TB, query string) lab {
	tb.Helper()
	p := blank(tb, 1100, 680)
	p.visit(site() + "?" + query)
	return p
}

func (p lab) visit(address string) {
	p.tb.Helper()
	p.Go(address)
	p.Run("rsrlab.ready")
}

func (p lab) settle() {
	p.tb.Helper()
	p.Wait("rsrlab.state().settled")
}

func selector(id string) string { return `[data-control="` + id + `"]` }

// box waits for a frame first, since state() changes before the controls move to suit it.
func (p lab) box(id string) bt.Box {
	p.tb.Helper()
	p.Run("new Promise(resume => requestAnimationFrame(() => requestAnimationFrame(resume)))")
	return p.Box(selector(id))
}

func (p lab) click(ids ...string) {
	p.tb.Helper()
	for _, id := range ids {
		p.Click(p.box(id).At(0.5, 0.5))
	}
}

func (p lab) text(expression string, args ...any) string {
	p.tb.Helper()
	return bt.Eval[string](p.Page, "(async () => String(await ("+expression+")))()", args...)
}

func (p lab) want(expression, value string) {
	p.tb.Helper()
	if got := p.text(expression); got != value {
		p.tb.Fatalf("%s: got %q, want %q", expression, got, value)
	}
}

func (p lab) waitForText(part string) {
	p.tb.Helper()
	p.Wait("document.querySelector('main').textContent.includes(%s)", part)
}

// pause lets the page run for a while, to see that something does not happen.
func (p lab) pause() { p.Run("new Promise(resume => setTimeout(resume, 1200))") }

// downloads returns the folder that the page's downloads go to.
func (p lab) downloads() string {
	dir := p.tb.TempDir()
	_, err := chromedp.CallBrowser(p.Context(), browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{Behavior: "allow", BrowserContextID: p.ContextID(), DownloadPath: dir})
	if err != nil {
		p.tb.Fatal(err)
	}
	return dir
}

func (p lab) downloaded(dir, name string) (text string) {
	p.tb.Helper()
	p.Until(name, func() bool {
		data, _ := os.ReadFile(filepath.Join(dir, name))
		text = string(data)
		return text != ""
	})
	return text
}

// The dark theme's colours of the largest cluster and of the largest size, and the light background.
var (
	hubInk   = color.RGBA{0xc7, 0x9b, 0xff, 0xff}
	curveInk = color.RGBA{0xd6, 0xf2, 0x64, 0xff}
	lightInk = color.RGBA{0xf3, 0xf5, 0xf9, 0xff}
)

func count(picture image.Image, ink color.RGBA) (n int) {
	for y := range picture.Bounds().Dy() {
		for x := range picture.Bounds().Dx() {
			if color.RGBAModel.Convert(picture.At(x, y)) == ink {
				n++
			}
		}
	}
	return n
}

func (p lab) waitForInk(ink color.RGBA, least int) {
	p.tb.Helper()
	p.Until(fmt.Sprint(least, " pixels of ", ink), func() bool { return count(p.Screenshot(), ink) >= least })
}

// hub finds the largest cluster on the screen: the middle of the longest stretch of its colour.
func (p lab) hub() (at bt.Point, width int) {
	picture := p.Screenshot()
	for y := range picture.Bounds().Dy() {
		stretch := 0
		for x := range picture.Bounds().Dx() {
			if color.RGBAModel.Convert(picture.At(x, y)) != hubInk {
				stretch = 0
				continue
			}
			stretch++
			if stretch > width {
				width = stretch
				at = bt.Point{X: float64(x - stretch/2), Y: float64(y)}
			}
		}
	}
	return at, width
}

func differing(a, b image.Image) (n int) {
	for y := range a.Bounds().Dy() {
		for x := range a.Bounds().Dx() {
			if a.At(x, y) != b.At(x, y) {
				n++
			}
		}
	}
	return n
}
