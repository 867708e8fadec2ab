package figure

// liveFigures lists the panels that show the viewer's model.
func liveFigures() []*Figure {
	figures := []*Figure{
		{
			ID:       "m_max",
			Title:    "A giant appears",
			Subtitle: "Share of all nodes in the largest supernode",
			Notice:   "Before the transition, the larger the network, the smaller the share of its largest supernode. After it the share is the same at every size: that supernode is a giant.",
			plots:    largestShare,
		},
		{
			ID:       "crossing",
			Title:    "Where it happens",
			Subtitle: "The runner-up, as a share of the largest",
			Notice:   "Before the transition a larger network has a closer race for first place, and after it a clearer winner. So the curves of all sizes cross at the transition, with nothing fitted.",
			plots:    crossing,
		},
		{
			ID:       "k_max",
			Title:    "A hub takes over",
			Subtitle: "Links of the biggest hub, per starting node",
			Notice:   "The largest number of links takes off at the transition. It must fall again, because a node cannot have more neighbours than there are nodes.",
			degrees:  true,
			plots:    hubLinks,
		},
		{
			ID:       "second",
			Title:    "Only one winner",
			Subtitle: "Share of all nodes in the two largest supernodes",
			Notice:   "The two largest supernodes grow side by side until the transition. Then the first swallows its rivals and the second shrinks.",
			plots:    twoLargest,
		},
		{
			ID:       "m2_ex",
			Title:    "The others peak",
			Subtitle: "Mean squared mass, without the largest supernode",
			Notice:   "The supernodes other than the largest grow until the giant swallows them, so this curve has a peak. Its place, x*, comes late in a small network and nears the transition in a large one.",
			plots:    othersMass,
		},
		{
			ID:       "masses",
			Title:    "The masses right now",
			Subtitle: "Share of supernodes with each mass",
			Notice:   "This is how masses are spread at the drawn run's x. Near the transition they follow a straight line, a power law, and later the giant breaks away.",
			FollowsX: true,
			plots:    massesNow,
		},
		{
			ID:       "degrees",
			Title:    "The links right now",
			Subtitle: "Share of supernodes with each number of links",
			Notice:   "This is how the numbers of links, or degrees, are spread at the drawn run's x. The tail lengthens up to the transition, and then the hub breaks away.",
			FollowsX: true,
			degrees:  true,
			plots:    degreesNow,
		},
		{
			ID:       "collapse",
			Title:    "Every size on one curve",
			Subtitle: "The curves of all sizes, rescaled to match",
			Notice:   "Three numbers lay all sizes on one curve: where the transition is (x_{c}), how fast it sharpens with size (1/ν), and how fast the largest supernode grows there (D). The mismatch, S, is near 1 if the sizes agree within their errors.",
			collapse: "m_max",
			chart:    liveCollapse,
		},
		{
			ID:       "slopes",
			Title:    "Exponents, size by size",
			Subtitle: "Each exponent, measured from pairs of sizes",
			Notice:   "A measured exponent drifts with size, so it is not yet that of an infinite network. The annealed model, which has no loops and whose limits are known, is just as far from them.",
			control:  true,
			chart:    slopes,
		},
		{
			ID:       "k_mean",
			Title:    "Links per node",
			Subtitle: "Mean number of links of the nodes left",
			Notice:   "At first merging removes nodes faster than links, so the mean rises. Once the hub closes many loops, double links count once and the mean falls.",
			degrees:  true,
			plots:    meanLinks,
		},
		{
			ID:       "time",
			Title:    "How long it takes",
			Subtitle: "Steps taken, per starting node",
			Notice:   "A step removes as many nodes as it absorbs, which fixes the time to reach x. Hits on the hub later cut the way short.",
			plots:    stepsTaken,
		},
		{
			ID:       "u",
			Title:    "Links beyond a link",
			Subtitle: "Further links at the end of a random link",
			Notice:   "Follow a link, and u is the number of further links that you find. In an infinite network it becomes infinite at the transition.",
			degrees:  true,
			plots:    onwardLinks,
		},
		{
			ID:       "kappa",
			Title:    "Becoming a star",
			Subtitle: "Share of the other supernodes that the hub touches",
			Notice:   "The hub is linked to more and more of what is left. At 100% the network is a star, and one hit on its centre ends the run.",
			degrees:  true,
			plots:    hubReach,
		},
	}
	for _, f := range figures {
		f.live = true
	}
	return figures
}
