package graphio

import (
	"bytes"
	"errors"
	"regexp"
	"slices"
)

// readTable reads an edge list, a CSV or TSV table of links, or an adjacency matrix.
func (b *builder) readTable() error {
	s := sampleTable(b.text)
	if len(s.rows) == 0 {
		return errors.New("the file holds no nodes and no links")
	}
	if forced := b.info.Format == "matrix"; forced || b.info.Format == "" && b.options.Columns == "" {
		m, err := findMatrix(s, forced)
		if err != nil {
			return err
		}
		if m != nil {
			b.info.Format = "matrix"
			return b.readMatrix(s.separator, m)
		}
	}
	l, err := b.findLayout(s)
	if err != nil {
		return err
	}
	if b.info.Format = "csv"; s.separator == blanks || s.separator == '\t' && (l.header == nil || l.header.marked) {
		b.info.Format = "edges"
	}
	b.info.Weighted = l.width > 2
	b.info.Directed = regexp.MustCompile(`(?i)^%\s*asym|^#\s*directed`).Match(b.text[:min(len(b.text), 40)])
	return b.readLinks(l)
}

func isKONECT(text []byte) bool { return konectKind(text) != "" }

// konectKind returns sym, asym or bip if the file starts with KONECT's header.
func konectKind(text []byte) string {
	if m := regexp.MustCompile(`^\s*%\s*(sym|asym|bip)\b`).FindSubmatch(text[:min(len(text), 40)]); m != nil {
		return string(m[1])
	}
	return ""
}

// secondKind marks the ids of a bipartite graph's other side, which are numbered afresh.
const secondKind = "′"

func (b *builder) readLinks(l *layout) error {
	bipartite := konectKind(b.text) == "bip"
	if bipartite {
		b.note("The file is bipartite, so the two columns number different nodes. Those of the second are marked %s.", secondKind)
	}
	b.pairs = make([]int32, 0, 2*min(bytes.Count(b.text, []byte("\n"))+1, len(b.text)/4+1))
	s := rowScanner{text: b.text, next: l.data[0].offset, separator: l.separator}
	marked, scratch := 0, []byte(nil)
	for s.scan() {
		if err := b.reached(s.start); err != nil {
			return err
		}
		if isComment(b.text[s.start:]) {
			if !l.isLink(&s) {
				continue
			}
			marked++
		}
		if l.repeatsHeader(s.cells) {
			continue
		}
		u, v, err := b.linkEnds(l, &s)
		if err != nil {
			return err
		}
		if bipartite {
			scratch = append(append(scratch[:0], v...), secondKind...)
			v = scratch
		}
		b.link(b.names.intern(u), b.names.intern(v))
	}
	if marked > 0 {
		b.note("Read %s starting with # or %% as links, not comments, since they have a link's form.", plural(marked, "line"))
	}
	return nil
}

// isLink reports whether a row that starts like a comment is a link.
func (l *layout) isLink(s *rowScanner) bool {
	return !l.numeric && isTag(s.cells[0]) && meaningful(s.cells, l.separator) == l.width
}

// repeatsHeader finds the header of a second file that was appended to the first.
func (l *layout) repeatsHeader(cells [][]byte) bool {
	return l.header != nil && len(cells) >= len(l.header.cells) && string(cells[0]) == l.header.cell(0) &&
		slices.EqualFunc(cells[:len(l.header.cells)], l.header.cells, func(c []byte, h string) bool { return string(c) == h })
}

func (b *builder) linkEnds(l *layout, s *rowScanner) (u, v []byte, err error) {
	if s.unclosed {
		return nil, nil, b.errorAt(s.start, "a quote is never closed")
	}
	if max(l.ends[0], l.ends[1]) < len(s.cells) {
		u, v = s.cells[l.ends[0]], s.cells[l.ends[1]]
	}
	if l.interaction {
		u, v, _ = splitInteraction(u)
	}
	if len(u) == 0 || len(v) == 0 {
		return nil, nil, b.errorAt(s.start, "a link needs a node in columns %d and %d, but the line is %.60q", l.ends[0]+1, l.ends[1]+1, s.line())
	}
	if len(s.cells) != l.width && !l.chosen && l.misshapen(s.cells[:meaningful(s.cells, l.separator)]) {
		return nil, nil, b.errorAt(s.start, "there are %d fields where other lines have %d, so a name may hold the separator; quote such names, or set columns to ignore the rest",
			meaningful(s.cells, l.separator), l.width)
	}
	if l.numeric {
		u, v = wholePart(u), wholePart(v)
	}
	return u, v, nil
}

// misshapen reports whether a row's width puts its ends in doubt. A weight or a
// time that only some rows have does not.
func (l *layout) misshapen(cells [][]byte) bool {
	switch {
	case len(cells) == l.width, len(cells) < l.width && l.separator != blanks:
		return false
	case max(l.ends[0], l.ends[1]) > 1, max(len(cells), l.width) > 4 && l.header == nil:
		return true
	}
	return !all(cells[2:], func(c []byte) bool { return isNumber(string(c)) }) || l.wordyExtras
}

// wholePart turns 12.0, as data frames write ids, into 12.
func wholePart(id []byte) []byte {
	if n := len(id); n > 2 && id[n-1] == '0' && (id[n-2] == '.' || id[n-2] == ',') && allDigits(id[:n-2]) {
		return id[:n-2]
	}
	return id
}

func splitInteraction(cell []byte) (u, v []byte, ok bool) {
	u, rest, opened := bytes.Cut(cell, []byte(" ("))
	_, v, closed := bytes.Cut(rest, []byte(") "))
	if !opened || !closed || bytes.Contains(v, []byte(" (")) || bytes.HasPrefix(v, []byte("(")) {
		return nil, nil, false // brackets in a name would make it a guess
	}
	return u, v, true
}
