// Package tour is the text and the scenes of the guided tour.
package tour

import "slices"

// A Chapter sets up a scene, says what to watch, and offers one thing to try.
type Chapter struct {
	// Number is the chapter's value of the tour parameter. It never changes.
	Number           int
	Title, Text, Try string
	// Scene is its settings, as a query string. A link to the chapter holds only
	// what differs from them, so their run, step, view and panels may not change.
	Scene string
	// Watch is the control or the figure to point at.
	Watch string
	// PreviewsHubHit marks what a step on the hub would absorb, in place of the coming step.
	PreviewsHubHit bool
	// Button, if set, does the thing to try: it applies the settings in Does, or
	// presses the key in Key.
	Button, Does, Key string
}

// Chapters are in the order of the tour.
var Chapters = []Chapter{
	{
		Number: 1, Title: "One step", Scene: "n=40&seed=4&play=0&panels=none", Watch: "forward",
		Text: "Pick a node at random: the target, in the double ring. It merges with all its neighbours into one supernode, " +
			"which takes over their other links. A disc's area shows its mass, the number of nodes inside.",
		Try:    "Take a step, and watch the blue links swing over.",
		Button: "Take a step", Key: "ArrowRight",
	},
	{
		Number: 2, Title: "Repeat until one is left", Scene: "speed=5&panels=none", Watch: "scrubber",
		Text: "Each step leaves fewer nodes. We tell the time by x, the share of nodes that are left: it starts at 1 and falls toward 0. " +
			"The bar at the bottom shows how far the run has come.",
		Try:    "Drag the bar. Then switch the view to see which nodes each supernode holds.",
		Button: "Switch the view", Key: "v",
	},
	{
		Number: 10, Title: "What renormalization is for", Scene: "model=square&n=2500&view=clusters&t=420&play=0&speed=40&panels=none", Watch: "stage",
		Text: "Merging is a way to zoom out, called renormalization. On this grid each patch is one supernode. " +
			"Details vanish, and what survives tells us how the whole is built. But that needs patches of about equal size. Do they stay so?",
		Try:    "Play, and see one patch swallow the map. That failure is our subject.",
		Button: "Play or pause", Key: " ",
	},
	{
		Number: 3, Title: "A hub is born", Scene: "t=20&play=0&speed=3&sizes=400&panels=m_max&toggled=m_max.log.y", Watch: "stage",
		Text: "A supernode with many links is often some target's neighbour. So it is often merged, and gains still more links. " +
			"Step by step one outgrows the others. The amber staircase in the chart is the share of all nodes in the largest.",
		Try:    "Play, and watch the violet disc pull ahead. (A network of size 400 has about 320 connected nodes.)",
		Button: "Play or pause", Key: " ",
	},
	{
		Number: 4, Title: "Why we average", Scene: "speed=40&sizes=400&panels=m_max&toggled=m_max.log.y", Watch: "m_max",
		Text: "One run, the staircase, is a matter of luck. The smooth, coloured curve is the average of hundreds of runs on networks like this one, " +
			"which your device has just computed. Only the average is the same every time.",
		Try:    "Start a few new runs, and compare each with the average.",
		Button: "New run", Key: "n",
	},
	{
		Number: 5, Title: "Why we need several sizes", Scene: "t=40&play=0&sizes=300,3000,30000&panels=m_max&toggled=m_max.log.y", Watch: "m_max",
		Text: "Left of the dashed line, the larger the network, the nearer the largest supernode's share is to zero. Right of it, even an infinite network keeps a share: a giant. " +
			"That line, x_{c}, is a phase transition. The giant sets in smoothly, with no jump.",
		Try:    "Add networks ten times as large. Do they stay lower for longer?",
		Button: "Add 300,000 nodes", Does: "sizes=300,3000,30000,300000",
	},
	{
		Number: 11, Title: "The infinite network", Scene: "t=37&play=0&sizes=1000,10000,100000&precision=4&panels=m_max", Watch: "m_max",
		Text: "No computer holds an infinite network, but this one can be solved on paper, with nothing fitted. " +
			"Its giant is exactly zero until x_{c} = 0.699. The simulations close in on that curve as they grow. (A logarithmic axis makes its gentle start look steep.)",
		Try:    "Open a second chart, whose curves cross at x_{c} with no theory.",
		Button: "Show the crossing", Does: "panels=crossing,m_max",
	},
	{
		Number: 6, Title: "One curve for all sizes", Scene: "t=40&play=0&panels=collapse&collapse=collapse.exponent:0.9", Watch: "collapse",
		Text: "At the transition, ten times the nodes give 10^{D} times the largest mass: four times, if D is 0.6. With the right D, all sizes rescale to one curve. " +
			"S is their mismatch in the shaded band: near 1, only chance separates them.",
		Try: "D is too high here: drag it until the curves meet. (At these sizes the published x_{c} = 0.688 still fits. The exact value is 0.699.)",
	},
	{
		Number: 12, Title: "One link at a time", Scene: "t=58&play=0&speed=3&compare=rule:link&sizes=30000&panels=m_max", Watch: "stage.second",
		Text: "The second run merges only the two ends of one random link: ordinary percolation. Both have as many nodes left. " +
			"Merging with all neighbours favours hubs more, so its giant comes much sooner: at x = 0.70, against 0.40.",
		Try:    "Play, and wait for the second giant.",
		Button: "Play or pause", Key: " ",
	},
	{
		Number: 7, Title: "Where theory holds", Scene: "t=40&play=0&sizes=30000&panels=k_mean", Watch: "k_mean",
		Text: "Merging first raises the mean number of links of a node. Then the giant takes in many links that lead to the same place, and these count only once. " +
			"The theory for the infinite network includes that, and follows the simulation until few nodes are left.",
		Try:    "Redraw all links at each step, so that none double. In that “annealed” model the mean keeps rising.",
		Button: "Redraw the links", Does: "model=annealed",
	},
	{
		Number: 8, Title: "Hit the hub", Scene: "t=60&play=0&sizes=400&panels=kappa", Watch: "stage", PreviewsHubHit: true,
		Text: "The hub is no likelier to be the target than any other node. But if it is, it takes in all its neighbours at once: here, all with a red ring. " +
			"Otherwise it gathers links until it touches nearly all: a star. The chart shows the share that it touches.",
		Try:    "The rings show what would happen. Click the violet hub twice to make it so.",
		Button: "Hit it for me", Key: "h",
	},
	{
		Number: 9, Title: "Networks with hubs", Scene: "model=ba&play=0&speed=3&sizes=400,4000,40000&precision=4&panels=k_max", Watch: "k_max",
		Text: "Many real networks are scale-free: a few nodes have very many links from the start. Then the hub grows from the first step, so the transition is at x = 1. " +
			"The later crossing and peak are no transition: the hub just runs out of nodes to link to.",
		Try:    "Play, and see how soon the hub appears. Then open a network file of your own.",
		Button: "Play or pause", Key: " ",
	},
}

// Place returns the index in Chapters of the chapter with a number.
func Place(number int) int {
	return slices.IndexFunc(Chapters, func(c Chapter) bool { return c.Number == number })
}
