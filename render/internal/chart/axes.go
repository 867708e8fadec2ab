package chart

import (
	"cmp"
	"math"
	"strings"

	"rsrlab/render/internal/typeset"
)

// Sizes in ems.
const (
	nameStrip = 1.45 // the thickness of an axis's name
	chipWidth = 2.1  // of the switch between a linear and a logarithmic scale
)

// namesXBesideTicks reports whether the cell is so low that the abscissa's name
// cannot have a row of its own. Its symbol then stands in the corner.
func (v *view) namesXBesideTicks(p *pen) bool {
	return v.plot.X.Words != "" && v.plot.Y.Words != "" && v.cell.height() < 10.5*p.em && p.width(v.plot.X.symbol()) < 1.8*p.em
}

// layOutHeight chooses the top and bottom of the area, in the part of the cell below top.
func (v *view) layOutHeight(p *pen, top float64) {
	below := 3.1
	switch {
	case p.OmitXLabels:
		below = 0.6
	case v.namesXBesideTicks(p):
		below = 1.75
	}
	v.setArea(box{b: v.cell.b + below*p.em, t: top - 0.65*p.em})
	v.yTicks = v.y.ticks(v.plot.Y.Whole, func(string) float64 { return clamp(v.area.height()/6, 1.35*p.em, 3*p.em) })
}

// margin is the room that the ordinate's name and ticks need. It has a floor,
// which keeps the plot still while its ticks change, and aligns it with others.
func (v *view) margin(p *pen) float64 {
	widest := 1.5 * p.em
	beside := 2.3 * p.em
	if v.plot.Y.Words != "" {
		widest = p.width("0.001%")
		beside = 0.6 * p.em
	}
	for _, t := range v.yTicks {
		widest = max(widest, p.width(t.label))
	}
	return beside + widest
}

func (v *view) layOutWidth(p *pen, margin float64) {
	v.setArea(box{v.cell.l + margin, v.area.b, v.cell.r - 0.5*p.em, v.area.t})
	v.xTicks = v.x.ticks(v.plot.X.Whole, func(label string) float64 { return max(p.width(label)+1.2*p.em, 3.2*p.em) })
}

func (v *view) paintTicks(p *pen) {
	a := v.area
	ink := p.tint(p.Theme.Muted, 0.55)
	if p.Print {
		ink = p.Theme.Text
	}
	length := func(t tick) float64 {
		if t.label == "" {
			return 0.18 * p.em
		}
		return 0.36 * p.em
	}
	gridded := v.plot.Heat == nil && !p.Print
	// Under a subtitle the grid lines alone make the scale.
	hasYAxis := !gridded || v.plot.Y.Words == ""
	for _, t := range v.yTicks {
		y := v.y.place(t.value)
		if gridded && t.label != "" {
			v.paintLevel(p, y, p.Theme.Grid)
		}
		if hasYAxis {
			p.rule(ink, point{a.l - length(t), y}, point{a.l, y})
		}
		p.text(p.label(typeset.Right), point{a.l - 0.6*p.em, y}, t.label)
	}
	for _, t := range v.xTicks {
		x := v.x.place(t.value)
		p.rule(ink, point{x, a.b}, point{x, a.b - length(t)})
		if !p.OmitXLabels {
			p.text(p.label(typeset.Center), point{min(x, v.cell.r-p.width(t.label)/2), a.b - 1.1*p.em}, t.label)
		}
	}
	p.rule(ink, point{a.l, a.b}, point{a.r, a.b})
	if hasYAxis {
		p.rule(ink, point{a.l, a.b}, point{a.l, a.t})
	}
	if p.Print {
		p.rule(ink, point{a.l, a.t}, point{a.r, a.t})
		p.rule(ink, point{a.r, a.b}, point{a.r, a.t})
	}
}

func (v *view) paintAxisNames(p *pen, f *Frame) {
	a := v.area
	cell := v.cell
	switch {
	case p.OmitXLabels:
	case v.namesXBesideTicks(p):
		at := point{a.l - 1.6*p.em, a.b - 1.1*p.em}
		st := p.label(typeset.Right)
		st.Color = p.Theme.Text
		p.text(st, at, v.plot.X.symbol())
		v.addSwitch(p, f, "x", box{cell.l, cell.b, a.r, a.b})
	default:
		v.paintAxisName(p, f, "x", box{a.l, cell.b, a.r, cell.b + nameStrip*p.em})
	}
	if v.plot.Y.Words == "" {
		v.paintAxisName(p, f, "y", box{cell.l, a.b - p.em, cell.l + nameStrip*p.em, a.t})
		return
	}
	// The subtitle's row ends in the ordinate's switch.
	chip := box{cell.r - chipWidth*p.em, cell.t - 1.25*p.em, cell.r, cell.t - 0.05*p.em}
	if v.hasSwitch(p, v.plot.Y) {
		v.addSwitch(p, f, "y", chip)
		p.paintChip(chip, v.y.log, 0)
	}
}

// symbol returns "x" for the label "x = N/N0".
func (a Axis) symbol() string {
	symbol, _, _ := strings.Cut(a.Label, " = ")
	return symbol
}

func (v *view) axis(name string) (Axis, scale) {
	if name == "x" {
		return v.plot.X, v.x
	}
	return v.plot.Y, v.y
}

func (v *view) hasSwitch(p *pen, a Axis) bool { return !p.Print && !a.Locked }

func (v *view) addSwitch(p *pen, f *Frame, name string, bounds box) {
	a, s := v.axis(name)
	if v.hasSwitch(p, a) {
		f.Controls = append(f.Controls, Control{v.switches + name, "Logarithmic scale for " + typeset.Plain(a.Label), bounds.vg(), s.log})
	}
}

func (p *pen) paintChip(b box, log bool, rotation float64) {
	p.pill(p.tint(p.Theme.Raised, 0.7), b, 0.35*p.em)
	st := p.label(typeset.Center)
	st.Size *= 0.85
	st.Rotation = rotation
	if log {
		p.text(st, b.centre(), "log")
	} else {
		p.text(st, b.centre(), "lin")
	}
}

// paintAxisName sets the name along a strip, and at its far end the switch
// between a linear and a logarithmic scale.
func (v *view) paintAxisName(p *pen, f *Frame, name string, strip box) {
	a, s := v.axis(name)
	st := p.label(typeset.Center)
	st.Color = p.Theme.Text
	start, end := strip.l, strip.r
	at := func(along float64) point { return point{along, strip.centre().y} }
	chip := point{chipWidth * p.em, 1.2 * p.em}
	if name == "y" {
		st.Rotation = math.Pi / 2
		start, end = strip.b, strip.t
		at = func(along float64) point { return point{strip.centre().x, along} }
		chip = point{chip.y, chip.x}
	}

	text := cmp.Or(a.Words, a.Label)
	v.addSwitch(p, f, name, strip)
	if room := 1.2 * chipWidth * p.em; v.hasSwitch(p, a) && end-start > p.width(text)+room {
		p.paintChip(boxAround(at(end-chipWidth*p.em/2), chip), s.log, st.Rotation)
		end -= room
	}
	if hinted := text + " " + a.Hint; a.Hint != "" && p.width(hinted) <= end-start {
		text = hinted
	}
	st.Size *= min(1, (end-start)/p.width(text))
	half := typeset.Width(st, text) / 2
	p.text(st, at(clamp((s.start+s.end)/2, start+half, end-half)), text)
}
