package ensemble

import (
	"fmt"
	"math"

	"rsrlab/engine"
)

// A recorder adds runs to an ensemble, one at a time. It measures each as it
// passes the grid points and the fixed times.
type recorder struct {
	ensemble *Ensemble
	process  *engine.Process
	measures []func(*snapshot) float64 // one for each of the ensemble's columns

	// These change only with the size of the graph.
	n0        int
	gridNodes []int // the N of each grid point
	times     []int // the t of each fixed time

	// The rest belongs to the run under way.
	run   int
	block []sum
	group int // of its mass histograms
	state snapshot

	nextPoint int
	nextTime  int
	// These are the N at which to count pairs of mass and degree, or 0 for never.
	jointNodes, criticalNodes int
}

func newRecorder(e *Ensemble, p *engine.Process) (*recorder, error) {
	r := &recorder{ensemble: e, process: p}
	for _, name := range e.columns {
		q, _ := findQuantity(name)
		if q.measure == nil || !e.Spec.measures(q) {
			return nil, fmt.Errorf("the result has a column %.40q that this RSR Lab cannot measure, so it cannot add runs", name)
		}
		r.measures = append(r.measures, q.measure)
	}
	return r, nil
}

// start readies r for a run that the process has just started.
func (r *recorder) start(run, jointNodes int) {
	e := r.ensemble
	graph := run / e.Spec.PerGraph
	r.run = run
	if r.n0 != r.process.Nodes() {
		r.schedule(r.process.Nodes())
	}
	r.block = e.block(graph)
	r.group = graph % massGroups
	r.nextPoint = 0
	r.nextTime = 0
	r.jointNodes = jointNodes
	r.criticalNodes = 0
	if e.criticalX > 0 {
		r.criticalNodes = nodesAt(e.criticalX, r.n0)
	}

	r.state.size = float64(e.Size)
	r.state.perNode = r.state.size / float64(r.n0)
	r.state.perMass = r.state.size / float64(r.process.Masses().Sum())
}

// schedule works out when to record on a graph of n0 nodes.
func (r *recorder) schedule(n0 int) {
	r.n0 = n0
	r.gridNodes = r.gridNodes[:0]
	for _, x := range r.ensemble.grid {
		r.gridNodes = append(r.gridNodes, nodesAt(x, n0))
	}
	r.times = r.times[:0]
	for step := range int64(timeSteps + 1) {
		roundedUp := (step*int64(n0) + timeSteps - 1) / timeSteps
		r.times = append(r.times, int(roundedUp))
	}
}

// recordDue records what the run has reached. More is due once N has fallen to
// dueNodes, or t has risen to dueTime.
func (r *recorder) recordDue() (dueNodes, dueTime int) {
	dueNodes = r.recordGridPoints()
	if r.process.Nodes() <= r.jointNodes {
		r.countPairs(&r.ensemble.joint)
		r.jointNodes = 0
	}
	if r.process.Nodes() <= r.criticalNodes {
		r.countPairs(&r.ensemble.criticalJoint)
		r.criticalNodes = 0
	}
	return max(dueNodes, r.jointNodes, r.criticalNodes), r.recordTimes()
}

// recordGridPoints gives each grid point the first state with N ≤ x·N0. It returns
// the N of the next point, or 0 after the last.
func (r *recorder) recordGridPoints() int {
	for first := r.nextPoint; r.nextPoint < len(r.gridNodes); r.nextPoint++ {
		gridNodes := r.gridNodes[r.nextPoint]
		if r.process.Nodes() > gridNodes {
			return gridNodes
		}
		if r.nextPoint == first { // the points that one step passes share its state
			r.takeSnapshot()
		}
		r.state.gridNodes = gridNodes
		r.addSnapshot(r.nextPoint)
	}
	return 0
}

func (r *recorder) takeSnapshot() {
	r.state.time = r.process.T()
	r.state.nodes = r.process.Nodes()
	r.state.masses.read(r.process.Masses())
	if r.ensemble.Spec.Degrees {
		r.state.degrees.read(r.process.Degrees())
	}
}

func (r *recorder) addSnapshot(point int) {
	e := r.ensemble
	sums := r.block[point*len(r.measures):]
	for column, measure := range r.measures {
		sums[column].add(toSum(measure(&r.state)))
	}
	e.masses.addRow(point*massGroups+r.group, r.state.masses.histogram())
	if e.Spec.Degrees {
		e.degrees.addRow(point, r.state.degrees.histogram())
	}
}

func (r *recorder) countPairs(table *counts) {
	for mass, degree := range r.process.Supernodes() {
		table.increment(Bin(mass), Bin(degree))
	}
}

// recordTimes records N at the fixed times that have come, and returns the next.
func (r *recorder) recordTimes() int {
	for ; r.nextTime <= timeSteps; r.nextTime++ {
		due := r.times[r.nextTime]
		if r.process.T() < due {
			return due
		}
		bin := int((int64(r.process.Nodes())*densityBins - 1) / int64(r.n0))
		r.ensemble.density.increment(r.nextTime, bin)
		r.ensemble.nodesByTime[r.nextTime].add(r.scaledNodes())
	}
	return math.MaxInt
}

// scaledNodes is N*·N/N0.
func (r *recorder) scaledNodes() sum {
	return toSum(float64(r.process.Nodes()) / float64(r.n0) * r.state.size)
}

// finish records how the run ended, and counts it at the later times with its final N.
func (r *recorder) finish() {
	e := r.ensemble
	final := r.scaledNodes()
	for time := r.nextTime; time <= timeSteps; time++ {
		e.nodesByTime[time].add(final)
	}
	end := End{Run: r.run, N0: r.n0, T: r.process.T(), LastSize: r.process.LastSize()}
	if e.Spec.Degrees {
		end.HubHits = r.process.HubHits()
	}
	e.ends = append(e.ends, end)
}
