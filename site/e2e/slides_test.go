package e2e

import (
	"fmt"
	"os"
	"strings"
	"testing"

	bt "rsrlab/site/browsertest"
)

func TestTheExampleLecture(t *testing.T) {
	publishReveal(t)
	lecture, err := os.ReadFile("../lecture/index.html")
	if err != nil {
		t.Fatal(err)
	}
	publish(t, "lecture.html", string(lecture))
	d := openDeck(t, onDisk("lecture.html"))
	d.Wait("Reveal.isReady()")
	d.Press("PageDown")

	// For each embed, what its captions claim when the slide appears and after each click.
	for i, claims := range [][]string{
		{"s.t == 0", "s.t == 1", "s.t == 2", "s.t == 3"},
		{"s.nodes == 318", "x(s) == 0.87 && s.m_max == 5", "x(s) == 0.56 && s.m_max == 27 && s.t == 55", "s.t == 70 && s.m_max == 220"},
		{"s.k_max == 48 && s.nodes == 83", "s.nodes == 83 - 48"},
		{"s.runs[30000] > 0"},
		{"s.runs[30000] > 0"},
		{"s.t == 0", "x(s) == 0.69 && s.m_max == 26 && s.compare.m_max == 10", "x(s) == 0.51 && s.m_max > 4 * s.compare.m_max", "s.t == 70"},
	} {
		d.Run("window.x = s => (s.nodes / s.n0).toFixed(2)")
		for _, claim := range claims {
			d.Press("PageDown")
			d.until(i, "s.draws > 0 && !s.playing && s.notices.length == 0 && "+claim)
		}
	}
	// A hidden slide rests, workers and all.
	d.until(4, "!s.computing")
	d.Press("PageDown")
	d.Wait("Reveal.isLastSlide()")
}

func TestAClickerWorksAcrossOrigins(t *testing.T) {
	built(t)
	publishRevealDeck(t, "foreign.html", `<iframe width="800" height="400" src="`+elsewhere()+`#embed=stage&t=60&play=0"></iframe>`)
	p := blank(t, 960, 540)
	p.Go(site() + "foreign.html#/1")
	p.waitForInk(hubInk, 1500)
	for _, key := range []string{"PageUp", "ArrowLeft"} {
		hub, _ := p.hub()
		p.Click(hub)
		p.Press(key)
		p.Wait("Reveal.getIndices().h == 0")
		p.Press("PageDown")
		p.Wait("Reveal.getIndices().h == 1")
		p.waitForInk(hubInk, 1500)
	}
}

func TestTenEmbedsInOneDeck(t *testing.T) {
	publishReveal(t)
	p := blank(t, 960, 540)
	deck := pageStart + `<link rel="stylesheet" href="reveal/reveal.css"><div class="reveal"><div class="slides">`
	for i := range 10 {
		deck += fmt.Sprintf(`<section><iframe width=500 height=340 src="./#embed=stage&play=0&t=%d"></iframe></section>`, 70+i)
	}
	publish(t, "ten.html", deck+`</div></div><script src="reveal/reveal.js"></script><script>Reveal.initialize({transition: "none"})</script>`)
	p.Go(site() + "ten.html")
	for i := range 10 {
		p.Wait("frames[%s].rsrlab.state().draws > 0", i)
		p.Run("frames[%s].rsrlab.step(1)", i)
		p.Press("PageDown")
	}
	p.Run("Reveal.slide(0)")
	p.Wait("frames[0].rsrlab.state().settled")
	p.waitForInk(hubInk, 1000)
	p.want("Array.from(frames, f => f.rsrlab.state().t)", "71,72,73,74,75,76,77,78,79,80")
}

func TestAnEmbedIsAGoodGuest(t *testing.T) {
	p := blank(t, 800, 500)
	publish(t, "article.html", pageStart+`<input id=before autofocus><br><iframe width=640 height=400 allow="gamepad 'none'"
		src="./#embed=stage&n=20&speed=20&loop=1" onload="contentWindow.postMessage({rsrlab: 'set', args: [{theme: 'light'}], id: 7}, '*')"></iframe>
		<br><input id=after><div style="height: 3000px"></div><script>replies = []; onmessage = e => replies.push(e.data)</script>`)
	p.Go(site() + "article.html")
	p.Wait("replies.find(r => r.id == 7).state.theme == 'light'")
	p.Wait("frames[0].rsrlab.state().nodes == 1")
	p.Wait("frames[0].rsrlab.state().nodes > 1") // it loops
	p.want("document.activeElement.id", "before")

	var stops []string
	for len(stops) < 12 && p.text("document.activeElement.id") != "after" {
		p.Press("Tab")
		stops = append(stops, p.text("frames[0].document.activeElement.dataset.control ?? ''"))
	}
	if got := strings.Join(stops, " "); got != "stage back play forward scrubber restart " {
		t.Errorf("Tab stopped at %q", got)
	}
	p.Click(bt.Point{X: 20, Y: 200})
	p.Wheel(bt.Point{X: 300, Y: 200}, 900)
	p.Wait("scrollY > 600")
	p.pause()
	draws := p.text("frames[0].rsrlab.state().draws")
	p.pause()
	p.want("frames[0].rsrlab.state().draws", draws) // out of sight, it rests
}

func TestAHiddenTabRests(t *testing.T) {
	p := open(t, "speed=3")
	hide := func(hidden bool) {
		p.Run(`Object.defineProperty(document, "hidden", {value: %s, configurable: true}); document.dispatchEvent(new Event("visibilitychange"))`, hidden)
	}
	hide(true)
	step := p.text("rsrlab.state().t")
	p.pause()
	p.want("[rsrlab.state().t, rsrlab.state().computing]", step+",false")
	hide(false)
	p.Wait("rsrlab.state().computing && rsrlab.state().t > " + step)
}
