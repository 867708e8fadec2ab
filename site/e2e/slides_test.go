package e2e

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	bt "rsrlab/site/browsertest"
)

// withReveal puts the real reveal.js beside the site.
func withReveal(t *testing.T) lab {
	reveal := bt.Package(t, "reveal.js")
	p := blank(t, 960, 540)
	if _, err := os.Stat(filepath.Join(shared.dir, "reveal")); err != nil {
		if err := os.CopyFS(filepath.Join(shared.dir, "reveal"), os.DirFS(filepath.Join(reveal, "dist"))); err != nil {
			t.Fatal(err)
		}
	}
	return p
}

func lecture(t *testing.T) string {
	deck, err := os.ReadFile("../lecture/index.html")
	if err != nil {
		t.Fatal(err)
	}
	return string(deck)
}

func TestTheExampleLecture(t *testing.T) {
	p := withReveal(t)
	publish(t, "lecture.html", lecture(t))
	p.Go(site() + "lecture.html")
	p.Wait("Reveal.isReady() && frames[3].rsrlab")
	p.Press("PageDown")
	p.Wait("frames[0].rsrlab.state().playing")
	p.Press("PageDown")
	p.Wait("frames[1].rsrlab.state().t > 3 && frames[1].rsrlab.state().runs[1000] > 0")
	p.want("document.activeElement.tagName", "BODY")

	// A hidden slide rests, workers and all, and goes on where it was.
	p.Press("PageDown")
	p.Wait("frames[2].rsrlab.state().settled && !frames[1].rsrlab.state().computing")
	const progress = "JSON.stringify([frames[1].rsrlab.state().t, frames[1].rsrlab.state().runs])"
	before := p.text(progress)
	hub, _ := p.hub()
	p.Click(hub)
	p.Wait("frames[2].rsrlab.state().address.includes('pick=61')")
	p.want(progress, before)

	p.Press("PageUp")
	p.Wait("Reveal.getIndices().h == 2 && " + progress + " != '" + before + "'")
	p.Press("ArrowRight", "ArrowRight")
	p.Wait("Reveal.getIndices().h == 4")
	p.waitForInk(curveInk, 100)
}

func TestAClickerWorksAcrossOrigins(t *testing.T) {
	p := withReveal(t)
	publish(t, "foreign.html", strings.ReplaceAll(lecture(t), `src="rsrlab.html`, `src="`+elsewhere()))
	p.Go(site() + "foreign.html#/3")
	p.waitForInk(hubInk, 500)
	for _, key := range []string{"PageUp", "ArrowLeft"} {
		hub, _ := p.hub()
		p.Click(hub)
		p.Press(key)
		p.Wait("Reveal.getIndices().h == 2")
		p.Press("PageDown")
		p.Wait("Reveal.getIndices().h == 3")
		p.waitForInk(hubInk, 500)
	}
}

func TestTenEmbedsInOneDeck(t *testing.T) {
	p := withReveal(t)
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
