package ensemble

import (
	"errors"
	"math"
	"slices"
)

var errDamaged = errors.New("its measurements are damaged")

const (
	maxBlockShift = 30
	// layoutMarker starts tallies that begin with their layout. Those of version 1
	// have none, and start with blockShift, which is less.
	layoutMarker = 0x7f
)

// Tallies encodes e's grid, columns and measurements, but not its exported
// fields, as unsigned varints followed by their CRC-32.
func (e *Ensemble) Tallies() []byte {
	w := e.newWriter()
	w.int(layoutMarker)
	w.int(len(e.grid))
	for _, x := range e.grid {
		w.uint(math.Float64bits(x))
	}
	w.int(len(e.columns))
	for _, name := range e.columns {
		w.text(name)
	}
	w.uint(math.Float64bits(e.criticalX))
	e.writeMeasurements(w)
	return w.withChecksum()
}

// FromTallies is the inverse of Tallies. next is the ensemble's Next.
func FromTallies(spec Spec, size, next int, data []byte) (*Ensemble, error) {
	if err := spec.Check(size); err != nil {
		return nil, err
	}
	r := newReader(data)
	if len(data) == 0 || data[0] != layoutMarker {
		return readEnsemble(r, spec, size, next, version1Layout(spec, size))
	}
	r.uint() // the marker
	var l layout
	for range r.length(math.MaxInt) {
		l.grid = append(l.grid, math.Float64frombits(r.uint()))
	}
	for range r.length(math.MaxInt) {
		l.columns = append(l.columns, r.text())
	}
	l.criticalX = math.Float64frombits(r.uint())
	return readEnsemble(r, spec, size, next, l)
}

// newWriter returns a writer that as a rule has room for all of e.
func (e *Ensemble) newWriter() *writer {
	const bytesPerSum, bytesPerEnd, bytesPerPoint = 9, 12, 300
	room := bytesPerEnd*len(e.ends) + bytesPerPoint*len(e.grid)
	for _, block := range e.blocks {
		room += bytesPerSum * len(block)
	}
	return &writer{data: make([]byte, 0, room)}
}

// writeMeasurements defines the "tallies" of a result file, in every version.
func (e *Ensemble) writeMeasurements(w *writer) {
	w.int(e.blockShift)
	w.int(len(e.blocks))
	for _, block := range e.blocks {
		w.sums(block)
	}
	w.sums(e.nodesByTime)
	w.counts(e.masses)
	w.counts(e.degrees)
	w.counts(e.joint)
	if e.criticalX > 0 {
		w.counts(e.criticalJoint)
	}
	w.counts(e.density)
	w.int(len(e.ends))
	for _, end := range e.ends {
		w.int(end.Run)
		w.int(end.N0)
		w.int(end.T)
		w.int(end.LastSize)
		w.int(end.HubHits)
	}
}

// readEnsemble reads what writeMeasurements wrote, which must be all that r has left.
func readEnsemble(r *reader, spec Spec, size, next int, l layout) (*Ensemble, error) {
	if next < 0 || !l.valid() {
		return nil, errDamaged
	}
	e := &Ensemble{Spec: spec, Size: size, Next: next, Goal: next, layout: l}
	e.blockShift = r.int(maxBlockShift)
	e.blocks = make([][]sum, r.length(maxBlocks))
	for i := range e.blocks {
		e.blocks[i] = r.sums(l.blockLength())
	}
	e.nodesByTime = r.sums(timeSteps + 1)
	e.masses = r.counts(len(l.grid) * massGroups)
	e.degrees = r.counts(len(l.grid))
	e.joint = r.counts(binCount)
	if l.criticalX > 0 {
		e.criticalJoint = r.counts(binCount)
	}
	e.density = r.counts(timeSteps + 1)
	e.ends = make([]End, r.length(next))
	for i := range e.ends {
		end := &e.ends[i]
		end.Run = r.int(next - 1)
		end.N0 = r.int(math.MaxInt32)
		end.T = r.int(math.MaxInt)
		end.LastSize = r.int(math.MaxInt32)
		end.HubHits = r.int(math.MaxInt32)
	}
	if r.failed || len(r.data) > 0 || e.nodesByTime == nil {
		return nil, errDamaged
	}
	return e, nil
}

// valid reports whether every x is within [0, 1], the grid falls, and the runs are counted.
func (l layout) valid() bool {
	previous := math.Nextafter(1, 2)
	for _, x := range l.grid {
		if !(x >= 0 && x < previous) {
			return false
		}
		previous = x
	}
	return len(l.grid) > 0 && slices.Contains(l.columns, "runs") && l.criticalX >= 0 && l.criticalX <= 1
}
