package runview

import (
	"rsrlab/render/internal/caption"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/stage"
	"rsrlab/render/internal/ui"
	"rsrlab/render/internal/words"
)

func (a *Area) captionStyle(brief bool) gfx.Style {
	style := a.UI.Body()
	switch {
	case a.isWide() && !brief:
		style.Size = 15
	case a.bounds.W < 420:
		style.Size = 13
	}
	return style
}

// captionHeight leaves room for the longest caption that the run can have.
func (a *Area) captionHeight(width float64, brief bool) float64 {
	style := a.captionStyle(brief)
	switch {
	case brief:
		return style.LineHeight() + 4
	case a.Second() != nil:
		return ui.ParagraphHeight(style, a.captionText(), width) + 8
	}
	return ui.ParagraphHeight(style, caption.Longest(a.First().Run()), width) + 6
}

func (a *Area) captionText() string {
	run, t := a.First().Run(), a.First().Player.T()
	switch {
	case a.Second() != nil && a.places.brief:
		return caption.Left(run, t)
	case a.Second() != nil:
		return caption.Compared(run, a.Second().Run())
	case a.places.brief:
		return caption.Brief(run, t)
	case a.showsNumbers:
		return caption.Numbers(run, t)
	}
	return caption.Story(run, t)
}

func (a *Area) declareCaption() {
	u := a.UI
	u.Describe("counters", a.places.caption, ui.Spoken(caption.Numbers(a.First().Run(), a.First().Player.T()), false))
	r := a.places.caption
	if r.Empty() {
		return
	}
	style := a.captionStyle(a.places.brief)
	text := a.captionText()
	if a.places.brief {
		u.Write(r, style, text)
		return
	}
	// The text is aligned to the bottom, so that a spare line is next to the graph.
	r.CutTop(r.H - 4 - ui.ParagraphHeight(style, text, r.W))
	u.Prose("caption", &r, style, text)
}

func (a *Area) legend() stage.Legend {
	legend := a.First().Stage.Legend()
	if a.Second() != nil {
		legend = legend.With(a.Second().Stage.Legend())
	}
	return legend
}

func (a *Area) legendStyle() gfx.Style {
	style := a.UI.Small()
	if a.bounds.W < 420 {
		style.Size = 11.5
	}
	return style
}

func (a *Area) declareLegend() {
	r := a.places.legend
	if r.Empty() {
		return
	}
	u := a.UI
	style := a.legendStyle()
	legend := a.places.arrangedLegend
	legend.Paint(u.Painter, u.Theme, r.X, r.MidY()-legend.Height()/2, func(x, y float64, text string) { u.Text(style, x, y, text) })
	u.Describe("legend", r, a.legend().String())
	if a.places.step.Empty() {
		return
	}
	numbers := ui.Button{
		Label: "step " + words.Grouped(a.First().Player.T()), Name: "Show the numbers", Hint: "Switch between words and numbers",
		Quiet: true, Toggle: true, On: a.showsNumbers,
	}
	u.Button("numbers", a.places.step.Centred(a.places.step.W, 26), numbers, func() { a.showsNumbers = !a.showsNumbers })
}
