package tour

// A Scene is a ready set-up with a question that it answers.
type Scene struct {
	ID, Title, Question string
	// Query is its address.
	Query string
	// Picture holds the settings that turn it into its thumbnail: a small size and a step.
	Picture string
}

// Scenes are in the order of their gallery.
var Scenes = []Scene{
	{
		ID: "giant", Title: "A giant appears", Question: "When does one supernode start to outgrow all the others?",
		Query: "sizes=1000,10000,100000&panels=m_max,crossing&precision=4", Picture: "n=150&t=24",
	},
	{
		ID: "hub", Title: "Hit the hub", Question: "Click the violet hub twice. How much of the network goes in one step?",
		Query: "t=68&play=0&sizes=400,4000&panels=kappa", Picture: "n=150&t=34",
	},
	{
		ID: "percolation", Title: "RSR against percolation", Question: "All neighbours at once, or one link at a time: which makes a giant sooner?",
		Query: "compare=rule:link&sizes=1000,30000&panels=m_max", Picture: "n=110&t=20",
	},
	{
		ID: "lattice", Title: "A lattice", Question: "Two rules on one lattice. Why do their patches look so different?",
		Query: "model=square&n=6400&view=clusters&compare=rule:link&sizes=6400,25600&panels=m_max", Picture: "n=900&t=190",
	},
	{
		ID: "reach", Title: "b = 1 against b = 2", Question: "If a step reaches twice as far, does the giant come sooner or later?",
		Query: "compare=b:2&sizes=1000,30000&panels=m_max", Picture: "n=110&t=14",
	},
	{
		ID: "scalefree", Title: "A scale-free network", Question: "With hubs there from the start, is there a quiet beginning at all?",
		Query: "model=ba&n=300&sizes=1000,10000,100000&panels=m_max&precision=3", Picture: "n=110&t=10",
	},
	{
		ID: "ring", Title: "The ring, solved exactly", Question: "Here the masses are known exactly. Does the simulation agree at every step?",
		Query: "model=ring&n=101&sizes=101&panels=masses&precision=0.5&speed=2", Picture: "n=61&t=18",
	},
	{
		ID: "exponents", Title: "Do the exponents settle?", Question: "The paper's exponents were measured at its sizes. How do they drift with size?",
		Query: "t=40&play=0&panels=slopes", Picture: "n=150&t=17&view=clusters",
	},
}
