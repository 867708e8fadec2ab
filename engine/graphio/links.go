package graphio

import (
	"bytes"
	"slices"
	"strings"
)

// secondSet marks the ids of a bipartite graph's other side, which are numbered afresh.
const secondSet = "′"

// konectKind returns sym, asym or bip if a comment is KONECT's header.
func konectKind(comment string) string {
	rest, marked := strings.CutPrefix(comment, "%")
	if words := strings.Fields(rest); marked && len(words) > 0 && oneOf(words[0], "sym asym bip") {
		return words[0]
	}
	return ""
}

// A linkReader reads a list of links.
type linkReader struct {
	linkList
	out *builder
	row rowScanner
	// numeric says that the sampled ids are whole numbers, perhaps written 1.0.
	numeric bool
	// wordyExtras says that blanks part the cells and those past the second are not all
	// numbers, so they may be the rest of a name.
	wordyExtras bool
	// naIsMissing says that NA and its like stand for no node.
	naIsMissing bool
	// tagsAreNames says that a row such as "#go #rust" is a link.
	tagsAreNames bool
	// sawTag says that a sampled name starts with # or %.
	sawTag bool
	// watchZeros says that the weights are looked at, which costs time.
	watchZeros bool
	// plainWidth is the width of the rows that readPlainRow may take, or −1.
	plainWidth int
	scratch    []byte

	// These count the rows that get a note.
	taggedLinks, commentedLinks, loneNodes, namedNA, zeroWeights int
}

func (l linkList) read(out *builder) error {
	r := l.newReader(out)
	out.info.Format = "csv"
	if l.separator == blanks || l.separator == brackets || l.separator == '\t' && (l.header == nil || l.header.marked) {
		out.info.Format = "edges"
	}
	out.info.Weighted = l.columnCount() > 2
	preamble := strings.ToLower(l.preamble())
	out.info.Directed = konectKind(preamble) == "asym" || strings.HasPrefix(strings.TrimLeft(preamble, "# "), "directed")
	out.declared = l.declared

	links := min(out.lines(), len(out.text)/4+1)
	if err := out.reserve(links); err != nil {
		return err
	}
	for r.row.scan() {
		if err := out.reachedRow(&r.row); err != nil {
			return err
		}
		if r.readPlainRow() {
			continue
		}
		if r.row.atComment() && !r.takesMarkedRow() || r.repeatsHeader() {
			continue
		}
		if err := r.readRow(); err != nil {
			return err
		}
	}
	r.addNotes()
	return nil
}

func (l linkList) newReader(out *builder) *linkReader {
	r := &linkReader{linkList: l, out: out, row: rowScanner{text: out.text, next: l.offset, separator: l.separator}}
	r.row.onlyPlainSpaces = !mayHoldNoBreakSpace(out.text)
	first, second := l.column(l.ends[0]), l.column(l.ends[1])
	r.numeric = first.whole() && second.whole()
	r.wordyExtras = l.separator == blanks && !r.numeric && !all(l.laterHalf(), func(r row) bool { return all(r.from(2), isValue) })
	r.watchZeros = l.weights >= 0 && (l.dropZeros || slices.ContainsFunc(l.column(l.weights).cells, func(w string) bool { return isZero([]byte(w)) }))

	r.plainWidth = l.columnCount()
	if l.bipartite || l.interaction || r.watchZeros {
		r.plainWidth = -1
	}

	// R puts every name in quotes, and NA in none.
	namesAreQuoted := all(l.data, func(r row) bool {
		return all(l.ends[:], func(c int) bool { return r.quoted>>c&1 != 0 || r.cell(c) == "" || isMissing(r.cell(c)) })
	})
	r.naIsMissing = out.options.Missing == yes || out.options.Missing != no && (r.numeric || namesAreQuoted)
	r.tagsAreNames = !r.numeric && out.options.Comments != yes
	for _, c := range []*column{first, second} {
		for name := range c.values {
			r.sawTag = r.sawTag || isComment([]byte(name))
		}
	}
	return r
}

