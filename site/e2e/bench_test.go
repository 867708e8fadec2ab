package e2e

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"rsrlab/engine"
	"rsrlab/engine/graph"
	bt "rsrlab/site/browsertest"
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

func goTool(b *testing.B, env []string, args ...string) string {
	cmd := exec.Command("go", args...)
	cmd.Env = append(os.Environ(), env...)
	out, err := cmd.CombinedOutput()
	if err != nil {
		b.Fatalf("go %v: %v: %s", args, err, out)
	}
	return string(out)
}

// inBrowser runs a package's Go benchmarks as WebAssembly in the page, and returns their output.
func inBrowser(b *testing.B, p lab, pkg, pattern string) string {
	goTool(b, []string{"GOOS=js", "GOARCH=wasm"}, "test", "-c", "-o", filepath.Join(shared.dir, "bench.wasm"), pkg)
	publish(b, "bench.html", pageStart)
	p.Go(site() + "bench.html")
	p.load(filepath.Join(strings.TrimSpace(goTool(b, nil, "env", "GOROOT")), "lib/wasm/wasm_exec.js"))
	return p.text(`(async pattern => {
		let out = "";
		fs.writeSync = (_, bytes) => { out += new TextDecoder().decode(bytes); return bytes.length };
		const go = Object.assign(new Go(), {argv: ["bench", "-test.run=^$", "-test.benchtime=1x", "-test.bench=" + pattern]});
		await go.run((await WebAssembly.instantiate(await (await fetch("bench.wasm")).arrayBuffer(), go.importObject)).instance);
		return out;
	})(%s)`, pattern)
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
			pattern := "RunAgainstBaseline/n=1e.06/" + name
			wasm := metric(b, inBrowser(b, blank(b, 100, 100), pkg, pattern), name, "ms/run")
			native := metric(b, goTool(b, nil, "test", "-run=^$", "-benchtime=1x", "-bench="+pattern, pkg), name, "ms/run")
			report(b, map[string]float64{"ms/wasm": wasm, "ms/native": native, "×native": wasm / native})
		})
	}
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
			p, name := blank(b, 100, 100), fmt.Sprint("Tick/", n)
			output := inBrowser(b, p, "rsrlab/render/internal/layout", name+"$")
			ours := metric(b, output, name, "ns/op") / 1e6
			theirs, theirError := d3Tick(b, p, n)
			report(b, map[string]float64{"ms/tick": ours, "ms/d3": theirs, "×faster": theirs / ours, "error": metric(b, output, name, "error"), "d3-error": theirError})
		})
	}
}

// timeFrames wraps every animation frame, so all of Go's, Ebitengine's and WebGL's
// work on the main thread is counted. Only frames that drew are kept.
const timeFrames = `window.frameTimes = [];
	const request = requestAnimationFrame.bind(window), draw = WebGL2RenderingContext.prototype.drawElements;
	let drew = false;
	WebGL2RenderingContext.prototype.drawElements = function (...args) { drew = true; return draw.apply(this, args) };
	window.requestAnimationFrame = callback => request(time => {
		const start = performance.now();
		drew = false;
		callback(time);
		if (drew) frameTimes.push(performance.now() - start);
	});`

// BenchmarkFrame plays the start of a run, where the graph is largest, beside two finished panels.
func BenchmarkFrame(b *testing.B) {
	for nodes, size := range map[int]int{400: 502, 2000: 2510} {
		b.Run(fmt.Sprint(nodes), func(b *testing.B) {
			p := blank(b, 1280, 720)
			p.Preload(timeFrames)
			p.visit(fmt.Sprint(site(), "?", quick, "play=0&speed=2&n=", size))
			p.settle()
			p.Run("frameTimes.length = 0, rsrlab.play()")
			p.Wait("frameTimes.length >= 120")
			times := bt.Eval[[]float64](p.Page, "rsrlab.pause().then(() => frameTimes)")
			slices.Sort(times)
			p.Go(site() + "?embed=figure&figure=1")
			tick, _ := d3Tick(b, p, nodes)
			median := times[len(times)/2]
			report(b, map[string]float64{"ms/frame": median, "ms/p95": times[len(times)*95/100], "ms/d3-tick": tick, "×d3-tick": median / tick})
		})
	}
}

// BenchmarkSeek times a command and the frame that shows it, at scattered steps.
func BenchmarkSeek(b *testing.B) {
	p := blank(b, 1280, 720)
	p.Preload(timeFrames)
	p.visit(site() + "?panels=none&play=0&n=12550")
	p.settle()
	times := bt.Eval[[]float64](p.Page, `(async () => {
		const times = [];
		for (let i = 1; i <= 21; i++) {
			const start = performance.now(), state = await rsrlab.seek(Math.floor(rsrlab.state().steps * (i * 0.618 % 1))), took = performance.now() - start;
			for (frameTimes.length = 0; !frameTimes.length;) await new Promise(resume => setTimeout(resume, 5));
			times.push(took + frameTimes[0]);
		}
		return times;
	})()`)
	slices.Sort(times)
	report(b, map[string]float64{"ms/seek": times[len(times)/2], "ms/worst": slices.Max(times)})
}

func BenchmarkStart(b *testing.B) {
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
				"MB/app":     float64(len(shared.build.Programs[0].Gzipped)) / 1e6, "MB/worker": float64(len(shared.build.Programs[1].Gzipped)) / 1e6,
			})
		})
	}
}
