package graphio

import "errors"

// readDIMACS reads the graphs of the DIMACS challenges: a line "p kind nodes links", and
// lines "e u v" or "a u v weight". Lines that start with c are comments, and those with
// n or v describe nodes.
func (b *builder) readDIMACS() error {
	s := rowScanner{text: b.text, separator: blanks}
	declaredLinks := -1
	for s.scan() {
		if err := b.reachedRow(&s); err != nil {
			return err
		}
		var err error
		switch kind := string(s.cells[0]); {
		case oneOf(kind, "c n v d x"), s.atComment():
		case kind == "p":
			declaredLinks, err = b.readDIMACSProblem(&s)
		case declaredLinks < 0:
			err = b.errorAt(s.start, "links come before the line that starts with p")
		case kind == "e" || kind == "a":
			b.info.Directed = b.info.Directed || kind == "a"
			err = b.readDIMACSLink(s.cells[1:], s.start)
		case allDigits(kind): // as in the PACE challenges
			err = b.readDIMACSLink(s.cells, s.start)
		default:
			err = b.errorAt(s.start, "a line of DIMACS cannot start with %.40q", kind)
		}
		if err != nil {
			return err
		}
	}
	if declaredLinks < 0 {
		return errors.New(`a DIMACS file needs a line such as "p edge 10 12"`)
	}
	// Some files count each link in both directions, and some list it so.
	links := len(b.pairs) / 2
	switch {
	case links == declaredLinks:
	case links > declaredLinks, 2*links == declaredLinks:
		b.note("The file declares %s and lists %d.", plural(declaredLinks, "link"), links)
	default:
		return b.errorAt(len(b.text), "the file declares %s and ends after %d", plural(declaredLinks, "link"), links)
	}
	return nil
}

func (b *builder) readDIMACSProblem(s *rowScanner) (links int, err error) {
	if len(s.cells) < 4 {
		return 0, b.errorAt(s.start, "the line that starts with p needs a kind and the numbers of nodes and links")
	}
	if oneOf(string(s.cells[1]), "cnf wcnf sat") {
		return 0, notANetwork{errors.New("this is a DIMACS CNF formula, not a network")}
	}
	links, ok := plainNumber(s.cells[3])
	if !ok {
		return 0, b.errorAt(s.start, "%.40q is not a number of links", s.cells[3])
	}
	b.declared, err = b.declaredCount(s.cells[2], s.start)
	return links, err
}

func (b *builder) readDIMACSLink(cells [][]byte, offset int) error {
	if len(cells) < 2 {
		return b.errorAt(offset, "a link needs two nodes")
	}
	u, err := b.numbered(cells[0], b.declared, 0, offset)
	if err != nil {
		return err
	}
	v, err := b.numbered(cells[1], b.declared, 0, offset)
	if err != nil {
		return err
	}
	b.link(u, v)
	b.info.Weighted = b.info.Weighted || len(cells) > 2
	return nil
}
