package e2e

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	bt "rsrlab/site/browsertest"
)

func TestItPlaysByItselfAndCurvesArrive(t *testing.T) {
	p := open(t, "t=0")
	first := p.Screenshot()
	p.Wait("rsrlab.state().t >= 2 && Object.values(rsrlab.state().runs).filter(runs => runs > 0).length == 5")
	p.waitForInk(curveInk, 200)
	if differing(first, p.Screenshot()) < 1000 {
		t.Error("the picture hardly changed")
	}
	p.click("compute.m_max")
	p.Wait("!rsrlab.state().computing")
	p.Press("c")
	p.Wait("rsrlab.state().computing")
	p.want("rsrlab.set({b: 2}).then(s => Object.values(s.runs))", "0,0,0,0,0")
}

func TestMouseAndKeys(t *testing.T) {
	p := open(t, quick)
	p.click("play")
	p.Wait("!rsrlab.state().playing")
	p.Press("Home", "ArrowRight", "ArrowRight")
	p.Wait("rsrlab.state().t == 2")
	p.click("forward", "forward", "back")
	p.Wait("rsrlab.state().t == 3")
	track := p.box("scrubber")
	p.Drag(track.At(0.1, 0.6), track.At(0.4, 0.6), track.At(0.72, 0.6))
	p.Wait("rsrlab.state().t > 62")
	p.settle()

	hub, width := p.hub()
	p.Wheel(hub, -200)
	p.Until("the zoom", func() bool { _, now := p.hub(); return now > width*5/4 })
	p.click("refit")
	p.settle()
	left := p.text("rsrlab.state().nodes - rsrlab.state().k_max")
	p.Click(hub)
	p.Wait("location.search.includes('pick=')")
	p.Press("ArrowRight")
	p.Wait("rsrlab.state().nodes == " + left)

	p.click("settings", "field.n")
	p.Type("50")
	p.Press("Enter")
	p.Wait("rsrlab.state().n0 < 50")
	p.click("theme.light")
	p.Press("Escape", "?")
	p.waitForText("hit the hub")
	p.Press("Escape")
	p.waitForInk(lightInk, 100_000)
}

func TestNothingIsDrawnOnceItHasSettled(t *testing.T) {
	p := open(t, quick+"t=30&play=0")
	p.settle()
	draws := p.text("rsrlab.state().draws")
	p.Run(`window.calls = 0; for (const name of ["drawElements", "drawArrays", "clear"]) {
		const real = WebGL2RenderingContext.prototype[name];
		WebGL2RenderingContext.prototype[name] = function (...args) { calls++; return real.apply(this, args) };
	}`)
	p.pause()
	p.want("rsrlab.state().draws", draws)
	p.want("calls", "0")
}

func TestStateEqualsTheTrace(t *testing.T) {
	p := open(t, "panels=none&play=0")
	for _, settings := range []string{
		"", "model=ba m=3 b=2 seed=7", "model=annealed k=3", "model=ring n=99 target=mass", "model=square mass=degree target=degree", "model=triangular", "model=tree n=3000",
	} {
		args := []string{"trace"}
		for _, s := range strings.Fields(settings) {
			args = append(args, "--"+s)
		}
		trace, err := exec.Command(filepath.Join(shared.dir, "rsr"), args...).Output()
		if err != nil {
			t.Fatal(settings, err)
		}
		differences := p.text(`(async (settings, trace) => {
			await rsrlab.set({model: "er", k: 2, m: 2, b: 1, n: 400, seed: 1, target: "uniform", mass: "unit", ...Object.fromEntries(new URLSearchParams(settings))});
			const lines = trace.trim().split("\n").map(JSON.parse), wrong = [];
			for (const want of lines.filter(line => line.t %% 9 < 2 || line.t == lines.length - 1)) {
				await rsrlab.seek(want.t);
				const got = rsrlab.state();
				if (["t", "nodes", "links", "m_max", "k_max"].some(key => got[key] !== want[key]) || got.steps != lines.length - 1) wrong.push(want.t);
			}
			return lines.length > 2 ? wrong : "no steps";
		})(%s, %s)`, strings.ReplaceAll(settings, " ", "&"), string(trace))
		if differences != "" {
			t.Errorf("%q differs at steps %s", settings, differences)
		}
	}
}

func TestAReloadGivesTheSamePicture(t *testing.T) {
	p := open(t, quick+"play=0")
	p.Run("localStorage.clear(), rsrlab.seek(40)")
	p.Press("h", "v", "d")
	p.click("figure.m_max.log.y")
	p.Click(p.box("exponent.collapse").At(0.7, 0.7))
	p.Hover(bt.Point{X: 5, Y: 5})
	p.settle()
	p.Wait("location.search == '?' + rsrlab.state().address && /pick=41.*clusters.*exponent.*log.y.*light/.test(location.search)")
	before := p.Screenshot()
	p.Reload()
	p.Run("rsrlab.ready")
	p.settle()
	if n := differing(before, p.Screenshot()); n > 0 {
		t.Errorf("%d pixels differ", n)
	}
	p.Run("location.hash = 't=3'")
	p.Wait("rsrlab.state().t == 3")
}

