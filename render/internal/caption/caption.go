// Package caption says in plain words what a run is and what it is doing.
package caption

import (
	"fmt"
	"strings"

	"rsrlab/engine"
	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/words"
)

// Process names what a setup's rule does.
func Process(setup engine.Setup) string {
	if setup.Rule == engine.LinkRule {
		return "Ordinary percolation"
	}
	return "Random Sequential Renormalization"
}

// Rule gives a setup's rule in one line.
func Rule(setup engine.Setup) string {
	if setup.Rule == engine.LinkRule {
		return "Pick a link at random. Merge its two ends. Repeat."
	}
	pick := "Pick a node at random."
	if setup.Target != "uniform" {
		pick = "Pick a node at random, by " + setup.Target + "."
	}
	switch {
	case setup.Annealed():
		return pick + " Merge it with one random partner for each link. Repeat."
	case setup.B > 1:
		return fmt.Sprintf("%s Merge it with all within %d links. Repeat.", pick, setup.B)
	}
	return pick + " Merge it with its neighbours. Repeat."
}

// Reason says why anyone cares.
func Reason(setup engine.Setup) string {
	xc, known := setup.CriticalPoint()
	switch {
	case known && xc == 0:
		return "This is how one zooms out of a network. In a large one with next to no loops, a giant forms only at the very end."
	case setup.Rule == engine.LinkRule:
		return "This is the classic model of how small pieces join into one giant, as when a gel sets."
	}
	return "This is how one zooms out of a network, yet it hides a phase transition: past one exact point, a giant forms."
}

// largestHolds says how much of the network the largest supernode has.
func largestHolds(run *scene.Run, t int) string {
	mass := run.Counts(t).MMax
	if run.Setup().Mass == "unit" {
		return words.Grouped(mass) + " of the " + words.Counted(run.N0(), "node")
	}
	return fmt.Sprintf("%.0f%% of the mass", 100*float64(mass)/(run.MeanMass()*float64(run.N0())))
}

// Story tells what is going on after t steps.
func Story(run *scene.Run, t int) string {
	c := run.Counts(t)
	holds := largestHolds(run, t)
	switch {
	case t == 0:
		return fmt.Sprintf("This network has %s and %s. Nothing is merged yet.", words.Counted(c.Nodes, "node"), words.Counted(c.Links, "link"))
	case t == run.Steps() && c.Nodes == 1:
		return fmt.Sprintf("One supernode holds all %s. The run is over, after %s.", words.Counted(run.N0(), "node"), words.Counted(t, "step"))
	case t == run.Steps():
		return fmt.Sprintf("Too few partners are left, so the run is over. The largest supernode holds %s.", holds)
	case run.Catastrophe(t):
		return fmt.Sprintf("One step took in %s at once. The largest supernode now holds %s.", words.Counted(len(run.Departed(t)), "node"), holds)
	case run.Regime(t) == scene.Star && c.Nodes > 4:
		return fmt.Sprintf("The network has become a star: its hub touches %s of the other %s.", words.Grouped(c.KMax), words.Grouped(c.Nodes-1))
	}
	return growth(run, t, holds)
}

// growth tells how far the largest supernode has come.
func growth(run *scene.Run, t int, holds string) string {
	c := run.Counts(t)
	share := float64(c.MMax) / (run.MeanMass() * float64(run.N0()))
	xc, hasTransition := figure.Transition(run.Setup())
	switch leads := c.MMax >= 2*c.MSecond; {
	case hasTransition && run.X(t) > xc && share >= 0.1:
		return fmt.Sprintf("The transition is still to come, but in a finite network it is blurred: the largest holds %s.", holds)
	case hasTransition && run.X(t) > xc:
		return fmt.Sprintf("Before the transition, supernodes grow only by luck. The largest holds %s.", holds)
	case share > 0.5 || leads && share >= 0.3:
		return fmt.Sprintf("A giant has formed: it holds %s.", holds)
	case leads && share >= 0.1:
		return fmt.Sprintf("One supernode is pulling ahead, to become the giant: it holds %s.", holds)
	case hasTransition:
		return fmt.Sprintf(lateGiant, xc, words.Grouped(run.N0()))
	}
	return fmt.Sprintf("Supernodes form here and there. The largest holds %s.", holds)
}

const lateGiant = "The transition at x = %.3f is past. But a giant starts tiny: among only %s nodes it takes time to stand out."

// Longest returns a text that is at least as long as any Story of a run.
func Longest(run *scene.Run) string { return fmt.Sprintf(lateGiant, 0.0, words.Grouped(run.N0())) }

// Left says how far a run has come.
func Left(run *scene.Run, t int) string {
	return fmt.Sprintf("%s of %s left (x = %.2f)", words.Grouped(run.Nodes(t)), words.Counted(run.N0(), "node"), run.X(t))
}

// Brief is Story in one short line.
func Brief(run *scene.Run, t int) string {
	return Left(run, t) + " · the largest holds " + words.Grouped(run.Counts(t).MMax)
}

// Numbers gives a run's state with the paper's symbols.
func Numbers(run *scene.Run, t int) string {
	c := run.Counts(t)
	return fmt.Sprintf("step %s · nodes N = %s · x = N/N_{0} = %.3f · largest mass %s · largest degree %s",
		words.Grouped(t), words.Grouped(c.Nodes), run.X(t), words.Grouped(c.MMax), words.Grouped(c.KMax))
}

// Largest sums up one of two compared runs.
func Largest(run *scene.Run, t int) string { return "largest: " + largestHolds(run, t) }

// A Title stands over one of two compared runs.
type Title struct{ Name, Detail string }

// Titles name two runs by what differs between them.
func Titles(first, second *scene.Run) (titles [2]Title) {
	names := figure.SideNames(first.Setup(), second.Setup())
	for i, run := range []*scene.Run{first, second} {
		setup := run.Setup()
		titles[i] = Title{Name: capitalized(names[i]), Detail: Process(setup)}
		switch {
		case first.Setup() == second.Setup():
			titles[i].Name = words.Counted(run.N0(), "node")
		case first.AlongLinks() == second.AlongLinks():
			titles[i].Detail = reach(setup)
		case run.AlongLinks():
			titles[i].Name = "Merge along one link"
		case setup.B == 1:
			titles[i].Name = "Merge with all neighbours"
		}
	}
	return titles
}

// capitalized leaves a name that starts with a symbol, such as "b = 2", as it is.
func capitalized(name string) string {
	if len(name) < 2 || name[1] == ' ' || name[0] > 'z' {
		return name
	}
	return strings.ToUpper(name[:1]) + name[1:]
}

func reach(setup engine.Setup) string {
	switch {
	case setup.Rule == engine.LinkRule:
		return "merges along one link"
	case setup.B > 1:
		return fmt.Sprintf("merges all within %d links", setup.B)
	}
	return "merges all neighbours"
}

// Compared says what two runs have in common.
func Compared(first, second *scene.Run) string {
	const sameX = "shown at the same x, the share of nodes that are left."
	a, b := first.Setup(), second.Setup()
	oneGraph := a.OneGraph() || a.Seed == b.Seed
	sameNetwork := oneGraph && a.Model == b.Model && a.K == b.K && a.M == b.M && first.Size() == second.Size()
	switch {
	case !sameNetwork:
		return "Two networks, " + sameX
	case a.Rule != b.Rule || a.B != b.B || a.Target != b.Target:
		return "The same network, merged in two ways and " + sameX
	}
	return "Two runs on the same network, " + sameX
}
