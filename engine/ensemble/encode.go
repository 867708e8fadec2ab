package ensemble

import (
	"encoding/binary"
	"errors"
	"hash/crc32"
	"math"
)

var errDamaged = errors.New("its measurements are damaged")

// Tallies encodes e's measurements, but not its exported fields, as unsigned
// varints followed by their CRC-32. The layout is part of the result file's format.
func (e *Ensemble) Tallies() []byte {
	var w writer
	w.int(e.shift)
	w.int(len(e.blocks))
	for _, b := range e.blocks {
		w.sums(b)
	}
	w.sums(e.nodesByTime)
	for _, table := range e.tables() {
		w.int(len(*table))
		for _, row := range *table {
			w.int(len(row))
			for _, count := range row {
				w.uint(uint64(count))
			}
		}
	}
	w.int(len(e.ends))
	for _, end := range e.ends {
		for _, v := range [...]int{end.Run, end.N0, end.T, end.LastSize, end.HubHits} {
			w.int(v)
		}
	}
	return binary.LittleEndian.AppendUint32(w, crc32.ChecksumIEEE(w))
}

func (e *Ensemble) tables() []*counts { return []*counts{&e.masses, &e.degrees, &e.joint, &e.density} }

// FromTallies is the inverse of Tallies. next is the ensemble's Next.
func FromTallies(spec Spec, size, next int, data []byte) (*Ensemble, error) {
	if err := spec.Check(size); err != nil {
		return nil, err
	}
	body := data[:max(len(data)-4, 0)]
	if len(data) < 4 || next < 0 || crc32.ChecksumIEEE(body) != binary.LittleEndian.Uint32(data[len(body):]) {
		return nil, errDamaged
	}
	e, r := New(spec, size), reader{data: body}
	e.Next, e.Goal, e.shift = next, next, r.int(30)
	e.blocks = make([][]sum, r.length(maxBlocks))
	for i := range e.blocks {
		e.blocks[i] = r.sums(len(e.grid) * e.width())
	}
	e.nodesByTime = r.sums(timeSteps + 1)
	for _, table := range e.tables() {
		*table = make(counts, r.length(max(len(e.grid)*massGroups, timeSteps+1)))
		for i := range *table {
			row := make([]int64, r.length(binCount))
			for j := range row {
				row[j] = int64(r.uint() & math.MaxInt64)
			}
			(*table)[i] = row
		}
	}
	e.ends = make([]End, r.length(next))
	for i := range e.ends {
		const most = math.MaxInt32
		e.ends[i] = End{Run: r.int(next - 1), N0: r.int(most), T: r.int(math.MaxInt), LastSize: r.int(most), HubHits: r.int(most)}
	}
	if r.failed || len(r.data) > 0 || e.nodesByTime == nil {
		return nil, errDamaged
	}
	return e, nil
}

type writer []byte

func (w *writer) uint(v uint64) { *w = binary.AppendUvarint(*w, v) }
func (w *writer) int(v int)     { w.uint(uint64(v)) }

func (w *writer) sums(sums []sum) {
	w.int(len(sums))
	for _, s := range sums {
		w.uint(s.hi)
		w.uint(s.lo)
	}
}

// A reader returns zeros once it has failed.
type reader struct {
	data   []byte
	failed bool
}

func (r *reader) fail() { r.data, r.failed = nil, true }

func (r *reader) uint() uint64 {
	v, n := binary.Uvarint(r.data)
	if n <= 0 {
		r.fail()
		return 0
	}
	r.data = r.data[n:]
	return v
}

func (r *reader) int(most int) int {
	v := r.uint()
	if v > uint64(max(most, 0)) {
		r.fail()
		return 0
	}
	return int(v)
}

// length reads a number of elements, which the rest of the data must be able to hold.
func (r *reader) length(most int) int { return r.int(min(most, len(r.data))) }

// sums reads a list that has the given length or is absent.
func (r *reader) sums(length int) []sum {
	if n := r.length(length); n != length {
		if n != 0 {
			r.fail()
		}
		return nil
	}
	sums := make([]sum, length)
	for i := range sums {
		sums[i] = sum{r.uint(), r.uint()}
	}
	return sums
}
