package ensemble

import (
	"encoding/binary"
	"hash/crc32"
	"math"
)

// A writer appends unsigned varints. A list is its length, then its elements.
type writer struct{ data []byte }

func (w *writer) uint(v uint64) { w.data = binary.AppendUvarint(w.data, v) }

func (w *writer) int(v int) { w.uint(uint64(v)) }

func (w *writer) text(s string) {
	w.int(len(s))
	w.data = append(w.data, s...)
}

func (w *writer) sums(sums []sum) {
	w.int(len(sums))
	for _, s := range sums {
		w.uint(s.hi)
		w.uint(s.lo)
	}
}

func (w *writer) counts(table counts) {
	w.int(len(table))
	for _, row := range table {
		w.int(len(row))
		for _, count := range row {
			w.uint(uint64(count))
		}
	}
}

// withChecksum returns what was written, followed by its CRC-32.
func (w *writer) withChecksum() []byte {
	return binary.LittleEndian.AppendUint32(w.data, crc32.ChecksumIEEE(w.data))
}

// A reader reads what a writer wrote. Once it has failed it returns zeros.
type reader struct {
	data   []byte
	failed bool
}

// newReader fails at once unless data ends in its checksum.
func newReader(data []byte) *reader {
	end := len(data) - crc32.Size
	if end < 0 || crc32.ChecksumIEEE(data[:end]) != binary.LittleEndian.Uint32(data[end:]) {
		return &reader{failed: true}
	}
	return &reader{data: data[:end]}
}

func (r *reader) fail() { *r = reader{failed: true} }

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
func (r *reader) length(most int) int {
	n := r.int(most)
	if n > len(r.data) {
		r.fail()
		return 0
	}
	return n
}

func (r *reader) text() string {
	n := r.length(math.MaxInt)
	s := string(r.data[:n])
	r.data = r.data[n:]
	return s
}

// sums reads a list that has the given length, or else is empty.
func (r *reader) sums(length int) []sum {
	n := r.length(length)
	if n == 0 {
		return nil
	}
	if n != length {
		r.fail()
		return nil
	}
	sums := make([]sum, length)
	for i := range sums {
		sums[i].hi = r.uint()
		sums[i].lo = r.uint()
	}
	return sums
}

func (r *reader) counts(mostRows int) counts {
	table := make(counts, r.length(mostRows))
	for i := range table {
		table[i] = make([]int64, r.length(binCount))
		for j := range table[i] {
			table[i][j] = int64(r.uint() & math.MaxInt64)
		}
	}
	return table
}
