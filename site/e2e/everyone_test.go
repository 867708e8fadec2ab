package e2e

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/cdproto/emulation"

	bt "rsrlab/site/browsertest"
)

func TestAxeFindsNothing(t *testing.T) {
	axe, err := os.ReadFile(filepath.Join(bt.Package(t, "axe-core"), "axe.min.js"))
	if err != nil {
		t.Fatal(err)
	}
	p := open(t, quick+"play=0&b=0")
	p.settle()
	p.Run(string(axe))
	const violations = "axe.run().then(r => r.passes.length < 20 ? 'too few rules ran' : r.violations.map(v => v.id + ': ' + v.nodes[0].html))"
	p.want(violations, "")
	p.click("notice.0.close")
	p.Run("rsrlab.set({compare: 'rule:link', panels: 'm_max,crossing'})")
	p.want(violations, "")
	for key, control := range map[string]string{
		"s": "field.n", "g": "choose.fig1", "p": "scene.hub", "m": "field.compare", "o": "open.pick", "l": "copy.link",
		"e": "export.stage.png", "?": "help.what", "t": "tour.next",
	} {
		p.Press(key)
		p.box(control)
		p.want(violations, "")
		p.Press("Escape")
		p.Wait("!document.querySelector(%s)", selector(control))
	}
}

func TestKeyboardAndScreenReader(t *testing.T) {
	p := open(t, quick+"play=0")
	p.settle()
	p.want("document.querySelectorAll('table').length", "2")
	p.waitForText("N* = 1.6k")
	tabTo := func(id string) {
		t.Helper()
		for i := 0; p.text("document.activeElement.dataset.control") != id; i++ {
			p.Press("Tab")
			if i > 80 {
				t.Fatalf("Tab never reaches %s", id)
			}
		}
	}
	unfocused := p.Screenshot()
	tabTo("settings")
	p.Until("a focus ring", func() bool { return differing(unfocused, p.Screenshot()) > 300 })
	p.Press("Enter")
	p.box("model.ring")
	tabTo("model.ring")
	p.Press(" ", "Escape")
	p.Wait("rsrlab.state().links == 400 && document.activeElement.dataset.control == 'settings'")
	tabTo("x_c.collapse")
	p.Press("ArrowRight")
	p.Wait("rsrlab.state().address.includes('x_c:0.001')")
	tabTo("scrubber")
	p.Press("ArrowRight")
	p.Wait("narration.textContent.includes('Step 1. The target absorbed 2 nodes')")
}

func TestTheSystemsPreferences(t *testing.T) {
	p := blank(t, 700, 500)
	p.Prefer("prefers-color-scheme", "light", "prefers-reduced-motion", "reduce")
	p.visit(site() + "?panels=none")
	p.want("[rsrlab.state().playing, rsrlab.state().theme]", "false,light")
	p.Prefer("prefers-color-scheme", "dark", "prefers-reduced-motion", "reduce")
	p.Run("rsrlab.seek(70)")
	p.waitForInk(hubInk, 1000)
}

func TestAPhoneTakesTheTour(t *testing.T) {
	p := blank(t, 390, 844)
	bt.Call(p.Page, emulation.SetTouchEmulationEnabled, emulation.SetTouchEmulationEnabledParams{Enabled: true})
	p.visit(site() + "?" + quick + "t=70&play=0")
	tap := func(id string) { p.Touch([]bt.Point{p.box(id).At(0.5, 0.5)}) }
	p.settle()
	hub, width := p.hub()
	fingers := func(gap float64) []bt.Point {
		return []bt.Point{{X: hub.X - gap, Y: hub.Y}, {X: hub.X + gap, Y: hub.Y}}
	}
	p.Touch(fingers(30), fingers(45), fingers(60))
	p.Until("the pinch", func() bool { _, now := p.hub(); return now > width*3/2 })
	tap("refit")
	tap("turn.m_max")
	p.box("figure.collapse")
	tap("tour")
	tap("tour.try")
	p.Wait("rsrlab.state().address == 't=1&tour=1'")
	p.Resize(844, 390, 1)
	p.Wait("document.querySelector(%s).getBoundingClientRect().bottom < 390", selector("tour.next"))
	tap("tour.next")
	p.waitForText("2/12 · Repeat until one is left")
}
