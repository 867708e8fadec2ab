package graphio

import (
	"bytes"
	"context"
	"fmt"
	"strconv"
	"strings"
)

// A builder gathers the nodes and links that a format's reader finds.
type builder struct {
	ctx     context.Context
	options Options
	text    []byte // UTF-8, with "\n" ending lines
	info    Info

	names  interner
	labels map[int32]string
	pairs  []int32
	// declared is the number of nodes, where a file states it. The isolated ones
	// are only counted, so a large claim costs nothing.
	declared int
	// nextReport is the offset at which progress is next reported.
	nextReport int
}

func (b *builder) node(id string) int32 { return b.names.intern([]byte(id)) }

func (b *builder) link(u, v int32) { b.pairs = append(b.pairs, u, v) }

func (b *builder) label(v int32, text string) {
	if text = strings.Join(strings.Fields(text), " "); text != "" {
		if b.labels == nil {
			b.labels = map[int32]string{}
		}
		b.labels[v] = text
	}
}

func (b *builder) note(format string, args ...any) {
	b.info.Notes = append(b.info.Notes, fmt.Sprintf(format, args...))
}

// errorAt names the line that holds an offset of the text.
func (b *builder) errorAt(offset int, format string, args ...any) error {
	return fmt.Errorf("line %d: %s", b.lineAt(offset), fmt.Sprintf(format, args...))
}

func (b *builder) lineAt(offset int) int {
	return 1 + bytes.Count(b.text[:max(0, min(offset, len(b.text)-1))], []byte("\n"))
}

// reached reports progress up to an offset, and fails if the reading was cancelled.
func (b *builder) reached(offset int) error {
	if offset < b.nextReport {
		return nil
	}
	b.nextReport = offset + 1<<20
	return b.report(0.7 * float64(offset) / float64(max(len(b.text), 1)))
}

func (b *builder) report(share float64) error {
	if b.options.Progress != nil {
		b.options.Progress(share)
	}
	return b.ctx.Err()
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

// displayNames gives each node its label, or else its id. A label that several
// nodes share gets the id too, so that names tell nodes apart.
func (b *builder) displayNames(nodes []int32) (names Names) {
	if len(b.labels) == 0 {
		return b.names.ids.Select(nodes)
	}
	wanted, uses := make([]string, len(nodes)), make(map[string]int, len(nodes))
	for i, v := range nodes {
		if wanted[i] = b.labels[v]; wanted[i] == "" {
			wanted[i] = b.names.ids.At(v)
		}
		uses[wanted[i]]++
	}
	for i, name := range wanted {
		if uses[name] > 1 {
			for uses[name] > 0 {
				name += " (" + b.names.ids.At(nodes[i]) + ")"
			}
			uses[name] = 1
		}
		names.Append([]byte(name))
	}
	return names
}
