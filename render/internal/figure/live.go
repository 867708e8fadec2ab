package figure

import (
	"math"
	"slices"

	"rsrlab/engine/theory"
	"rsrlab/render/internal/chart"
	"rsrlab/render/internal/scene"
)

func one(plot func(*Data) chart.Plot) func(*Data) []chart.Plot {
	return func(d *Data) []chart.Plot { return []chart.Plot{plot(d)} }
}

func liveFigures() []*Figure {
	figures := []*Figure{
		{
			ID: "m_max", Title: "A giant cluster appears",
			Notice: "Early on, the largest cluster is a smaller share of a larger graph. Past the transition it is the same share at every size.",
			plots: one(func(d *Data) chart.Plot {
				return d.following(d.marked(d.against(d.live(), "m_max", true), d.live()), d.largestShare)
			}),
		},
		{
			ID: "k_max", degrees: true, Title: "A hub takes over",
			Notice: "The largest degree takes off at the transition. It must fall again, because a node cannot have more neighbours than there are nodes.",
			plots: one(func(d *Data) chart.Plot {
				return d.following(d.marked(d.against(d.live(), "k_max", false), d.live()), func(_ int, c scene.Counts) float64 {
					return float64(c.KMax) / float64(d.Run.N0())
				})
			}),
		},
		{
			ID: "second", Title: "Only one winner",
			Notice: "The two largest clusters grow side by side until the transition. Then the first swallows its rivals and the second shrinks.",
			plots: one(func(d *Data) chart.Plot {
				return d.following(d.marked(d.rivals(d.live(), "m_max", "m_second"), d.live()), d.largestShare)
			}),
		},
		{
			ID: "m2_ex", Title: "Locating the transition",
			Notice: "The typical mass of the clusters other than the largest has a peak. Its place, x*, is the effective transition of a finite graph.",
			plots: one(func(d *Data) chart.Plot {
				return d.following(d.marked(d.against(d.live(), "m2_ex", false), d.live()), nil)
			}),
		},
		{
			ID: "masses", Title: "The masses right now", FollowsX: true, plots: one((*Data).massesNow),
			Notice: "This is how masses are spread at the drawn run's x. Near the transition they follow a straight line, a power law, and later the giant breaks away.",
		},
		{
			ID: "degrees", degrees: true, Title: "The degrees right now", FollowsX: true, plots: one((*Data).degreesNow),
			Notice: "This is how degrees are spread at the drawn run's x. Mean-field theory predicts the whole curve until its transition.",
		},
		{
			ID: "collapse", Title: "Every size on one curve", collapse: "m_max", chart: liveCollapse,
			Notice: "With the right three numbers, curves of all sizes fall on one. S measures how well, and is near 1 if they agree within their errors.",
		},
		{
			ID: "k_mean", degrees: true, Title: "Where the theory holds",
			Notice: "Mean-field theory ignores loops and gets the mean degree right at first. Once the hub closes many loops, the graph falls below it.",
			plots: one(func(d *Data) chart.Plot {
				p := d.predicted(d.against(d.live(), "k_mean", false), d.live(), theory.MeanField.MeanDegree)
				// The fall to 0 in the last steps, and the theory's rise without end, would dwarf the gap.
				for _, g := range d.live() {
					if c := d.curve(g, "k_mean").Crop(0.5, 1); len(c.Y) > 0 {
						p.Y.Min, p.Y.Max = 1.7, max(p.Y.Max, 1.3*slices.Max(c.Y))
					}
				}
				return d.following(d.marked(p, d.live()), func(_ int, c scene.Counts) float64 { return 2 * float64(c.Links) / float64(c.Nodes) })
			}),
		},
		{
			ID: "time", Title: "How long it takes",
			Notice: "A step removes as many nodes as its target has neighbours, which fixes the time to reach x. Hits on the hub later cut the way short.",
			plots: one(func(d *Data) chart.Plot {
				p := d.predicted(d.against(d.live(), "t", false), d.live(), theory.MeanField.Time)
				return d.following(p, func(t int, _ scene.Counts) float64 { return float64(t) / float64(d.Run.N0()) })
			}),
		},
		{
			ID: "u", degrees: true, Title: "Links beyond a link", plots: one((*Data).branching),
			Notice: "Follow a link, and u is the number of further links that you find. In mean-field theory it becomes infinite at the transition.",
		},
		{
			ID: "kappa", degrees: true, Title: "Becoming a star",
			Notice: "κ is the share of the other nodes that the hub is linked to. At 1 the graph is a star, and one hit on its centre ends the run.",
			plots: one(func(d *Data) chart.Plot {
				return d.following(d.against(d.live(), "kappa", false), func(_ int, c scene.Counts) float64 { return float64(c.KMax) / float64(c.Nodes-1) })
			}),
		},
	}
	for _, f := range figures {
		f.live = true
	}
	return figures
}

func (d *Data) largestShare(_ int, c scene.Counts) float64 {
	return float64(c.MMax) / (float64(d.Run.N0()) * d.Run.MeanMass())
}

// branching plots u = ⟨k(k − 1)⟩/⟨k⟩. Its error is that of ⟨k²⟩, beside which ⟨k⟩'s is slight.
func (d *Data) branching() chart.Plot {
	p := chart.Plot{X: flowAxis(), Y: chart.Axis{Label: "u = ⟨k(k − 1)⟩/⟨k⟩", Log: true}}
	for _, g := range d.live() {
		s, k := d.line(g, "k2"), d.curve(g, "k_mean")
		u, du := make([]float64, len(s.X)), make([]float64, len(s.X))
		for i := range u {
			if u[i], du[i] = s.Y[i]/k.Y[i]-1, s.DY[i]/k.Y[i]; s.X[i] < 0.02 {
				u[i] = math.NaN() // the last few nodes would stretch the axis
			}
		}
		s.Y, s.DY = u, du
		p.Series = append(p.Series, s)
	}
	return d.following(d.marked(d.predicted(p, d.live(), theory.MeanField.U), d.live()), nil)
}
