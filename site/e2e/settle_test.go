package e2e

import (
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/systeminfo"
	"github.com/chromedp/chromedp"

	bt "rsrlab/site/browsertest"
)

// firstRelease is the commit that benchmarks compare with.
const firstRelease = "fa32cba"

// publishRelease builds the first release's site from the repository's history, and
// returns its address.
func publishRelease(b *testing.B) string {
	built(b)
	const script = `git -C ../.. archive "$1" | tar -x -C "$2" && cd "$2" && go run ./site/cmd/site build "$3"`
	out, err := exec.Command("sh", "-c", script, "sh", firstRelease, b.TempDir(), filepath.Join(shared.dir, "release")).CombinedOutput()
	if err != nil {
		b.Fatalf("building %s: %v: %s", firstRelease, err, out)
	}
	return site() + "release/index.html"
}

// rendererSeconds returns the CPU time of each of the browser's processes that run
// pages and their workers.
func rendererSeconds(p lab) map[int64]float64 {
	info, err := chromedp.CallBrowser(p.Context(), systeminfo.GetProcessInfo, cdp.Empty{})
	if err != nil {
		p.tb.Fatal(err)
	}
	seconds := map[int64]float64{}
	for _, process := range info.ProcessInfo {
		if process.Type == "renderer" {
			seconds[process.ID] = process.CPUTime
		}
	}
	return seconds
}

// settling is what the curves took, from the first picture until no worker is busy.
type settling struct{ cpu, clock, runs float64 }

// settleWithOneWorker pauses the drawn run, so that only the curves take time.
func settleWithOneWorker(b *testing.B, address string) settling {
	p := blank(b, 1280, 720)
	p.Preload("Object.defineProperty(navigator, 'hardwareConcurrency', {value: 2})")
	p.visit(address)
	before := rendererSeconds(p)
	start := time.Now()
	p.Run("rsrlab.pause()")
	for bt.Eval[bool](p.Page, "rsrlab.state().computing") {
		time.Sleep(250 * time.Millisecond)
	}
	s := settling{clock: time.Since(start).Seconds(), runs: bt.Eval[float64](p.Page, "rsrlab.state().runs[100000]")}
	for process, seconds := range rendererSeconds(p) {
		s.cpu += seconds - before[process]
	}
	p.Go("about:blank")
	return s
}

// reportAgainst adds a settling's figures to metrics, with its ratios to the release's.
func (s settling) reportAgainst(release settling, name string, metrics map[string]float64) {
	metrics[name+"-cpu-s"] = s.cpu
	metrics[name+"-clock-s"] = s.clock
	metrics[name+"-runs"] = s.runs
	if s != release {
		metrics[name+"-×sooner-cpu"] = release.cpu / s.cpu
		metrics[name+"-×sooner-clock"] = release.clock / s.clock
	}
}

// BenchmarkSettle times the default panels at one address, in the first release and
// now. At the default precision of 2% it times the welcome scene too. That takes about
// five minutes, and 4% a quarter of that.
func BenchmarkSettle(b *testing.B) {
	releaseSite := publishRelease(b)
	for _, precision := range []string{"4", "2"} {
		b.Run("precision="+precision, func(b *testing.B) {
			query := "?play=0&precision=" + precision
			metrics := map[string]float64{}
			release := settleWithOneWorker(b, releaseSite+query)
			release.reportAgainst(release, "release", metrics)
			settleWithOneWorker(b, site()+query).reportAgainst(release, "now", metrics)
			if precision == "2" {
				settleWithOneWorker(b, site()).reportAgainst(release, "welcome", metrics)
			}
			report(b, metrics)
		})
	}
}
