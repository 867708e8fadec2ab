package e2e

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/performance"

	"rsrlab/engine"
	"rsrlab/engine/graph"
	bt "rsrlab/site/browsertest"
	"rsrlab/site/internal/build"
)

func report(b *testing.B, metrics map[string]float64) {
	b.ReportMetric(0, "ns/op")
	for unit, value := range metrics {
		b.ReportMetric(value, unit)
	}
}

func (p lab) load(paths ...string) {
	for _, path := range paths {
		source, err := os.ReadFile(path)
		if err != nil {
			p.tb.Fatal(err)
		}
		p.Run(string(source) + "\n;0")
	}
}

// inBrowser runs a package's Go benchmarks in the page, built as the site's programs are.
func inBrowser(b *testing.B, p lab, pkg, pattern string) string {
	wasm := relooped(b, compile(b, pkg, "test", "-c"), build.IsHot)
	return p.output(wasm, "-test.run=^$", "-test.benchtime=1x", "-test.bench="+pattern)
}

func metric(b *testing.B, output, name, unit string) float64 {
	m := regexp.MustCompile(regexp.QuoteMeta(name) + `(?:-\d+)?\s.*?([\d.e+-]+) ` + unit).FindStringSubmatch(output)
	if m == nil {
		b.Fatalf("no %s for %s in %s", unit, name, output)
	}
	v, _ := strconv.ParseFloat(m[1], 64)
	return v
}

func BenchmarkWasmAgainstNative(b *testing.B) {
	const pkg = "rsrlab/engine/ensemble"
	for _, name := range []string{"degrees=false", "degrees=true"} {
		b.Run(name, func(b *testing.B) {
			pattern := "RunAgainstBaseline/rule=box/n=1e.06/" + name
			// Other work only ever adds time, so each side gets the best of three turns.
			p := blank(b, 100, 100)
			wasm, native := math.Inf(1), math.Inf(1)
			for range 3 {
				wasm = min(wasm, metric(b, inBrowser(b, p, pkg, pattern), name, "ms/run"))
				native = min(native, metric(b, goTool(b, nil, "test", "-run=^$", "-benchtime=1x", "-bench="+pattern, pkg), name, "ms/run"))
			}
			report(b, map[string]float64{"ms/wasm": wasm, "ms/native": native, "×native": wasm / native})
		})
	}
}

// BenchmarkSolveInBrowser times the infinite graph against 30 runs, both in WebAssembly.
func BenchmarkSolveInBrowser(b *testing.B) {
	const unit = "solve/30runs"
	output := inBrowser(b, blank(b, 100, 100), "rsrlab/engine/theory", "Solve$")
	report(b, map[string]float64{unit: metric(b, output, "Solve", unit)})
}

func d3Tick(b *testing.B, p lab, n int) (ms, forceError float64) {
	for _, name := range []string{"d3-dispatch", "d3-quadtree", "d3-timer", "d3-force"} {
		p.load(filepath.Join(bt.Package(b, name), "dist", name+".js"))
	}
	p.load("d3tick.js")
	g, err := engine.Setup{Model: "ba", M: 1, B: 1, Target: "uniform", Mass: "unit", Seed: 1}.Graph(new(graph.Builder), nil, n, 0)
	if err != nil {
		b.Fatal(err)
	}
	out := bt.Eval[[2]float64](p.Page, "d3Tick(%s, %s)", n, slices.Collect(slices.Chunk(g.Pairs(), 2)))
	return out[0], out[1]
}

func BenchmarkTickAgainstD3(b *testing.B) {
	for _, n := range []int{500, 5000} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			p := blank(b, 100, 100)
			name := fmt.Sprint("Tick/", n)
			output := inBrowser(b, p, "rsrlab/render/internal/layout", name+"$")
			ours := metric(b, output, name, "ns/op") / 1e6
			theirs, theirError := d3Tick(b, p, n)
			report(b, map[string]float64{"ms/tick": ours, "ms/d3": theirs, "×faster": theirs / ours, "error": metric(b, output, name, "error"), "d3-error": theirError})
		})
	}
}

