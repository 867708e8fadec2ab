package figure

import (
	"strconv"

	"rsrlab/engine/paper"
	"rsrlab/render/internal/chart"
)

func of(series ...paper.Series) []paper.Series { return series }

// paperFigures lists the figures in the paper's order, and then Table I.
func paperFigures() []*Figure {
	masses, degrees, both := of(paper.Masses), of(paper.Degrees), of(paper.Masses, paper.Degrees)
	figures := []*Figure{
		{
			Title: "One step", whole: oneStep,
			Notice: "The target takes in its neighbours and their mass. Their links to the outside turn to it, and a link that would be double counts once.",
		},
		{
			Title: "Two ways to average", series: degrees, plots: one((*Data).twoAverages),
			Notice: "At first it makes no difference whether runs are compared at equal time or at equal size, and theory fits both. They part once some runs have hit their hub and others have not.",
		},
		{
			Title: "The hub is born", series: both,
			Notice: "Read from right to left: the largest degree stays near zero and then takes off. The larger the graph, the sharper the corner, and the largest mass does the same.",
			plots: func(d *Data) []chart.Plot {
				k, m := d.paper(paper.Degrees), d.paper(paper.Masses)
				return []chart.Plot{d.marked(d.against(k, "k_max", false), k), d.marked(d.against(m, "m_max", false), m)}
			},
		},
		{
			Title: "The runner-up falls behind", series: both,
			Notice: "Before the transition the second largest is not far from the first. After it the gap widens fast, so each graph has a single hub.",
			plots: func(d *Data) []chart.Plot {
				return []chart.Plot{d.rivals(d.paper(paper.Degrees), "k_max", "k_second"), d.rivals(d.paper(paper.Masses), "m_max", "m_second")}
			},
		},
		{
			Title: "Masses on every scale", series: masses, plots: one((*Data).massStages),
			Notice: "The distribution widens until it is a straight line, a power law, at x*. Then the giant leaves as a separate bump, with a shoulder from runs in which it was hit.",
		},
		{
			Title: "Where an infinite graph turns", series: masses, plots: (*Data).approach,
			Notice: "The effective transition x* creeps upward with size. Its distance from the limit shrinks as a power of the size, and the power is 1/ν.",
		},
		{
			Title: "One shape for all mass distributions", series: both, plots: (*Data).massCollapse,
			Notice: "Dividing out the power law leaves the shape of the cutoff. With masses measured in units of N_{0}^{D}, that shape is alike at all sizes.",
		},
		{
			Title: "Degrees on every scale", series: degrees, plots: one((*Data).degreeStages),
			Notice: "The narrow starting distribution grows a long tail, just as mean-field theory says. Past the transition the hub stands alone beyond a gap.",
		},
		{
			Title: "The giant, all sizes at once", series: both, collapse: "m_max", inset: "k_max",
			Notice: "Stretching x around x_{c} and dividing the largest mass by N_{0}^{D} lays all sizes on one curve. The same three numbers serve for the largest degree.",
		},
		{
			Title: "The runner-up, all sizes at once", series: both, collapse: "m_second", inset: "k_second",
			Notice: "The second largest cluster sets the scale of all but the giant. Its peak grows with size at almost the giant's own rate.",
		},
		{
			Title: "The typical cluster, all sizes at once", series: masses, collapse: "m2", inset: "m2_ex",
			Notice: "⟨m^{2}⟩ tells how large a cluster a random starting node ends up in. Without the giant it has a peak, which grows as N_{0}^{γ/ν}.",
		},
		{
			Title: "How much the hub varies", series: degrees, collapse: "k_max_var",
			Notice: "The variance of the largest degree grows faster with size than its squared mean. A hit multiplies the hub, whereas ordinary percolation only adds to it.",
		},
		{
			Title: "Loops break the theory", series: of(paper.Degrees, paper.Annealed), plots: one((*Data).meanDegrees),
			Notice: "The annealed model has no loops and follows mean-field theory well past the transition. The real graph follows it only until the hub begins to close loops.",
		},
		{
			Title: "The annealed model's transition", series: of(paper.Annealed), collapse: "k2",
			Notice: "Without loops, the spread of degrees blows up where mean-field theory says it should. Its exponent γ = ½ is smaller than on real graphs.",
		},
		{
			Title: "Runs part ways", series: degrees, plots: (*Data).bands,
			Notice: "The upper band holds the runs whose hub has not been hit; each hit throws a run to the left. About half of the hubs are hit while they are large, and few of them twice.",
		},
		{
			Title: "Everything ends as a star", series: degrees,
			Notice: "κ is the share of the other nodes that the hub touches, and it climbs to 1. Runs differ most on the way there.",
			plots: func(d *Data) []chart.Plot {
				return []chart.Plot{d.against(d.paper(paper.Degrees), "kappa", false), d.against(d.paper(paper.Degrees), "kappa_var", false)}
			},
		},
		{
			Title: "The last star", series: both, plots: one((*Data).lastSizes),
			Notice: "N_{ℓ} is the size of the graph just before its final step. It is usually tiny, with a long tail that reaches further in larger graphs.",
		},
		{
			Title: "More links, an earlier hub", series: of(paper.Degrees, paper.K3, paper.K4, paper.K6), plots: one((*Data).denser),
			Notice: "In a denser graph the hub comes sooner and more abruptly. The shape of the curve stays the same.",
		},
		{
			Title: "The same exponents at k = 4", series: of(paper.K4), collapse: "m_max",
			Notice: "Doubling the mean degree moves x_{c} a long way. The exponents hardly move, which is what universality means.",
		},
		{
			Title: "A wider box", series: of(paper.Radius2),
			Notice: "With b = 2 a step reaches the hub from any of its neighbours and takes all it touches. The giant appears so early that x_{c} is hard to pin down.",
			plots: func(d *Data) []chart.Plot {
				early := d.against(d.paper(paper.Radius2), "k_max", false)
				early.X.Min = 0.75
				return []chart.Plot{d.against(d.paper(paper.Radius2), "m_max", false), early}
			},
		},
		{
			Title: "Hubs from the start", series: of(paper.BA),
			Notice: "A scale-free graph has hubs already, so one of them takes over almost at once. After that all sizes lie on the same curve.",
			plots:  one(func(d *Data) chart.Plot { return d.against(d.paper(paper.BA), "k_max", false) }),
		},
		{
			Title: "A transition at the very start", series: of(paper.BA), collapse: "m_max", inset: "m2_ex",
			Notice: "Here each node starts with its degree as its mass, and x_{c} is set to 1. With only one side of the transition in sight, the exponents are rough.",
		},
		{
			Title: "Mass stands in for degree", series: degrees, plots: (*Data).degreeAgainstMass,
			Notice: "Around the transition the largest degree is in proportion to the largest mass. Late in the run the mass keeps growing, while the degree runs out of nodes.",
		},
		{
			Title: "Heavy means well linked", series: degrees, plots: (*Data).joint,
			Notice: "Near the transition, mass and degree go together for all clusters, not only the largest. The two averages differ only below about ten.",
		},
	}
	for i, f := range figures {
		f.Number, f.ID = i+1, "fig"+strconv.Itoa(i+1)
	}
	return append(figures, &Figure{
		ID: TableID, Title: "The critical exponents", series: both, whole: (*Data).table,
		Notice: "Each exponent is measured here, and again through the relation that ties it to D and ν. A value that differs from the published one says so.",
	})
}
