package graphio

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"rsrlab/engine/memory"
)

// A builder gathers the nodes and links that a format's reader finds.
type builder struct {
	*source
	info Info

	names  interner
	labels map[int32]string
	pairs  []int32
	// declared is the number of nodes, where a file states it. The isolated ones
	// are only counted, so a large claim costs nothing.
	declared int
	// nextReport is the offset at which progress is next reported.
	nextReport int
	// room is the memory that the graph may take, in bytes.
	room int64
}

// askForMemory is the size of a text, in bytes, from which the free memory is looked up.
const askForMemory = 16 << 20

func (s *source) newBuilder() *builder {
	b := &builder{source: s, names: newInterner(len(s.text)), room: math.MaxInt64}
	b.info.Notes = append([]string{}, s.notes...)
	if len(s.text) >= askForMemory {
		b.room = memory.Available() - int64(len(s.text))/2 // a limit on address space does not count what is in use
	}
	return b
}

func (b *builder) node(id string) int32 { return b.names.intern([]byte(id)) }

func (b *builder) link(u, v int32) { b.pairs = append(b.pairs, u, v) }

// reserve makes room for some links, if memory has it.
func (b *builder) reserve(links int) error {
	if err := b.checkRoom(links); err != nil {
		return err
	}
	b.pairs = slices.Grow(b.pairs, 2*links)
	return nil
}

func (b *builder) checkRoom(links int) error {
	// A link is held twice while the graph is built. A node has its name in a map.
	const bytesPerLink, bytesPerNode = 16, 60
	needed := bytesPerLink*int64(links) + bytesPerNode*int64(len(b.names.byText))
	if needed > b.room {
		return fmt.Errorf("reading the file's links needs at least %s of memory, and %s is available", memory.Size(needed), memory.Size(b.room))
	}
	return nil
}

func (b *builder) label(v int32, text string) {
	text = strings.Join(strings.Fields(text), " ")
	if text == "" {
		return
	}
	if b.labels == nil {
		b.labels = map[int32]string{}
	}
	b.labels[v] = text
}

func (b *builder) note(format string, args ...any) {
	b.info.Notes = append(b.info.Notes, fmt.Sprintf(format, args...))
}

// errorAt names the line that holds an offset of the text.
func (s *source) errorAt(offset int, format string, args ...any) error {
	unit := "line"
	if s.converted {
		unit = "row"
	}
	return fmt.Errorf("%s %d: %s", unit, s.lineAt(offset), fmt.Sprintf(format, args...))
}

func (s *source) lineAt(offset int) int {
	return 1 + bytes.Count(s.text[:max(0, min(offset, len(s.text)-1))], []byte("\n"))
}

func (s *source) lines() int {
	if s.lineCount == 0 {
		s.lineCount = s.lineAt(len(s.text))
	}
	return s.lineCount
}

// reached reports progress up to an offset. It fails if the reading was cancelled,
// or has outgrown the memory.
func (b *builder) reached(offset int) error {
	if offset < b.nextReport {
		return nil
	}
	b.nextReport = offset + 1<<20
	if err := b.checkRoom(cap(b.pairs) / 2); err != nil {
		return err
	}
	return b.report(0.7 * float64(offset) / float64(max(len(b.text), 1)))
}

// reachedRow is reached for a scanner's row, which it also checks for length.
func (b *builder) reachedRow(s *rowScanner) error {
	if s.start < b.nextReport && len(s.cells) <= maxCells {
		return nil
	}
	if len(s.cells) > maxCells {
		return b.errorAt(s.start, "the row has more cells than the limit of %d", maxCells)
	}
	return b.reached(s.start)
}

func (f file) report(share float64) error {
	if f.options.Progress != nil {
		f.options.Progress(share)
	}
	return f.ctx.Err()
}

// declaredCount reads a number of nodes that the file states at an offset.
func (b *builder) declaredCount(word []byte, offset int) (int, error) {
	if !allDigits(word) {
		return 0, b.errorAt(offset, "%.40q is not a number of nodes", word)
	}
	n, err := strconv.Atoi(string(word))
	if err != nil || n > maxNodes {
		return 0, b.errorAt(offset, "the file declares %.40s nodes, and the limit is %d", word, maxNodes)
	}
	return n, nil
}

// numbered returns the node that a word numbers from 1 to limit. Its id is that
// number plus shift.
func (b *builder) numbered(word []byte, limit, shift, offset int) (int32, error) {
	n, err := strconv.Atoi(string(word))
	if err != nil || n < 1 || n > limit {
		return 0, b.errorAt(offset, "%.40q is not a node number from 1 to %d", word, limit)
	}
	return b.nodeNumber(n + shift), nil
}

func (b *builder) nodeNumber(n int) int32 {
	var digits [20]byte
	return b.names.intern(strconv.AppendInt(digits[:0], int64(n), 10))
}

// noteUndeclared counts the nodes that only links mention.
func (b *builder) noteUndeclared(declared map[int32]bool) {
	if n := b.names.count - len(declared); n > 0 {
		b.note("Links name %s that the file never declares, which were added.", plural(n, "node"))
	}
}