func TestCommandsWaitForTheApp(t *testing.T) {
	p := blank(t, 600, 400)
	p.Preload(`addEventListener("DOMContentLoaded", () => { window.early = !rsrlab.state().ready; rsrlab.pause(); rsrlab.seek(40); window.last = rsrlab.step(-3) })`)
	p.Go(site() + "#panels=none&b=0")
	p.want("last.then(() => [early, rsrlab.state().t, rsrlab.state().playing])", "true,37,false")
	p.want("rsrlab.set({sead: 2}).catch(e => e.message)", `unknown parameter "sead"; did you mean seed?`)
	p.waitForText("b must be a whole number from 1 to 100")
}

func TestSharingAndExporting(t *testing.T) {
	p := open(t, quick+"t=20&play=0")
	dir := p.downloads()
	p.Run("addEventListener('copy', e => setTimeout(() => window.copied = window.text)); DataTransfer.prototype.setData = (_, text) => window.text = text")
	p.click("share", "copy.link")
	p.Wait("window.copied == location.href")
	p.Run("rsrlab.set({n: 12, speed: 5})")
	p.settle()
	for id, want := range map[string][2]string{
		"m_max.pdf": {"m_max.pdf", "%PDF"}, "collapse.csv": {"collapse.csv", "N* = 1.6k"}, "stage.svg": {"stage-step0.svg", "<svg"},
		"animation.gif": {"run.gif", "GIF89a"}, "results.json": {"results.json", "rsrlab-result"},
	} {
		p.Press("Escape")
		p.click("export")
		p.box("export." + id)
		p.Run("document.querySelector(%s).focus()", selector("export."+id))
		p.Press("Enter")
		if !strings.Contains(p.downloaded(dir, "rsr-"+want[0]), want[1]) {
			t.Errorf("%s lacks %q", want[0], want[1])
		}
	}
	// A browser's workers give the same numbers, to the last bit, as the command line.
	saved := filepath.Join(dir, "rsr-results.json")
	runs := p.text("rsrlab.state().runs[200]")
	table, _ := exec.Command(filepath.Join(shared.dir, "rsr"), "table", saved).Output()
	native, _ := exec.Command(filepath.Join(shared.dir, "rsr"), "run", "--sizes", "200", "--per-graph", "8", "--runs", runs).Output()
	if len(native) < 1000 || !strings.HasPrefix(string(table), string(native)) {
		t.Errorf("the page's %s runs differ from rsr's", runs)
	}
}

func TestADroppedFileStaysInTheBrowser(t *testing.T) {
	p := open(t, quick+"play=0")
	p.settle()
	text := "Source;Target\n"
	for i := range 60 {
		text += fmt.Sprintf("<img src=x%d>;<img src=x%d>\n", i, i/2)
	}
	requests := requestsSince()
	p.Drop(bt.Point{X: 300, Y: 300}, publish(t, "secret<b>.csv", text))
	p.Wait("rsrlab.state().n0 == 60 && rsrlab.state().runs[60] > 0")
	p.waitForText("secret<b>.csv. Read as csv: 60 nodes and 59 links. Dropped 1 self-loop")
	p.Run("rsrlab.pause(), document.querySelector(%s).focus()", selector("stage"))
	p.Press("ArrowUp")
	p.waitForText("<img src=x")
	p.want("document.querySelectorAll('img, b').length + location.href.includes('secret')", "0")

	p.Drop(bt.Point{X: 300, Y: 300}, publish(t, "broken.gml", "graph [\nedge [ source 1 ]\n]"))
	p.waitForText("broken.gml was not opened: line 2")
	p.want("rsrlab.state().n0", "60")
	p.Run(`const clipboardData = new DataTransfer(); clipboardData.setData("text/plain", "a b\nb c"); dispatchEvent(new ClipboardEvent("paste", {clipboardData}))`)
	p.Wait("rsrlab.state().n0 == 3")
	// All that it may fetch is the program that reads files.
	if got := requests(); len(got) != 1 || !askedFor(got, "tools") {
		t.Errorf("the page asked for %v", got)
	}
	p.want(`rsrlab.set({graph: "secret<b>.csv", t: 4}).then(s => [s.n0, s.t])`, "60,4")
}

func TestARealFileIsDropped(t *testing.T) {
	if os.Getenv("RSR_SHARED") == "" {
		t.Skip("RSR_SHARED is not set: no networks/real/Power Grid.gexf")
	}
	p := open(t, "panels=none&play=0")
	p.Drop(bt.Point{X: 300, Y: 300}, filepath.Join(os.Getenv("RSR_SHARED"), "networks/real/Power Grid.gexf"))
	p.Wait("rsrlab.state().n0 == 4941")
	p.want("rsrlab.seek(0).then(s => [s.links, s.k_max])", "6594,19")
}
