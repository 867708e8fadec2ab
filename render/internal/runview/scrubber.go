package runview

import (
	"fmt"
	"image/color"
	"slices"

	"rsrlab/render/host"
	"rsrlab/render/internal/chart"
	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/typeset"
	"rsrlab/render/internal/ui"
	"rsrlab/render/internal/words"
)

// A track is the scrubber's bar, which runs along x from 1 at the left.
type track struct {
	gfx.Rect
	run *scene.Run
	// span is the range of x that it covers. An annealed run ends well above 0.
	span float64
}

func (t track) placeOfX(x float64) float64 { return t.X + t.W*(1-x)/t.span }

func (t track) placeOfStep(step int) float64 { return t.placeOfX(t.run.X(min(step, t.run.Steps()))) }

// stepNearest returns the step whose place is nearest to one on the screen.
func (t track) stepNearest(place float64) int {
	step := t.run.Reaching(1 - t.span*(place-t.X)/t.W)
	if step > 0 && place-t.placeOfStep(step-1) < t.placeOfStep(step)-place {
		return step - 1
	}
	return step
}

func (a *Area) declareScrubber(r gfx.Rect) {
	u := a.UI
	p := a.First().Player
	run := p.Run()
	bar := track{Rect: gfx.Rect{X: r.X, Y: r.MidY() - 4, W: r.W, H: 8}, run: run, span: max(1-run.X(run.Steps()), 1e-9)}
	seek := func(step int) {
		p.Pause()
		p.Seek(step)
	}
	slider := ui.Slider{Label: "Step", Max: float64(run.Steps()), Step: 1, Value: float64(p.T()), Set: func(step float64) { seek(int(step)) }}
	spoken := fmt.Sprintf("step %d of %d, x = %.3f, %v", p.T(), run.Steps(), run.X(p.T()), run.Regime(p.T()))
	w := ui.Range("scrubber", slider, spoken)
	w.Hint = "Drag to move through the run. x is the share of nodes that are left."
	if a.showsRegimes() {
		w.Hint += " " + scene.RegimeRule
	}
	w.Pointer = func(e host.Pointer) {
		if u.Held("scrubber") && e.Phase != host.Cancel {
			seek(bar.stepNearest(e.X))
		}
	}
	u.Add(r.Inset(-10, 4), w)

	if a.showsRegimes() {
		a.paintRegimes(bar, run.Regime(p.T()))
	} else {
		u.Fill(bar.Rect, 4, u.Theme.Regimes[scene.NoHub])
	}
	a.paintScale(bar)
	a.paintKnob(bar.placeOfStep(p.T()), bar.MidY())
}

// showsRegimes is false where they would mislead. They belong to one run and to a rule
// whose giant is a hub, and a tiny graph has its hub before the transition.
func (a *Area) showsRegimes() bool {
	run := a.First().Run()
	regime, known := regimeAtTransition(run)
	tooSmall := known && regime > scene.Critical
	return a.Second() == nil && !run.AlongLinks() && !tooSmall
}

// regimeAtTransition returns the regime of a run's last state before x_c.
func regimeAtTransition(run *scene.Run) (regime scene.Regime, known bool) {
	xc, known := figure.Transition(run.Setup())
	return run.Regime(max(run.Reaching(xc)-1, 0)), known
}

// regimeNames lists the names of a regime, longest first. The critical one is wide
// in a small graph, which is why its hub seems to come late.
func regimeNames(run *scene.Run, regime scene.Regime) []string {
	atTransition, known := regimeAtTransition(run)
	if regime == scene.Critical && known && atTransition == scene.Critical {
		return []string{"transition, blurred by the small size", "blurred transition", "blurred"}
	}
	return []string{regime.String()}
}

// A mark is a labelled place on the track.
type mark struct {
	x     float64
	label string
	// transition marks are drawn across the track, in their colour.
	transition bool
	color      color.NRGBA
}

// marks lists the transitions and then the round values of x, most important first.
func (a *Area) marks(bar track) (marks []mark) {
	for i, v := range a.views {
		xc, known := figure.Transition(v.Run().Setup())
		if !known {
			continue
		}
		m := mark{x: xc, label: fmt.Sprintf("x_{c} = %.3g", xc), transition: true, color: a.UI.Theme.Text}
		if bar.W > 500 {
			m.label = "transition, " + m.label
		}
		if a.Second() != nil {
			m.color = chart.Side(i)(a.UI.Theme)
		}
		marks = append(marks, m)
	}
	for _, x := range []float64{1, 0, 0.8, 0.6, 0.4, 0.2} {
		m := mark{x: x, label: words.Decimal(x), color: a.UI.Theme.Muted}
		if x == 1 {
			m.label = "x = 1"
		}
		marks = append(marks, m)
	}
	return marks
}

// paintScale writes values of x under the track, leaving out those that would collide.
func (a *Area) paintScale(bar track) {
	u := a.UI
	style := u.Small().Aligned(typeset.Center)
	style.Size = 11.5
	var written []gfx.Rect
	for _, m := range a.marks(bar) {
		place := bar.placeOfX(m.x)
		// A run ends at x = 1/N0, a little short of 0.
		if place > bar.Right()+0.02*bar.W {
			continue
		}
		if m.transition {
			u.Fill(gfx.Rect{X: place - 1, Y: bar.Y - 3, W: 2, H: bar.H + 8}, 1, m.color)
		}
		style.Color = m.color
		box := gfx.Rect{X: place, Y: bar.Bottom() + 12}.Centred(style.Width(m.label)+8, 12).Within(bar.Inset(-18, -30))
		collides := slices.ContainsFunc(written, func(other gfx.Rect) bool { return !box.Intersect(other).Empty() })
		if !collides {
			u.Text(style, box.MidX(), box.MidY(), m.label)
			written = append(written, box)
		}
	}
}

func (a *Area) paintRegimes(bar track, current scene.Regime) {
	u := a.UI
	for regime := scene.NoHub; regime <= scene.Star; regime++ {
		from, to := bar.run.RegimeSpan(regime)
		if from == to {
			continue
		}
		// A regime of one step still gets a visible piece, which grows to the left.
		right := bar.placeOfStep(to) - 1
		width := max(right-bar.placeOfStep(from)-1, 5)
		piece := gfx.Rect{X: right - width, Y: bar.Y, W: width, H: bar.H}
		u.Fill(piece, 4, u.Theme.Regimes[regime])

		style := u.Small().Aligned(typeset.Center)
		if regime == current {
			style.Color = u.Theme.Text
			style.Bold = true
		}
		for _, name := range regimeNames(bar.run, regime) {
			nameWidth := style.Width(name)
			if nameWidth <= piece.W+2 || regime == scene.Star && bar.W > 400 {
				u.Text(style, min(piece.MidX(), bar.Right()+8-nameWidth/2), bar.Y-11, name)
				break
			}
		}
	}
}

func (a *Area) paintKnob(x, y float64) {
	u := a.UI
	u.Disc(float32(x), float32(y), 10.5, u.Theme.Panel)
	u.Disc(float32(x), float32(y), 8, u.Theme.Accent)
	if !u.Theme.Dark {
		u.Ring(float32(x), float32(y), 8, 1.2, u.Theme.Target)
	}
}
