package ensemble

import (
	"math"

	"rsrlab/engine"
)

// A recorder measures one run as it passes the grid points and the fixed times.
type recorder struct {
	e         *Ensemble
	p         *engine.Process
	n0, group int
	block     []sum

	point, time int // the next of each to record
	jointAt     int // the N at which to count (m, k) pairs; 0 for never

	row             [allSums]sum
	masses, degrees summary
}

// recordDue records what the run has reached. It returns the N and the t at which
// more is due. Each grid point gets the first state with N ≤ x·N0.
func (r *recorder) recordDue() (nodes, t int) {
	e, n := r.e, r.p.Nodes()
	for fresh := true; r.point < len(e.grid); r.point, fresh = r.point+1, false {
		if nodes = nodesAt(e.grid[r.point], r.n0); n > nodes {
			break
		}
		if nodes = 0; fresh {
			r.measure()
		}
		addSums(r.block[r.point*e.width():], r.row[:e.width()])
		e.masses.addRow(r.point*massGroups+r.group, r.masses.histogram())
		if e.Spec.Degrees {
			e.degrees.addRow(r.point, r.degrees.histogram())
		}
	}
	if n <= r.jointAt {
		for mass, degree := range r.p.Supernodes() {
			e.joint.widened(Bin(mass), Bin(degree)+1)[Bin(degree)]++
		}
		r.jointAt = 0
	}
	for t = math.MaxInt; r.time <= timeSteps; r.time++ {
		if due := int((int64(r.time)*int64(r.n0) + timeSteps - 1) / timeSteps); r.p.T() < due {
			t = due
			break
		}
		bin := int((int64(n)*densityBins - 1) / int64(r.n0))
		e.density.widened(r.time, bin+1)[bin]++
		r.addNodes()
	}
	return max(nodes, r.jointAt), t
}

func (r *recorder) addNodes() {
	addSums(r.e.nodesByTime[r.time:], []sum{toSum(float64(r.p.Nodes()) / float64(r.n0) * float64(r.e.Size))})
}

// finish counts the run at the later times with its final N.
func (r *recorder) finish(run int) {
	for ; r.time <= timeSteps; r.time++ {
		r.addNodes()
	}
	end := End{Run: run, N0: r.n0, T: r.p.T(), LastSize: r.p.LastSize()}
	if r.e.Spec.Degrees {
		end.HubHits = r.p.HubHits()
	}
	r.e.ends = append(r.e.ends, end)
}

// measure fills row. Shares of the graph are multiplied by N*, to be at least about 1.
func (r *recorder) measure() {
	size, n := float64(r.e.Size), float64(r.p.Nodes())
	perNode, perMass := size/float64(r.n0), size/float64(r.p.Masses().Sum())
	var v [allSums]float64
	m := &r.masses
	m.read(r.p.Masses())
	v[sumRuns], v[sumT] = 1, float64(r.p.T())*perNode
	v[sumMMax], v[sumMSecond] = float64(m.first)*perMass, float64(m.second)*perMass
	v[sumM2], v[sumM2Ex] = float64(m.squares)/n, float64(m.squares-m.first*m.first)/n
	v[sumMMaxSquared] = v[sumMMax] * v[sumMMax]
	if k := &r.degrees; r.e.Spec.Degrees {
		k.read(r.p.Degrees())
		v[sumKMax], v[sumKSecond] = float64(k.first)*perNode, float64(k.second)*perNode
		v[sumKMean], v[sumK2] = float64(r.p.Degrees().Sum())/n, float64(k.squares)/n
		v[sumKMaxSquared] = v[sumKMax] * v[sumKMax]
		if n >= 2 {
			v[sumPluralRuns], v[sumKappa] = 1, float64(k.first)/(n-1)*size
			v[sumKappaSquared] = v[sumKappa] * v[sumKappa]
		}
	}
	for i := range r.e.width() {
		r.row[i] = toSum(v[i])
	}
}

// A summary is what is kept of the masses, or the degrees, at one moment.
type summary struct {
	first, second, squares int64
	bins                   [binCount]int64
}

func (s *summary) histogram() []int64 { return s.bins[:Bin(int(s.first))+1] }

func (s *summary) read(t *engine.Tally) {
	clear(s.histogram())
	var squares int64
	for value, count := range t.All() {
		v := int64(value)
		s.bins[Bin(value)] += int64(count)
		squares += v * v * int64(count)
	}
	first, second := t.TopTwo()
	s.first, s.second, s.squares = int64(first), int64(second), squares
}
