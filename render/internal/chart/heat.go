package chart

import (
	"image/color"
	"math"
	"sort"

	"rsrlab/render/internal/typeset"
)

// heatLevels is the number of colours. Neighbouring cells of one colour are drawn as one.
const heatLevels = 32

func (h *Heat) columns() int { return len(h.XEdges) - 1 }

// cell returns the bounds in the data of the i-th count.
func (h *Heat) cell(i int) box {
	column, row := i%h.columns(), i/h.columns()
	return box{h.XEdges[column], h.YEdges[row], h.XEdges[column+1], h.YEdges[row+1]}
}

func (h *Heat) extend(x, y *extent) {
	for i, count := range h.Counts {
		if count > 0 {
			c := h.cell(i)
			x.add(c.l)
			x.add(c.r)
			y.add(c.b)
			y.add(c.t)
		}
	}
}

// span returns the largest count, and the decades down to the smallest above 0.
func (h *Heat) span() (peak, decades float64) {
	e := extent{log: true, lo: 1, hi: 1}
	for _, count := range h.Counts {
		e.add(count)
	}
	return e.hi, math.Log10(e.hi / e.lo)
}

func heatColors(p *pen) (colors [heatLevels]color.NRGBA) {
	for i := range colors {
		f := float64(i) / (heatLevels - 1)
		colors[i] = p.tint(p.Theme.Ramp(f), min(1, 0.3+1.6*f))
	}
	return colors
}

func (h *Heat) paint(p *pen, v *view) {
	peak, decades := h.span()
	level := func(count float64) int {
		if count <= 0 {
			return -1
		}
		return int(clamp(heatLevels*(1+math.Log10(count/peak)/max(decades, 1e-9)), 0, heatLevels-1))
	}
	colors := heatColors(p)
	a := v.area
	at := func(x, y float64) point { return v.place(clamp(x, v.x.lo, v.x.hi), clamp(y, v.y.lo, v.y.hi)) }
	for i := 0; i < len(h.Counts); {
		first := h.cell(i)
		shade := level(h.Counts[i])
		i++
		for i%h.columns() != 0 && level(h.Counts[i]) == shade {
			i++
		}
		if shade < 0 {
			continue
		}
		// Cells overlap a little, or smoothing would show the seams.
		const overlap = 0.6
		if lo, hi := at(first.l, first.b), at(h.cell(i-1).r, first.t); lo.x < hi.x && lo.y < hi.y {
			p.fillBox(colors[shade], box{lo.x, lo.y, min(hi.x+overlap, a.r), min(hi.y+overlap, a.t)})
		}
	}
}

// at returns the count at a point of the data, or 0.
func (h *Heat) at(x, y float64) float64 {
	column, row := sort.SearchFloat64s(h.XEdges, x)-1, sort.SearchFloat64s(h.YEdges, y)-1
	if column < 0 || column >= h.columns() || row < 0 || row >= len(h.YEdges)-1 {
		return 0
	}
	return h.Counts[row*h.columns()+column]
}

// endLabels are the least and the largest count.
func (h *Heat) endLabels() (least, most string) {
	peak, decades := h.span()
	return Number(peak/math.Pow(10, decades), 2), Number(peak, 2)
}

const barLength = 5 // ems

func (h *Heat) barWidth(p *pen) float64 {
	least, most := h.endLabels()
	return p.width(least) + p.width(most) + (barLength+1.2)*p.em
}

// paintBar draws the key to the colours, from its left end.
func (h *Heat) paintBar(p *pen, at point) {
	least, most := h.endLabels()
	p.text(p.label(typeset.Left), at, least)
	left := at.x + p.width(least) + 0.35*p.em
	right := left + barLength*p.em
	for i, c := range heatColors(p) {
		p.fillBox(c, box{left + (right-left)*float64(i)/heatLevels, at.y - 0.35*p.em, right, at.y + 0.35*p.em})
	}
	p.text(p.label(typeset.Left), point{right + 0.35*p.em, at.y}, most)
}
