package figure

import (
	"image/color"
	"slices"

	"rsrlab/engine"
	"rsrlab/engine/graph"
	"rsrlab/render/internal/chart"
	"rsrlab/render/internal/theme"
)

// oneStep lets the engine make a step on a small graph, and draws it before and after.
func oneStep(*Data) chart.Chart {
	places := [][2]float64{
		{0, 0}, {-0.38, 0.3}, {0.42, 0.24}, {-0.04, -0.46},
		{-0.86, 0.34}, {-0.02, 0.78}, {0.84, 0.56}, {0.6, -0.5}, {-0.6, -0.62}, {-0.62, 0.92}, {1, -0.06}, {0.08, -1}, {-1, -0.2},
	}
	g, _, _ := graph.FromPairs(len(places), []int32{
		0, 1, 0, 2, 0, 3, 1, 2, 1, 4, 1, 5, 2, 5, 2, 6, 3, 7, 3, 8, 4, 9, 5, 9, 6, 10, 7, 10, 7, 11, 8, 12, 4, 12,
	})
	var p engine.Process
	p.Start(engine.Setup{B: 1}, g, g.Nodes(), 0, engine.Names)
	p.StepOn(0)

	const target, absorbed, relinked, other = 0, 1, 2, 3
	role := slices.Repeat([]int{other}, g.Nodes())
	for r, nodes := range [][]int32{target: {p.Target()}, absorbed: p.Absorbed(), relinked: p.Relinked()} {
		for _, v := range nodes {
			role[v] = r
		}
	}
	before, after := chart.State{Caption: "Before the step"}, chart.State{Caption: "After: one supernode"}
	index := make([]int, g.Nodes()) // in after
	for v, at := range places {
		node := chart.Node{Name: string(rune('a' + v)), X: at[0], Y: at[1], Mass: 1, Role: role[v]}
		before.Nodes = append(before.Nodes, node)
		if role[v] != absorbed {
			_, node.Mass, _ = p.Supernode(int32(v))
			index[v], after.Nodes = len(after.Nodes), append(after.Nodes, node)
		}
	}
	for pair := range slices.Chunk(g.Pairs(), 2) {
		u, v := pair[0], pair[1]
		ink := other
		if min(role[u], role[v]) <= absorbed {
			ink = max(role[u], role[v])
		}
		before.Links = append(before.Links, chart.Link{From: int(u), To: int(v), Role: ink})
		if link := (chart.Link{From: index[u], To: index[v], Role: ink}); ink != absorbed && !slices.Contains(after.Links, link) {
			after.Links = append(after.Links, link)
		}
	}
	return chart.Chart{Diagram: &chart.Diagram{States: []chart.State{before, after}, Roles: []chart.Role{
		target:   {Name: "target", Marker: chart.Disc, Ink: func(t *theme.Theme) color.NRGBA { return t.Accent }},
		absorbed: {Name: "absorbed", Marker: chart.Diamond, Ink: chart.Theory},
		relinked: {Name: "re-linked", Marker: chart.Square, Ink: func(t *theme.Theme) color.NRGBA { return t.Relinked }},
		other:    {Marker: chart.Disc, Ink: func(t *theme.Theme) color.NRGBA { return t.Node }},
	}}}
}
