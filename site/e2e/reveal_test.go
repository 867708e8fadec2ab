package e2e

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	bt "rsrlab/site/browsertest"
)

// publishReveal puts the real reveal.js beside the site.
func publishReveal(t *testing.T) {
	reveal := bt.Package(t, "reveal.js")
	built(t)
	if _, err := os.Stat(filepath.Join(shared.dir, "reveal")); err == nil {
		return
	}
	if err := os.CopyFS(filepath.Join(shared.dir, "reveal"), os.DirFS(filepath.Join(reveal, "dist"))); err != nil {
		t.Fatal(err)
	}
}

// publishRevealDeck writes a deck that has a title and then the given slides. With
// no transition, reveal.js leaves hidden slides in the viewport, which is the hard case.
func publishRevealDeck(t *testing.T, name string, slides ...string) {
	publishReveal(t)
	publish(t, name, pageStart+`<link rel="stylesheet" href="reveal/reveal.css">
		<div class="reveal"><div class="slides"><section><h1>Title</h1></section>
		<section><h2>A slide</h2>`+strings.Join(slides, "</section><section><h2>A slide</h2>")+`</section></div></div>
		<script src="reveal/reveal.js"></script><script src="reveal/plugin/notes.js"></script>
		<script>Reveal.initialize({transition: "none", width: 900, height: 500, controls: false, plugins: [RevealNotes]})</script>`)
}

func inFragment(markup string) string { return `<div class="fragment">` + markup + `</div>` }

func TestRevealRecipe(t *testing.T) {
	markup := recipe(t, "reveal.js")[0]
	publishRevealDeck(t, "reveal.html", markup, inFragment(withScene(markup, playingScene)))
	fromDiskAndHTTP(t, "reveal.html", func(t *testing.T, address string) {
		clickThrough(openDeck(t, address))
	})
}

// clickThrough presents a deck of reveal.js: a title, a slide with the manual's
// stops, and a slide with a playing embed in a fragment.
func clickThrough(d deck) {
	d.Wait("Reveal.isReady()")
	d.wantWaiting(0, 1)
	for _, click := range []struct{ key, step string }{
		{"PageDown", "0"}, {"PageDown", "1"}, {"PageDown", "2"}, {"PageDown", "70"}, {"PageUp", "2"}, {"PageDown", "70"},
	} {
		d.Press(click.key)
		d.until(0, "s.draws > 0 && !s.playing && s.t == "+click.step)
		d.want("Reveal.getIndices().h", "1")
	}
	d.Press("PageDown")
	d.Wait("Reveal.getIndices().h == 2")
	d.wantWaiting(1)
	d.Press("PageDown")
	d.waitForPlay(1)

	// These keys must reach the deck also while the embed has the keyboard.
	pressInEmbed := func(key string) {
		d.Run("frames[1].focus()")
		d.Wait("document.activeElement.tagName == 'IFRAME'")
		d.Press(key)
	}
	pressInEmbed("b")
	d.Wait("Reveal.isPaused()")
	d.waitForRest(1)
	d.Press(".")
	d.waitForPlay(1)
	pressInEmbed(".")
	d.Wait("Reveal.isPaused()")
	d.Press("b")
	d.waitForPlay(1)
	pressInEmbed("Escape")
	d.Wait("Reveal.isOverview()")
}

func TestRevealHandout(t *testing.T) {
	// Two stops are enough, and each costs a page and a start of the app.
	markup := recipe(t, "reveal.js")[0]
	markup = strings.Replace(markup, "stops=1,2,70", "stops=70", 1)
	markup = strings.Replace(markup, `<span class="fragment rsrlab-stop"></span>`, "", 2)
	publishRevealDeck(t, "handout.html", markup)
	fromDiskAndHTTP(t, "handout.html", func(t *testing.T, address string) {
		wantHubs(t, printReveal(t, address), "-sG")
	})
}

// Decks that were written for the first release have a frame and nothing else.
func TestABareFrameFromDiskWaitsForItsSlide(t *testing.T) {
	frame := `<iframe width="640" height="400" src="rsrlab.html#` + playingScene + `"></iframe>`
	publishRevealDeck(t, "bare.html", frame, inFragment(frame), strings.Replace(frame, "<iframe", `<iframe class="fragment"`, 1))
	d := openDeck(t, onDisk("bare.html"))
	d.wantWaiting(0, 1)
	d.Wait("Reveal.getConfig().viewDistance == 3")
	d.Press("PageDown")
	d.waitForPlay(0)
	d.Press("PageDown")
	d.waitForRest(0)
	d.wantWaiting(1)
	d.Press("PageDown")
	d.waitForPlay(1)
	d.Press("PageDown")
	d.wantWaiting(2)
	d.Press("PageDown")
	d.waitForPlay(2)
}

func TestARehearsalCanBeUndone(t *testing.T) {
	const scene = "t=70&play=0&theme=dark&embed=stage"
	publishRevealDeck(t, "rehearsal.html", withScene(recipe(t, "reveal.js")[0], scene))
	d := openDeck(t, site()+"rehearsal.html#/1")
	d.until(0, "s.settled")
	before := d.read(0, "s.address")
	hub, _ := d.hub()
	d.Click(hub)
	d.until(0, "s.address.includes('pick=71')")
	d.Run("frames[0].rsrlab.step(1)")
	d.want("frames[0].location.hash", "#"+scene)
	d.Run("frames[0].document.querySelector(%s).focus()", selector("restart"))
	d.Press("Enter")
	d.until(0, "s.address == '"+before+"'")
}

func TestTheSpeakerViewKeepsInStep(t *testing.T) {
	publishRevealDeck(t, "speaker.html", withScene(recipe(t, "reveal.js")[0], "n=60&t=3&play=0&embed=stage"))
	d := openDeck(t, site()+"speaker.html#/1")
	d.until(0, "s.t == 3")
	d.Run("window.open = (open => (...args) => window.notes = open(...args))(window.open)")
	d.Press("s")
	const copied = "notes.document.querySelector('#current-slide iframe').contentWindow[0]"
	d.Run("frames[0].rsrlab.seek(7)")
	d.Wait(copied + ".rsrlab.state().t == 7")
	d.Run(copied + ".dispatchEvent(new KeyboardEvent('keydown', {key: 'Home'}))")
	d.until(0, "s.t == 0")
	d.Run("notes.close()")
}