// readPlainRow reads a row that needs none of readRow's checks, and reports whether it
// was one. Nearly all rows of a long file are, and this saves a tenth of the time.
func (r *linkReader) readPlainRow() bool {
	if len(r.row.cells) != r.plainWidth || r.row.unclosed || r.row.atComment() {
		return false
	}
	u, v := r.row.cells[r.ends[0]], r.row.cells[r.ends[1]]
	names := &r.out.names
	if r.numeric {
		from, plainU := plainNumber(u)
		to, plainV := plainNumber(v)
		if !plainU || !plainV || max(from, to) >= names.numberLimit {
			return false
		}
		r.out.link(names.internNumber(from, u), names.internNumber(to, v))
		return true
	}
	if r.header != nil && r.repeatsHeader() || !isPlainName(u) || !isPlainName(v) {
		return false
	}
	r.out.link(names.intern(u), names.intern(v))
	return true
}

func isPlainName(cell []byte) bool {
	return len(cell) > 0 && cell[0] != '-' && cell[0] != ':' && (isDigit(cell[len(cell)-1]) || !isMissing(string(cell)))
}

// takesMarkedRow reports whether a row that starts like a comment is a link.
func (r *linkReader) takesMarkedRow() bool {
	if r.out.options.Comments == no {
		return true
	}
	cells := r.row.content()
	if !r.tagsAreNames || len(cells) != r.width || len(cells) < 2 || !isTag(cells[0]) {
		return false
	}
	// "#oak elm" was commented out if oak is a node and no other name starts with #.
	holdsUnmarked := func(c int) bool { return r.column(c).values[string(cells[0][1:])] }
	if !r.sawTag && !isComment(cells[1]) && slices.ContainsFunc(r.ends[:], holdsUnmarked) {
		r.commentedLinks++
		return false
	}
	r.taggedLinks++
	return true
}

// repeatsHeader finds the header of a second file that was appended to the first.
func (r *linkReader) repeatsHeader() bool {
	if r.header == nil || len(r.row.cells) < len(r.header.cells) {
		return false
	}
	for i, heading := range r.header.cells {
		if string(r.row.cells[i]) != heading {
			return false
		}
	}
	return !isNumber(r.header.cell(0)) // below pandas' "0,1", the row 0,1 is a link
}

func (r *linkReader) readRow() error {
	u, v, err := r.endsOfRow()
	if err != nil {
		return err
	}
	if len(u) >= 3 && !isDigit(u[0]) && isRule(u) && isRule(v) {
		return nil
	}
	if r.numeric {
		u, v = wholeNumber(u), wholeNumber(v)
	}
	hasU, hasV := r.isNode(u, r.ends[0]), r.isNode(v, r.ends[1])
	if r.bipartite {
		r.scratch = append(r.scratch[:0], v...)
		r.scratch = append(r.scratch, secondSet...)
		v = r.scratch
	}
	isLink := hasU && hasV
	if !isLink {
		r.loneNodes++
	} else if r.watchZeros && r.weights < len(r.row.cells) && isZero(r.row.cells[r.weights]) {
		r.zeroWeights++
		isLink = !r.dropZeros
	}
	var from, to int32
	if hasU {
		from = r.out.names.intern(u)
	}
	if hasV {
		to = r.out.names.intern(v)
	}
	if isLink {
		r.out.link(from, to)
	}
	return nil
}

// isRule reports whether a cell is part of the line that Markdown or SQL draw under headings.
func isRule(cell []byte) bool {
	return bytes.Contains(cell, []byte("--")) && len(bytes.Trim(cell, "-:+")) == 0
}

func (r *linkReader) isNode(cell []byte, column int) bool {
	if len(cell) == 0 || isDigit(cell[0]) {
		return len(cell) > 0
	}
	if !isMissing(string(cell)) || r.row.wasQuoted(column) && r.out.options.Missing != yes {
		return true
	}
	if !r.naIsMissing {
		r.namedNA++
	}
	return !r.naIsMissing
}

