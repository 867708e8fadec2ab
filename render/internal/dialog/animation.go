package dialog

import (
	"fmt"
	"strconv"

	"rsrlab/engine/param"
	"rsrlab/render/internal/form"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/job"
	"rsrlab/render/internal/ui"
)

// animationOptions are the Export dialog's choices for videos, GIFs and frames.
type animationOptions struct {
	form *form.Form
	// shown is set once the user has unfolded them.
	shown  bool
	panels bool
	// to is 0 for the end of the run, and height 0 for the format's usual size.
	from, to, height int
}

// steps returns the range to show of a run, which may be shorter than the one
// that the range was chosen for.
func (o *animationOptions) steps(last int) (from, to int) {
	to = last
	if o.to > 0 {
		to = min(o.to, last)
	}
	if o.from >= to {
		return 0, to
	}
	return o.from, to
}

func (o *animationOptions) apply(request *job.Export, lastStep int) {
	request.From, request.To = o.steps(lastStep)
	request.Panels = o.panels
	request.Width, request.Height = o.height*16/9, o.height
}

func (d *Export) declareAnimationOptions(space *gfx.Rect) {
	o := &d.animation
	last := d.Data.Run.Steps()
	from, to := o.steps(last)
	options := []ui.Action{
		{
			ID: "animation.panels", Button: ui.Button{Label: "With the panels", Toggle: true, On: o.panels},
			Press: func() { o.panels = !o.panels },
		},
		{
			ID: "animation.options", Button: ui.Button{Label: fmt.Sprintf("Steps %d to %d, and size", from, to), Toggle: true, On: o.shown},
			Press: func() { o.shown = !o.shown },
		},
	}
	d.UI.Heading(space, "Options for the animation")
	d.UI.Flow(space, options...)
	if !o.shown {
		return
	}
	o.form.Row(space, stepRow("from", "First step", from, 0, to-1, &o.from))
	o.form.Row(space, stepRow("to", "Last step", to, from+1, last, &o.to))
	var sizes []ui.Action
	for _, height := range []int{0, 360, 540, 720, 1080} {
		label := strconv.Itoa(height) + "p"
		if height == 0 {
			label = "Usual"
		}
		sizes = append(sizes, ui.Action{
			ID: "animation.size." + strconv.Itoa(height), Button: ui.Button{Label: label, Name: "Size: " + label, Toggle: true, On: o.height == height},
			Press: func() { o.height = height },
		})
	}
	o.form.Labelled(space, "Size", func(rest *gfx.Rect) { d.UI.Flow(rest, sizes...) })
}

// stepRow returns a box for a step from least to most, which an entry is stored in.
func stepRow(name, label string, value, least, most int, store *int) form.Row {
	p := param.Param{Name: name, Label: label, Help: "of the animation", Kind: param.Int, Min: float64(least), Max: float64(most)}
	return form.Row{Param: p, Value: strconv.Itoa(value), Set: func(text string) error {
		canonical, err := p.Parse(text)
		if err != nil {
			return err
		}
		*store, err = strconv.Atoi(canonical)
		return err
	}}
}
