package browsertest

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"image"
	"image/png"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/target"
	"github.com/chromedp/chromedp"
)

// Page is a tab, or a frame that runs in a process of its own.
type Page struct {
	tb  testing.TB
	ctx context.Context

	mu        sync.Mutex
	errors    []string
	tolerated []string
}

// NewPage opens a blank tab with storage and a cache of its own. When the test
// ends the tab closes, and any error on its console fails the test.
func (b *Browser) NewPage(tb testing.TB, width, height int) *Page {
	tb.Helper()
	ctx, cancel := chromedp.NewContext(b.ctx, chromedp.WithNewBrowserContext())
	tb.Cleanup(cancel)
	p := watch(ctx, tb)
	p.Resize(width, height, 1)
	return p
}

// Frame attaches to the cross-site or sandboxed frame whose address contains
// part. Input still goes through the tab.
func (p *Page) Frame(part string) *Page {
	p.tb.Helper()
	var id target.ID
	p.Until("a frame at "+part, func() bool {
		targets, err := chromedp.Targets(p.ctx)
		p.check(err)
		for _, t := range targets {
			if t.Type == "iframe" && strings.Contains(t.URL, part) && t.BrowserContextID == p.ContextID() {
				id = t.TargetID
			}
		}
		return id != ""
	})
	// The frame's context ends with the tab's; ending it sooner would close the tab.
	ctx, _ := chromedp.NewContext(p.ctx, chromedp.WithTargetID(id))
	return watch(ctx, p.tb)
}

func watch(ctx context.Context, tb testing.TB) *Page {
	tb.Helper()
	p := &Page{tb: tb, ctx: ctx}
	p.check(chromedp.Do(ctx))
	messages := chromedp.Console(ctx)
	go func() {
		for m, err := range messages {
			if err != nil {
				return
			}
			if m.Type == chromedp.ConsoleError || m.IsException() {
				p.mu.Lock()
				p.errors = append(p.errors, m.Text+" "+m.URL)
				p.mu.Unlock()
			}
		}
	}()
	tb.Cleanup(func() {
		p.mu.Lock()
		defer p.mu.Unlock()
		for _, text := range p.errors {
			if !slices.ContainsFunc(p.tolerated, func(part string) bool { return strings.Contains(text, part) }) {
				tb.Errorf("console error: %.2000s", text)
			}
		}
	})
	return p
}

// Tolerate lets console errors that contain part pass.
func (p *Page) Tolerate(part string) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.tolerated = append(p.tolerated, part)
}

// Context returns the page's chromedp context.
func (p *Page) Context() context.Context { return p.ctx }

// ContextID names the browser profile that the page lives in.
func (p *Page) ContextID() cdp.BrowserContextID { return chromedp.FromContext(p.ctx).BrowserContextID }

// Call sends a DevTools command to the page.
func Call[P, R any](p *Page, command cdp.Command[P, R], params P) R {
	p.tb.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	result, err := chromedp.Call(ctx, command, params)
	p.check(err)
	return result
}

func run[T any](p *Page, action chromedp.Action[T]) (T, error) {
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	return chromedp.Run(ctx, action)
}

func (p *Page) do(action chromedp.Action[chromedp.Void]) {
	p.tb.Helper()
	_, err := run(p, action)
	p.check(err)
}

func (p *Page) check(err error) {
	p.tb.Helper()
	if err != nil {
		p.tb.Fatal(err)
	}
}

// navigate waits for a new document. chromedp can mistake the old one's last change of
// its address for the end of the navigation.
func (p *Page) navigate(action chromedp.Action[chromedp.Void]) {
	p.tb.Helper()
	p.Run("window.leaving = true")
	p.do(action)
	p.Wait("!window.leaving && document.readyState == 'complete'")
}

// Go opens an address, which must be of another document, and waits for its load event.
func (p *Page) Go(address string) {
	p.tb.Helper()
	p.navigate(chromedp.Navigate(address))
}

// Reload reloads the page and waits for its load event.
func (p *Page) Reload() {
	p.tb.Helper()
	p.navigate(chromedp.Reload())
}

// Resize sets the viewport in CSS pixels, and the device pixel ratio.
func (p *Page) Resize(width, height int, ratio float64) {
	p.tb.Helper()
	Call(p, emulation.SetDeviceMetricsOverride, emulation.SetDeviceMetricsOverrideParams{
		Width: int64(width), Height: int64(height), DeviceScaleFactor: ratio,
	})
}

// ResizeWindow makes the window, which frames can measure too, as large as the viewport.
func (p *Page) ResizeWindow(width, height int) {
	p.tb.Helper()
	window := Call(p, browser.GetWindowForTarget, browser.GetWindowForTargetParams{})
	Call(p, browser.SetWindowBounds, browser.SetWindowBoundsParams{
		WindowID: window.WindowID, Bounds: &browser.Bounds{Width: int64(width), Height: int64(height)},
	})
	p.Resize(width, height, 1)
}

// Prefer sets media features, given as pairs: "prefers-color-scheme", "dark".
func (p *Page) Prefer(pairs ...string) {
	p.tb.Helper()
	var features []*emulation.MediaFeature
	for pair := range slices.Chunk(pairs, 2) {
		features = append(features, &emulation.MediaFeature{Name: pair[0], Value: pair[1]})
	}
	Call(p, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: features})
}

// Preload runs a script in every later document, before the document's own.
func (p *Page) Preload(script string) {
	p.tb.Helper()
	Call(p, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: script})
}

// Eval returns the value of a JavaScript expression, awaited if it is a promise.
// Each %s in the expression stands for one of args, written as JSON.
func Eval[T any](p *Page, expression string, args ...any) T {
	p.tb.Helper()
	expression = p.fill(expression, args)
	value, err := run(p, chromedp.Evaluate[T](expression, chromedp.EvalAwaitPromise))
	if err != nil {
		p.tb.Fatalf("%.300s: %v", expression, err)
	}
	return value
}

// Run is [Eval] without a result.
func (p *Page) Run(script string, args ...any) {
	p.tb.Helper()
	Eval[chromedp.Void](p, script, args...)
}

// Wait polls until an expression, written as for [Eval], is truthy. An
// exception counts as not yet.
func (p *Page) Wait(expression string, args ...any) {
	p.tb.Helper()
	expression = p.fill(expression, args)
	p.Until(expression, func() bool {
		ok, err := run(p, chromedp.Evaluate[bool]("(async () => !!("+expression+"))()", chromedp.EvalAwaitPromise))
		return err == nil && ok
	})
}

// Until polls until done reports true.
func (p *Page) Until(what string, done func() bool) {
	p.tb.Helper()
	for deadline := time.Now().Add(patience); !done(); time.Sleep(50 * time.Millisecond) {
		if time.Now().After(deadline) {
			p.tb.Fatalf("waited %v for %s", patience, what)
		}
	}
}

func (p *Page) fill(expression string, args []any) string {
	p.tb.Helper()
	if len(args) == 0 {
		return expression
	}
	texts := make([]any, len(args))
	for i, arg := range args {
		text, err := json.Marshal(arg)
		p.check(err)
		texts[i] = text
	}
	return fmt.Sprintf(expression, texts...)
}

// Screenshot returns what the viewport shows, in device pixels.
func (p *Page) Screenshot() image.Image {
	p.tb.Helper()
	data, err := run(p, chromedp.CaptureScreenshot())
	p.check(err)
	picture, err := png.Decode(bytes.NewReader(data))
	p.check(err)
	return picture
}