func (r *linkReader) endsOfRow() (u, v []byte, err error) {
	cells := r.row.cells
	if r.row.unclosed {
		return nil, nil, r.out.errorAt(r.row.start, "a quote is never closed")
	}
	complete := max(r.ends[0], r.ends[1]) < len(cells)
	if complete {
		u, v = cells[r.ends[0]], cells[r.ends[1]]
	}
	if complete && r.interaction {
		u, v, complete = splitInteraction(u)
	}
	if !complete {
		return nil, nil, r.out.errorAt(r.row.start, "a link needs a node in columns %d and %d, but the line is %.60q", r.ends[0]+1, r.ends[1]+1, r.row.line())
	}
	if len(cells) != r.columnCount() && r.out.options.Columns == "" && r.misshapen(r.row.content()) {
		return nil, nil, r.out.errorAt(r.row.start, "there are %d fields where other lines have %d, so a name may hold the separator; put such names in quotes",
			len(r.row.content()), r.columnCount())
	}
	return u, v, nil
}

// misshapen reports whether a row's width puts its ends in doubt. A weight or a
// time that only some rows have does not.
func (r *linkReader) misshapen(cells [][]byte) bool {
	width := r.columnCount()
	switch {
	case len(cells) == width, len(cells) < width && r.separator != blanks, len(cells) < 2:
		return false
	case max(r.ends[0], r.ends[1]) > 1, max(len(cells), width) > 4 && r.header == nil:
		return true
	}
	return r.wordyExtras || !all(cells[2:], func(c []byte) bool { return isValue(string(c)) })
}

func (r *linkReader) addNotes() {
	out := r.out
	if r.columnCount() > 2 && !r.interaction && out.options.Columns == "" && konectKind(r.preamble()) == "" && !r.surelyHeaded() {
		out.note("Columns %s and %s were taken for the links' ends.", r.columnName(r.ends[0]), r.columnName(r.ends[1]))
	}
	r.noteWordsAmongNumbers()
	if r.bipartite {
		out.note("The file was read as bipartite, so the two columns number different nodes. Those of the second are marked %s.", secondSet)
	}
	if r.taggedLinks > 0 {
		out.note("Read %s starting with # or %% as links, not comments, since they have a link's form. If they are comments, set comments to yes.", plural(r.taggedLinks, "line"))
	}
	if r.commentedLinks > 0 {
		out.note("Skipped %s starting with # or %% as commented out. If that is part of a name, set comments to no.", plural(r.commentedLinks, "link"))
	}
	if r.loneNodes > 0 {
		out.note("In %s one end is empty or missing (NA), so the other is a node with no link there.", plural(r.loneNodes, "row"))
	}
	if r.namedNA > 0 {
		out.note("NA or its like was read as a node's name, %s. If it means a missing partner, set missing to yes.", plural(r.namedNA, "time"))
	}
	switch {
	case r.zeroWeights > 0 && r.dropZeros:
		out.note("Dropped %s with a weight of 0 in column %d. If those are links, set zeros to yes.", plural(r.zeroWeights, "row"), r.weights+1)
	case r.zeroWeights > 0:
		out.note("Kept %s with a 0 in column %d as links. If a weight of 0 means no link, set zeros to no.", plural(r.zeroWeights, "row"), r.weights+1)
	}
}

// noteWordsAmongNumbers points to a lone row of words, such as units or a total, among numbered nodes.
func (r *linkReader) noteWordsAmongNumbers() {
	hasWord := func(row row) bool {
		return slices.ContainsFunc(r.ends[:], func(c int) bool { return row.cell(c) != "" && !isValue(row.cell(c)) })
	}
	if !r.numeric && len(r.data) > 5 && count(r.data, hasWord) == 1 {
		line := r.out.lineAt(r.data[slices.IndexFunc(r.data, hasWord)].offset)
		r.out.note("Line %d was read as a link, though it has words where all others have numbers.", line)
	}
}

// surelyHeaded reports whether the ends are the only columns that are headed as such.
func (l linkList) surelyHeaded() bool {
	headed := headedPairs(l.headings)
	return len(headed) == 1 && headed[0].score > 0 && headed[0].columns == l.ends
}

func splitInteraction(cell []byte) (u, v []byte, ok bool) {
	u, rest, opened := bytes.Cut(cell, []byte(" ("))
	_, v, closed := bytes.Cut(rest, []byte(") "))
	if !opened || !closed || bytes.Contains(v, []byte(" (")) || bytes.HasPrefix(v, []byte("(")) {
		return nil, nil, false // brackets in a name would make it a guess
	}
	return u, v, true
}
