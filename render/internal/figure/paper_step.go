package figure

import (
	"image/color"
	"slices"

	"rsrlab/engine"
	"rsrlab/engine/graph"
	"rsrlab/engine/paper"
	"rsrlab/render/internal/chart"
	"rsrlab/render/internal/theme"
)

// The roles of a node in a step, from the target outward.
const (
	roleTarget = iota
	roleAbsorbed
	roleRelinked
	roleOther
)

func stepRoles() []chart.Role {
	return []chart.Role{
		roleTarget:   {Name: "target", Marker: chart.Disc, Ink: func(t *theme.Theme) color.NRGBA { return t.Accent }},
		roleAbsorbed: {Name: "absorbed", Marker: chart.Diamond, Ink: chart.Theory},
		roleRelinked: {Name: "re-linked", Marker: chart.Square, Ink: func(t *theme.Theme) color.NRGBA { return t.Relinked }},
		roleOther:    {Marker: chart.Disc, Ink: func(t *theme.Theme) color.NRGBA { return t.Node }},
	}
}

// stepExample returns a small graph, and where to draw its nodes. Node 0 is in the middle.
func stepExample() (*graph.Graph, [][2]float64) {
	places := [][2]float64{
		{0, 0},
		{-0.38, 0.3}, {0.42, 0.24}, {-0.04, -0.46},
		{-0.86, 0.34}, {-0.02, 0.78}, {0.84, 0.56}, {0.6, -0.5}, {-0.6, -0.62},
		{-0.62, 0.92}, {1, -0.06}, {0.08, -1}, {-1, -0.2},
	}
	g, _, _ := graph.FromPairs(len(places), []int32{
		0, 1, 0, 2, 0, 3,
		1, 2, 1, 4, 1, 5, 2, 5, 2, 6, 3, 7, 3, 8,
		4, 9, 5, 9, 6, 10, 7, 10, 7, 11, 8, 12, 4, 12,
	})
	return g, places
}

// oneStep is Fig. 1. The engine makes a step on a small graph, which is drawn before and after.
func oneStep(*Data) chart.Chart {
	g, places := stepExample()
	var process engine.Process
	process.Start(paper.Masses.Setup(0), g, g.Nodes(), 0, engine.Names)
	process.StepOn(0)
	roles := rolesInStep(&process, g.Nodes())

	before := chart.State{Caption: "Before the step"}
	after := chart.State{Caption: "After: one supernode"}
	indexAfter := make([]int, g.Nodes()) // absorbed nodes keep 0, the index of the target
	for v, place := range places {
		node := chart.Node{Name: string(rune('a' + v)), X: place[0], Y: place[1], Mass: 1, Role: roles[v]}
		before.Nodes = append(before.Nodes, node)
		if roles[v] != roleAbsorbed {
			_, node.Mass, _ = process.Supernode(int32(v))
			indexAfter[v] = len(after.Nodes)
			after.Nodes = append(after.Nodes, node)
		}
	}
	for pair := range slices.Chunk(g.Pairs(), 2) {
		u, v := pair[0], pair[1]
		role := linkRole(roles[u], roles[v])
		before.Links = append(before.Links, chart.Link{From: int(u), To: int(v), Role: role})
		link := chart.Link{From: indexAfter[u], To: indexAfter[v], Role: role}
		if role != roleAbsorbed && !slices.Contains(after.Links, link) {
			after.Links = append(after.Links, link)
		}
	}
	return chart.Chart{Diagram: &chart.Diagram{States: []chart.State{before, after}, Roles: stepRoles()}}
}

func rolesInStep(process *engine.Process, nodes int) []int {
	roles := slices.Repeat([]int{roleOther}, nodes)
	roles[process.Target()] = roleTarget
	for _, v := range process.Absorbed() {
		roles[v] = roleAbsorbed
	}
	for _, v := range process.Relinked() {
		roles[v] = roleRelinked
	}
	return roles
}

// linkRole gives a link that the step changes the role of its outer end.
func linkRole(a, b int) int {
	if min(a, b) > roleAbsorbed {
		return roleOther
	}
	return max(a, b)
}