// scriptTime returns the CPU milliseconds that the main thread spends in scripts,
// WebAssembly and WebGL calls included, while do runs. With no graphics card, time on
// the clock would mostly count the software renderer taking the core away.
func scriptTime(p lab, do func()) float64 {
	read := func() float64 {
		metrics := bt.Call(p.Page, performance.GetMetrics, cdp.Empty{}).Metrics
		return 1000 * metrics[slices.IndexFunc(metrics, func(m *performance.Metric) bool { return m.Name == "ScriptDuration" })].Value
	}
	bt.Call(p.Page, performance.Enable, performance.EnableParams{TimeDomain: "threadTicks"})
	defer bt.Call(p.Page, performance.Disable, cdp.Empty{})
	before := read()
	do()
	return read() - before
}

// perFrame is scriptTime for each frame that is drawn.
func perFrame(p lab, do func()) float64 {
	before := bt.Eval[float64](p.Page, "rsrlab.state().draws")
	return scriptTime(p, do) / (bt.Eval[float64](p.Page, "rsrlab.state().draws") - before)
}

// BenchmarkFrame plays the start of a run, where the graph is largest, beside two
// finished panels. As for d3-force, the first seconds warm the browser's compiler up.
func BenchmarkFrame(b *testing.B) {
	for _, c := range []struct{ nodes, size int }{{400, 502}, {2000, 2510}} {
		b.Run(fmt.Sprint(c.nodes), func(b *testing.B) {
			p := blank(b, 1280, 720)
			p.visit(fmt.Sprint(site(), "?", quick, "speed=2&n=", c.size))
			p.Wait("rsrlab.state().draws > 120 && !rsrlab.state().computing")
			p.Run("rsrlab.seek(0)")
			frame := perFrame(p, func() { p.Run("new Promise(resume => setTimeout(resume, 8000))") })
			publish(b, "bench.html", pageStart)
			p.Go(site() + "bench.html")
			tick, _ := d3Tick(b, p, c.nodes)
			report(b, map[string]float64{"ms/frame": frame, "ms/d3-tick": tick, "×d3-tick": frame / tick})
		})
	}
}

// BenchmarkSeek times a jump to scattered steps of a run on 10,000 nodes, with the
// frame that first shows it.
func BenchmarkSeek(b *testing.B) {
	p := blank(b, 1280, 720)
	p.visit(site() + "?panels=none&play=0&n=12550")
	p.settle()
	var times []float64
	for i := range 21 {
		times = append(times, scriptTime(p, func() {
			p.Run(`new Promise(done => setTimeout(async () => {
				const {draws} = await rsrlab.seek(Math.floor(rsrlab.state().steps * ((%s + 1) * 0.618 %% 1)));
				while (rsrlab.state().draws == draws) await new Promise(requestAnimationFrame);
				done();
			}))`, i)
		}))
	}
	slices.Sort(times)
	report(b, map[string]float64{"ms/seek": times[len(times)/2], "ms/worst": slices.Max(times)})
}

func BenchmarkStart(b *testing.B) {
	megabytes := func(name string) float64 { return float64(len(shared.build.Program(name).Gzipped)) / 1e6 }
	for range 3 {
		b.Run("cold", func(b *testing.B) {
			p := blank(b, 1280, 720)
			p.Preload(`const poll = setInterval(() => { if (window.rsrlab?.state().runs?.[1000]) { window.firstCurve = performance.now(); clearInterval(poll) } }, 10)`)
			p.visit(site())
			p.Wait("firstCurve")
			report(b, map[string]float64{
				"ms/poster":  bt.Eval[float64](p.Page, "performance.getEntriesByName('first-contentful-paint')[0].startTime"),
				"ms/picture": bt.Eval[float64](p.Page, "performance.getEntriesByName('rsrlab:picture')[0].startTime"),
				"ms/curve":   bt.Eval[float64](p.Page, "firstCurve"),
				"MB/app":     megabytes("app"), "MB/worker": megabytes("worker"), "MB/tools": megabytes("tools"),
			})
		})
	}
}
