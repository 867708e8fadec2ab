package app

import (
	"fmt"
	"strings"

	"rsrlab/render/host"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/stage"
	"rsrlab/render/internal/typeset"
	"rsrlab/render/internal/ui"
)

// stageParts divides the stage's area into the counters, the graph and the legend.
func stageParts(r gfx.Rect) (counters, graph, legend gfx.Rect) {
	height := 52.0
	if r.H < 360 || r.W < 420 {
		height = 40
	}
	counters = r.CutTop(height)
	if r.H > 150 {
		legend = r.CutBottom(height / 2)
	}
	return counters, r, legend
}

func (a *App) updateStage(dt float64) {
	if a.layout.stage.Empty() {
		return
	}
	_, r, _ := stageParts(a.layout.stage)
	a.stage.SetViewport(r.X, r.Y, r.W, r.H)
	a.stage.SetReducedMotion(a.display.ReducedMotion)
	a.followHand()
	if a.stage.Update(dt) {
		a.dirty = true
	}
}

func (a *App) stageArea(r gfx.Rect) {
	if r.Empty() {
		return
	}
	u := a.ui
	u.Group("Stage")
	if a.player == nil {
		style := literal(a.body()).Aligned(typeset.Center)
		width := min(r.W-20, 420)
		space := r.Centred(width, float64(len(style.Wrap(a.undrawn, width)))*style.LineHeight())
		u.Prose("undrawn", &space, style, a.undrawn)
		return
	}
	counters, graph, legend := stageParts(r)
	u.Add(graph, ui.Widget{
		Control: host.Control{ID: "stage", Role: host.Picture, Label: "The graph", Value: "Arrow keys choose a node, and Enter makes it the next target."},
		Cursor:  a.hand.cursor(), Pointer: a.stagePointer, Wheel: a.stageWheel, Key: a.stageKey,
	})
	u.Clip(graph.Inset(-8, -4), func() { a.stage.Paint(u.Painter, u.Theme) })
	a.counters(counters)
	a.legend(legend)
	corner := graph.CutTop(ui.RowHeight)
	switch {
	case a.stage.Rearranged():
		u.FlushRight(&corner, ui.Action{ID: "refit", Button: ui.Button{Label: "Fit to view", Hint: "Undo zooming and dragging (0)"}, Press: a.stage.ResetCamera})
	case a.offerTour && !a.layout.embedded && a.values["tour"] == "0":
		u.FlushRight(&corner,
			ui.Action{ID: "offer", Button: ui.Button{Label: "New here? Take the tour"}, Press: a.toggleTour},
			ui.Action{ID: "offer.close", Button: ui.Button{Icon: ui.Close, Name: "No tour, thanks", Quiet: true}, Press: func() { a.offerTour = false }})
	}
}

func (a *App) counters(r gfx.Rect) {
	u, run, t := a.ui, a.player.Run(), a.player.T()
	c := run.Counts(t)
	label, value, gap := a.small(), a.bold(r.H*0.44), min(r.W/22, 30)
	if r.W < 420 {
		label.Size, gap = 11.5, 12
	}
	// Room for the widest number to come keeps the row still.
	widest := value.Width(strings.Repeat("0", len(grouped(run.N0()))))
	x, said := r.X+4, ""
	for _, counter := range [][2]string{
		{"step", grouped(t)}, {"nodes N", grouped(c.Nodes)}, {"x = N/N_{0}", fmt.Sprintf("%.3f", run.X(t))},
		{"largest mass", grouped(c.MMax)}, {"largest degree", grouped(c.KMax)},
	} {
		width := max(label.Width(counter[0]), value.Width(counter[1]), widest)
		if x+width <= r.Right() {
			u.Text(label, x, r.Y+0.2*r.H, counter[0])
			u.Text(value, x, r.Y+0.64*r.H, counter[1])
		}
		x, said = x+width+gap, said+counter[0]+": "+counter[1]+". "
	}
	u.Describe("counters", r, typeset.Plain(said))
}

func (a *App) legend(r gfx.Rect) {
	if r.Empty() {
		return
	}
	u, style := a.ui, a.small()
	style.Size = min(13.5, r.W/29)
	end := stage.PaintLegend(u.Painter, u.Theme, r.X+4, r.MidY(), style.Size, a.player.Run().Annealed(), func(x float64, name string) float64 {
		u.Text(style, x, r.MidY(), name)
		return style.Width(name)
	})
	note := "area ∝ mass"
	if a.values["view"] == "clusters" {
		note = "one colour, one supernode"
	}
	if end+style.Width(note) < r.Right() {
		u.Text(style.Aligned(typeset.Right), r.Right()-6, r.MidY(), note)
	}
}

// describeNode returns a heading and some lines about the supernode that holds a node.
func (a *App) describeNode(node int32, info stage.Info) (heading string, lines []string) {
	heading = "Node " + fmt.Sprint(info.Name)
	lines = []string{fmt.Sprintf("mass %s · degree %s", grouped(info.Mass), grouped(info.Degree))}
	if f := a.files.network; f != nil {
		heading = clipped(f.Names.At(info.Name), 40)
		if a.values["view"] == "clusters" && node != info.Name {
			heading = clipped(f.Names.At(node), 30) + ", in " + heading
		}
		const mostNames = 8
		if members := a.stage.Members(nil, node); len(members) > 1 {
			var list []string
			for _, v := range members[:min(len(members), mostNames)] {
				list = append(list, clipped(f.Names.At(v), 24))
			}
			if len(members) > mostNames {
				list = append(list, "and "+grouped(len(members)-mostNames)+" more")
			}
			lines = append(lines, "holds "+strings.Join(list, ", "))
		}
	}
	switch run := a.player.Run(); {
	case a.player.T() == run.Steps():
	case run.Annealed():
		lines = append(lines, "would draw "+counted(info.Absorbs, "partner"))
	default:
		lines = append(lines, fmt.Sprintf("would absorb %s, of mass %s", counted(info.Absorbs, "node"), grouped(info.AbsorbsMass)))
	}
	return heading, lines
}

// stageTip describes the node under the pointer or the keyboard.
func (a *App) stageTip() {
	if a.stage == nil || a.layout.stage.Empty() || a.hand.dragging {
		return
	}
	node := a.hand.node()
	info, ok := a.stage.Info(node)
	if !ok {
		return
	}
	u := a.ui
	heading, lines := a.describeNode(node, info)
	if a.isNextTarget(node) {
		lines = append(lines, "The next target. Choose it to take the step.")
	} else if a.player.T() < a.player.Run().Steps() {
		lines = append(lines, "Choose it to make it the next target.")
	}
	head, style := literal(a.bold(ui.TextSize)), literal(a.small())
	width := head.Width(heading)
	for _, line := range lines {
		width = max(width, style.Width(line))
	}
	width = min(width+1, 280)
	text := strings.Join(lines, "\n")
	card := gfx.Rect{X: info.X + info.Radius + 26, Y: info.Y + 18, W: width + 22, H: 36 + float64(len(style.Wrap(text, width)))*style.LineHeight()}
	if card.Right() > a.layout.stage.Right() {
		card.X = info.X - info.Radius - 26 - card.W
	}
	card = card.Within(a.layout.stage)
	u.Card(card)
	space := card.Inset(11, 7)
	u.Write(space.CutTop(22), head, heading)
	u.Paragraph(&space, style, text)
}
