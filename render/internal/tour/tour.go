// Package tour is the text and the scenes of the guided tour.
package tour

import "slices"

// A Chapter sets up a scene, says what to watch, and offers one thing to try.
type Chapter struct {
	// Number is the chapter's value of the tour parameter. It never changes.
	Number           int
	Title, Text, Try string
	// Scene is its settings, as a query string. A link to the chapter holds only
	// what differs from them, so they may not change.
	Scene string
	// Watch is the control or the figure to point at.
	Watch string
	// Button, if set, does the thing to try: it applies the settings in Does, or
	// presses the key in Key.
	Button, Does, Key string
}

// Chapters are in the order of the tour.
var Chapters = []Chapter{
	{
		Number: 1, Title: "One step", Scene: "n=40&seed=4&play=0&panels=none", Watch: "forward",
		Text:   "Pick a node at random: the target, in the double ring. It swallows all its neighbours and becomes one supernode. Their links to other nodes now lead to it. A disc's area shows its mass, the number of nodes inside.",
		Try:    "Take a step, and watch the blue links swing over. Point at any node to see what it would swallow.",
		Button: "Take a step", Key: "ArrowRight",
	},
	{
		Number: 2, Title: "The flow", Scene: "speed=5&panels=none", Watch: "scrubber",
		Text:   "Now repeat that step until a single node is left. We tell the time by x, the share of nodes that remain: it starts at 1 and falls toward 0. The bar below shows how far the run has come.",
		Try:    "Drag the bar back and forth. Then switch the view to see which original nodes each supernode holds.",
		Button: "Switch the view", Key: "v",
	},
	{
		Number: 3, Title: "A hub is born", Scene: "t=20&play=0&speed=3&sizes=400&panels=m_max", Watch: "stage",
		Text:   "For a while all supernodes stay small. But one with many links is often somebody's neighbour, so it is often part of a merge, and gains still more links. Suddenly one outgrows all others. The jagged line in the chart is its share of all mass; read it from right to left.",
		Try:    "Play, and watch the violet disc pull ahead.",
		Button: "Play or pause", Key: " ",
	},
	{
		Number: 4, Title: "Why we average", Scene: "speed=40&sizes=400&panels=m_max", Watch: "m_max",
		Text:   "One run, the jagged line, is a matter of luck. The smooth curve is the average of hundreds of runs on graphs of the same size, which your device is computing now. Only the average is the same every time.",
		Try:    "Start a few new runs, and compare each with the average.",
		Button: "New run", Key: "n",
	},
	{
		Number: 5, Title: "Sharper with size", Scene: "t=40&play=0&sizes=300,3000,30000&panels=m_max&toggled=m_max.log.y", Watch: "m_max",
		Text:   "Each curve is for graphs of another size, N*. In small ones the largest cluster grows gradually. In large ones it stays negligible and then takes off at a corner. For an infinite graph the corner is exact: a phase transition, at x_{c}.",
		Try:    "Add graphs ten times as large. Does the corner get sharper?",
		Button: "Add 300,000 nodes", Does: "sizes=300,3000,30000,300000",
	},
	{
		Number: 6, Title: "One curve for all sizes", Watch: "collapse",
		Scene: "t=40&play=0&panels=collapse&collapse=collapse.exponent:0.9",
		Text:  "Near a transition, size only changes the scale. Stretch x around x_{c} by one power of the size, divide the mass by another, D, and all curves should become one. S says how far apart they still are; 1 is perfect.",
		Try:   "Drag the slider D to the left until the curves meet. Then press Fit, and see if the computer does better.",
	},
	{
		Number: 7, Title: "Where theory holds", Scene: "t=40&play=0&sizes=30000&panels=k_mean", Watch: "k_mean",
		Text:   "Pretend that the graph has no loops, and the average number of links of a node can be worked out by hand. That is the dash-dotted line, called mean-field theory. It is right at first. It fails once the hub's neighbours start to be linked to each other.",
		Try:    "Switch to the annealed model, which has no loops because partners are drawn afresh at each step.",
		Button: "Remove the loops", Does: "model=annealed",
	},
	{
		Number: 8, Title: "Hit the hub", Scene: "t=60&play=0&sizes=400&panels=kappa", Watch: "stage",
		Text:   "The hub is no likelier to be the target than any other node. But when it is, it swallows much of the graph at once. Otherwise it gathers links until it touches every node, and the graph is a star. The chart shows the share that it touches.",
		Try:    "Click the violet hub to make it the target, and click it again to take the step.",
		Button: "Hit it for me", Key: "h",
	},
	{
		Number: 9, Title: "Networks with hubs", Scene: "model=ba&play=0&speed=3&sizes=400,4000,40000&panels=k_max", Watch: "k_max",
		Text:   "Many real networks are scale-free: a few nodes have very many links from the start. Then there is no quiet beginning. One hub takes over almost at once, and the transition moves to x = 1.",
		Try:    "Play, and see how soon the hub appears. Afterwards, drop a network file of your own on this window.",
		Button: "Play or pause", Key: " ",
	},
}

// Place returns the index in Chapters of the chapter with a number.
func Place(number int) int {
	return slices.IndexFunc(Chapters, func(c Chapter) bool { return c.Number == number })
}
