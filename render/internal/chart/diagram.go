package chart

import (
	"math"
	"strconv"

	"rsrlab/render/internal/typeset"
)

// Diagram shows states of a small graph in turn, with an arrow between them.
type Diagram struct {
	Roles  []Role
	States []State
}

// Role is how a kind of node looks. Its Name, if any, goes in the legend.
type Role struct {
	Name   string
	Ink    Ink
	Marker Marker
}

// State is one drawing of a graph.
type State struct {
	Caption string
	Nodes   []Node
	Links   []Link
}

// Node lies within [−1, 1] on both axes. Its area shows its mass, which is written on it if above 1.
type Node struct {
	Name       string
	X, Y       float64
	Mass, Role int
}

// Link joins two of a State's Nodes, in the ink of a role.
type Link struct{ From, To, Role int }

func (d *Diagram) paint(p *pen, b box) {
	var key Plot
	for _, r := range d.Roles {
		key.Series = append(key.Series, Series{Name: r.Name, Ink: r.Ink, Marker: r.Marker})
	}
	still := *p
	still.Toggled = nil
	legend := layOutLegend(&still, b, legendEntries(&still, []Plot{key}))
	legend.paint(new(Frame))
	b.t = legend.bottom

	n := float64(len(d.States))
	gap := 2.4 * p.em
	caption := 2 * p.lineHeight()
	// The states stand in a row or in a column, whichever makes them larger.
	across := min((b.width()-(n-1)*gap)/n, b.height()-caption)
	down := min(b.width(), (b.height()-(n-1)*gap)/n-caption)
	side := max(across, down)
	step := point{side + gap, 0}
	arrow := "→"
	if down > across {
		step = point{0, -side - caption - gap}
		arrow = "↓"
	}
	for i, s := range d.States {
		offset := float64(i) - (n-1)/2
		centre := point{b.centre().x + offset*step.x, b.centre().y + caption/2 + offset*step.y}
		d.paintState(p, s, centre, side/2)
		foot := centre.y - side/2
		p.paragraph(box{centre.x - side/2, foot - caption, centre.x + side/2, foot}, s.Caption)
		if i > 0 {
			st := p.label(typeset.Center)
			st.Size *= 1.8
			at := point{centre.x - step.x/2, centre.y}
			if down > across {
				at.y += (side + gap) / 2
			}
			p.text(st, at, arrow)
		}
	}
}

func (d *Diagram) paintState(p *pen, s State, centre point, half float64) {
	r := half / 14
	reach := half - 1.5*r
	at := func(n Node) point { return point{centre.x + reach*n.X, centre.y + reach*n.Y} }
	for _, l := range s.Links {
		p.stroke(p.tint(d.Roles[l.Role].Ink(p.Theme), 0.8), max(1, r/4.5), Solid, at(s.Nodes[l.From]), at(s.Nodes[l.To]))
	}
	for _, n := range s.Nodes {
		role := d.Roles[n.Role]
		size := r * math.Sqrt(float64(n.Mass))
		p.marker(role.Marker, role.Ink(p.Theme), at(n), size)
		if n.Mass > 1 && !p.Thumbnail {
			st := typeset.Style{Size: 1.2 * size, Bold: true, Color: p.Theme.OnAccent, Align: typeset.Center, Baseline: typeset.Middle}
			p.text(st, at(n), strconv.Itoa(n.Mass))
		}
	}
}
