// Package browsertest drives headless Chromium with real input, for tests and
// benchmarks. Every method fails the test on an error, and waits by polling, so
// that a slow machine only makes a test longer.
package browsertest

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
)

// patience bounds every wait. It is reached only when a test fails.
const patience = 90 * time.Second

// Browser is one Chromium process.
type Browser struct {
	ctx   context.Context
	close func()
}

// Find returns the path of Chromium: $CHROMIUM, or the first of its usual names
// on the PATH. It returns "" when there is none.
func Find() string {
	for _, name := range []string{os.Getenv("CHROMIUM"), "chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	return ""
}

// Launch starts Chromium with software WebGL and no way to resolve a name other
// than localhost. It skips the test when Chromium is not installed. The caller
// must call Close.
func Launch(tb testing.TB) *Browser {
	tb.Helper()
	path := Find()
	if path == "" {
		tb.Skip("SKIPPED: no Chromium. Install it (apt-get install chromium) or set CHROMIUM to its path.")
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(path),
		chromedp.Flag("use-angle", "swiftshader"),
		chromedp.Flag("enable-unsafe-swiftshader", true),
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("disable-quic", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1"),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0),
	)
	allocator, stopAllocator := chromedp.NewExecAllocator(context.Background(), options...)
	ctx, stop := chromedp.NewContext(allocator)
	b := &Browser{ctx: ctx, close: func() {
		stop()
		stopAllocator()
	}}
	if err := chromedp.Do(ctx); err != nil {
		b.Close()
		tb.Fatalf("starting %s: %v", path, err)
	}
	return b
}

// Close ends the process.
func (b *Browser) Close() { b.close() }

// Package returns the folder of an npm package listed in site/package.json. It
// skips the test when the package is not installed.
func Package(tb testing.TB, name string) string {
	tb.Helper()
	_, source, _, _ := runtime.Caller(0)
	dir := filepath.Join(filepath.Dir(source), "..", "node_modules", name)
	if _, err := os.Stat(dir); err != nil {
		tb.Skipf("SKIPPED: no npm package %s. Install it with: npm ci --prefix site", name)
	}
	return dir
}
