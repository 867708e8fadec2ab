package figure

import (
	"strconv"

	"rsrlab/engine/paper"
)

// denserGraphsNumber is the one figure that shows its series at a single size.
const denserGraphsNumber = 18

// paperFigures lists the figures in the paper's order, and then Table I.
func paperFigures() []*Figure {
	masses := []paper.Series{paper.Masses}
	degrees := []paper.Series{paper.Degrees}
	both := []paper.Series{paper.Masses, paper.Degrees}
	figures := []*Figure{
		{
			Number: 1,
			Title:  "One step",
			Notice: "The target takes in its neighbours and their mass. Their links to the outside turn to it, and a link that would be double counts once.",
			chart:  oneStep,
		},
		{
			Number: 2,
			Title:  "Two ways to average",
			Notice: "At first it makes no difference whether runs are compared at equal time or at equal size, and the paper's mean field fits both. They part once some runs have hit their hub and others have not.",
			series: degrees,
			plots:  twoAverages,
		},
		{
			Number:  3,
			Title:   "The hub is born",
			Notice:  "Read from right to left: the largest degree and the largest mass stay near zero, and then grow. Larger graphs close in on the infinite one, whose giant sets in smoothly at x_{c}.",
			series:  both,
			degrees: true,
			plots:   hubAndGiant,
		},
		{
			Number:  4,
			Title:   "The runner-up falls behind",
			Notice:  "Before the transition the second largest is not far from the first, and both vanish in an infinite graph. After it the gap widens fast, so each graph has a single hub.",
			series:  both,
			degrees: true,
			plots:   runnersUp,
		},
		{
			Number: 5,
			Title:  "Masses on every scale",
			Notice: "The distribution widens until it is a straight line, a power law, at x*. Then the giant leaves as a separate bump, with a shoulder from runs in which it was hit.",
			series: masses,
			plots:  massStages,
		},
		{
			Number: 6,
			Title:  "Where an infinite graph turns",
			Notice: "The effective transition x* creeps upward with size, and is still far from its limit. Extrapolated with a single power from the paper's sizes, it lands near the published x_{c}, a little short of the exact one.",
			series: masses,
			plots:  approachToLimit,
		},
		{
			Number:  7,
			Title:   "One shape for all mass distributions",
			Notice:  "Dividing out the power law leaves a plateau. With masses in units of N_{0}^{D} it ends at the same place for all sizes, where the largest supernode's bump begins.",
			series:  both,
			degrees: true,
			plots:   massCollapse,
		},
		{
			Number:  8,
			Title:   "Degrees on every scale",
			Notice:  "The narrow starting distribution grows a long tail, as on the infinite graph. Past the transition the hub stands alone beyond a gap.",
			series:  degrees,
			degrees: true,
			plots:   degreeStages,
		},
		{
			Number:   9,
			Title:    "The giant, all sizes at once",
			Notice:   "Stretching x around x_{c} and dividing by N_{0}^{D} brings the sizes together near the transition, but not far past it. The published values are a compromise between many figures, so our fit to these curves alone is shown too.",
			series:   both,
			degrees:  true,
			collapse: "m_max",
			plots:    giantCollapse,
		},
		{
			Number:   10,
			Title:    "The runner-up, all sizes at once",
			Notice:   "The second largest supernode sets the scale of all but the giant, and its peak grows with size at almost the giant's own rate. The published values collapse it only roughly, so our fit is shown too.",
			series:   both,
			degrees:  true,
			collapse: "m_second",
			plots:    runnerUpCollapse,
		},
		{
			Number:   11,
			Title:    "The typical cluster, all sizes at once",
			Notice:   "⟨m^{2}⟩ tells how large a supernode a random starting node ends up in. Without the giant it has a peak, which grows as N_{0}^{γ/ν}; on the infinite graph it diverges at x_{c}, with γ = ½.",
			series:   masses,
			collapse: "m2",
			plots:    secondMomentCollapse,
		},
		{
			Number:   12,
			Title:    "How much the hub varies",
			Notice:   "The variance of the largest degree grows faster with size than its squared mean, since a hit multiplies the hub. Rare early hits make the collapse rough, with the published values and with our fit.",
			series:   degrees,
			degrees:  true,
			collapse: "k_max_var",
			plots:    singleCollapse,
		},
		{
			Number:  13,
			Title:   "Loops break the theory",
			Notice:  "The annealed model has no loops and follows the paper's mean field throughout. A real graph leaves it when the hub begins to close loops, just as the infinite graph does.",
			series:  []paper.Series{paper.Degrees, paper.Annealed},
			degrees: true,
			plots:   meanDegrees,
		},
		{
			Number:   14,
			Title:    "The annealed model's transition",
			Notice:   "Without loops, the spread of degrees blows up where the paper's mean field says it should, with γ = ½. An infinite Erdős–Rényi graph has the same γ, although fits at these sizes give more.",
			series:   []paper.Series{paper.Annealed},
			degrees:  true,
			collapse: "k2",
			plots:    singleCollapse,
		},
		{
			Number:  15,
			Title:   "Runs part ways",
			Notice:  "The upper band holds the runs whose hub has not been hit; each hit throws a run to the left, even on an infinite graph. About half of the hubs are hit while they are large, and few of them twice.",
			series:  degrees,
			degrees: true,
			plots:   hitBands,
		},
		{
			Number:  16,
			Title:   "Everything ends as a star",
			Notice:  "κ is the share of the other nodes that the hub touches. It passes 0.8 while a tenth of the nodes are left, and then creeps toward 1, since each hit uncovers new branches.",
			series:  degrees,
			degrees: true,
			plots:   starRegime,
		},
		{
			Number:  17,
			Title:   "The last star",
			Notice:  "N_{ℓ} is the size of the graph just before its final step. It is usually tiny, with a long tail that reaches further in larger graphs.",
			series:  both,
			degrees: true,
			plots:   lastSizes,
		},
		{
			Number:  18,
			Title:   "More links, an earlier hub",
			Notice:  "In a denser graph the hub comes sooner and more abruptly, and grows larger. Away from its transition each curve already follows its infinite graph.",
			series:  []paper.Series{paper.Degrees, paper.K3, paper.K4, paper.K6},
			degrees: true,
			plots:   denserGraphs,
		},
		{
			Number:   19,
			Title:    "The same collapse at k = 4",
			Notice:   "Doubling the mean degree moves x_{c} a long way, while the published exponents hardly move. Our fit collapses the curves better, but x_{c} and D can make up for each other, so neither is sharp.",
			series:   []paper.Series{paper.K4},
			collapse: "m_max",
			plots:    singleCollapse,
		},
		{
			Number: 20,
			Title:  "A wider box",
			Notice: "With b = 2 a step reaches the hub from any of its neighbours and takes all it touches. The giant appears early, and earlier still in larger graphs, so x_{c} is hard to pin down.",
			series: []paper.Series{paper.Radius2},
			plots:  widerBox,
		},
		{
			Number:  21,
			Title:   "Hubs from the start",
			Notice:  "A scale-free graph has hubs already, so one of them takes over almost at once. After that all sizes lie on the same curve.",
			series:  []paper.Series{paper.BA},
			degrees: true,
			plots:   scaleFreeHub,
		},
		{
			Number:   22,
			Title:    "A transition at the very start",
			Notice:   "Here each node starts with its degree as its mass, and x_{c} is set to 1. The paper does not give its m: the largest mass matches it at m = 1, and the place of the peak of ⟨m^{2}⟩_{ex} at m = 2.",
			series:   []paper.Series{paper.BATree, paper.BA},
			collapse: "m_max",
			plots:    scaleFreeCollapse,
		},
		{
			Number:  23,
			Title:   "Mass stands in for degree",
			Notice:  "Around the transition the largest degree is in proportion to the largest mass. Late in the run the mass keeps growing, while the degree runs out of nodes.",
			series:  degrees,
			degrees: true,
			plots:   degreeAgainstMass,
		},
		{
			Number:  24,
			Title:   "Heavy means well linked",
			Notice:  "Near the transition, mass and degree go together for all supernodes, not only the largest. The two averages differ only below about ten.",
			series:  degrees,
			degrees: true,
			plots:   jointDistribution,
		},
		{
			ID:      TableID,
			Title:   "The critical exponents",
			Notice:  "Each exponent is measured directly, and again through the relation that ties it to D and ν. These values, like the paper's, are effective: the exact τ and γ show how far they are from the limit.",
			series:  both,
			degrees: true,
			chart:   exponentTable,
		},
	}
	for _, f := range figures {
		if f.Number > 0 {
			f.ID = "fig" + strconv.Itoa(f.Number)
		}
	}
	return figures
}
