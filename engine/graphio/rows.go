package graphio

import (
	"bytes"
	"strings"
)

// Two separators stand for more than their own character.
const (
	// blanks is any run of spaces and tabs.
	blanks = ' '
	// brackets is the punctuation of printed tuples and lists; see splitOnPunctuation.
	brackets = '('
)

// A rowScanner splits a text into rows of cells without copying it. Unlike
// encoding/csv it also splits on runs of blanks, and allocates nothing.
type rowScanner struct {
	text      []byte
	separator byte
	// onlyPlainSpaces, if set, spares searching each cell for no-break spaces.
	onlyPlainSpaces bool
	// The current row is text[start:next].
	start, next int
	// cells holds at most maxCells + 1 of them.
	cells [][]byte
	// quotedCells has bit i set if cell i, of the first 64, was in quotes.
	quotedCells uint64
	// unclosed reports that a quote in the row was never closed.
	unclosed bool
}

// scan advances to the next row that has a cell with something in it.
func (s *rowScanner) scan() bool {
	for s.scanLine() {
		for _, cell := range s.cells {
			if len(cell) > 0 {
				return true
			}
		}
	}
	return false
}

// scanLine advances to the next row, which may be empty.
func (s *rowScanner) scanLine() bool {
	if s.next >= len(s.text) {
		return false
	}
	s.start = s.next
	s.cells = s.cells[:0]
	s.quotedCells = 0
	s.unclosed = false
	switch s.separator {
	case blanks:
		s.splitOnBlanks()
	case brackets:
		s.splitOnPunctuation()
	default:
		s.splitOnSeparator()
	}
	return true
}

// scanData advances to the next row that is neither empty nor a comment.
func (s *rowScanner) scanData() bool {
	for s.scan() {
		if !s.atComment() {
			return true
		}
	}
	return false
}

func (s *rowScanner) atComment() bool { return isComment(s.text[s.start:]) }

// line returns the current row's first line, as it is in the file.
func (s *rowScanner) line() []byte {
	line, _, _ := bytes.Cut(s.text[s.start:s.next], []byte("\n"))
	return bytes.TrimSpace(line)
}

// content returns the cells before a trailing comment, networkx's {attributes} or
// trailing empty cells.
func (s *rowScanner) content() [][]byte {
	cells := s.cells
	if s.separator == blanks {
		for i := 2; i < len(cells); i++ {
			if !s.wasQuoted(i) && (isComment(cells[i]) || bytes.HasPrefix(cells[i], []byte("{"))) {
				cells = cells[:i]
			}
		}
	}
	for len(cells) > 0 && len(cells[len(cells)-1]) == 0 {
		cells = cells[:len(cells)-1]
	}
	return cells
}

func (s *rowScanner) wasQuoted(cell int) bool { return s.quotedCells>>cell&1 != 0 }

func (s *rowScanner) add(cell []byte) {
	if len(s.cells) <= maxCells {
		s.cells = append(s.cells, cell)
	}
}

func (s *rowScanner) addQuoted(cell []byte) {
	s.quotedCells |= 1 << len(s.cells)
	s.add(cell)
}

func isQuote(c byte) bool { return c == '"' || c == '\'' }

func (s *rowScanner) splitOnBlanks() {
	text := s.text
	i := s.next
	for i < len(text) && text[i] != '\n' {
		if text[i] <= ' ' {
			i++
			continue
		}
		if isQuote(text[i]) {
			if cell, end, ok := s.quoted(i); ok {
				s.addQuoted(cell)
				i = end
				continue
			}
		}
		from := i
		for i < len(text) && text[i] > ' ' {
			i++
		}
		s.add(trimmed(text[from:i]))
	}
	s.next = min(i+1, len(text))
}

func (s *rowScanner) splitOnSeparator() {
	text, separator := s.text, s.separator
	for i := s.next; ; i++ {
		for i < len(text) && text[i] == ' ' {
			i++
		}
		from := i
		var cell []byte
		isQuoted := false
		if i < len(text) && isQuote(text[i]) {
			cell, i, isQuoted = s.quoted(i)
		}
		for i < len(text) && text[i] != separator && text[i] != '\n' {
			i++
		}
		if !isQuoted {
			cell = trimmed(text[from:i])
		}
		if !s.onlyPlainSpaces && mayHoldNoBreakSpace(cell) {
			cell = bytes.ReplaceAll(cell, []byte("\u00a0"), []byte(" "))
		}
		if isQuoted {
			s.addQuoted(cell)
		} else {
			s.add(cell)
		}
		if i == len(text) || text[i] == '\n' {
			s.next = min(i+1, len(text))
			return
		}
	}
}

// quoted reads the quoted cell that starts at from. It fails unless the closing
// quote ends the cell. Only a double quote between separators may span lines.
func (s *rowScanner) quoted(from int) (cell []byte, end int, ok bool) {
	// Bounding the search keeps a file of stray quotes linear.
	const longest, longestInApostrophes = 1 << 15, 200
	quote := s.text[from]
	reach := longest
	if quote == '\'' {
		reach = longestInApostrophes
	}
	text := s.text[:min(len(s.text), from+reach)]
	escaped := false
	for i := from + 1; i < len(text); i++ {
		c := text[i]
		if c == '\n' && (quote == '\'' || s.separator == blanks || s.atComment()) {
			break
		}
		quoteFollows := i+1 < len(text) && text[i+1] == quote
		switch {
		case quoteFollows && (c == quote || c == '\\' && !s.endsCell(i+2)):
			escaped = true
			i++
		case c == quote && s.endsCell(i+1):
			cell = text[from+1 : i]
			if escaped {
				cell = unescaped(cell, string(quote))
			}
			return trimmed(cell), i + 1, true
		case c == quote:
			// This is a name such as "Weird Al" Yankovic, unless the search ran over a
			// line's end, or into the quote that opens the next cell.
			if bytes.IndexByte(text[from:i], '\n') >= 0 || quote == '"' && text[i-1] == s.separator {
				s.unclosed = true
			}
			return nil, from, false
		}
	}
	if quote == '"' {
		s.unclosed = true
	}
	return nil, from, false
}

// unescaped undoes both ways to write a quote inside quotes: CSV's "" and R's \".
func unescaped(cell []byte, quote string) []byte {
	return []byte(strings.NewReplacer(quote+quote, quote, `\`+quote, quote).Replace(string(cell)))
}

func (s *rowScanner) endsCell(i int) bool {
	for s.separator != blanks && i < len(s.text) && s.text[i] == ' ' {
		i++
	}
	if i >= len(s.text) {
		return true
	}
	c := s.text[i]
	return c == s.separator || c == '\n' || s.separator == blanks && c == '\t'
}

func isVisibleASCII(c byte) bool { return '!' <= c && c <= '~' }

// trimmed drops white space, no-break spaces and stray byte-order marks.
func trimmed(cell []byte) []byte {
	if len(cell) == 0 || isVisibleASCII(cell[0]) && isVisibleASCII(cell[len(cell)-1]) {
		return cell
	}
	return bytes.Trim(cell, " \t\n\f\u00a0\u200b\u202f\ufeff")
}

// mayHoldNoBreakSpace looks for the last of its two bytes in UTF-8.
func mayHoldNoBreakSpace(text []byte) bool { return bytes.IndexByte(text, 0xa0) >= 0 }

func isComment(line []byte) bool {
	for len(line) > 1 && (line[0] == ' ' || line[0] == '\t') {
		line = line[1:]
	}
	if len(line) == 0 || isDigit(line[0]) {
		return false
	}
	doubled := len(line) > 1 && line[1] == line[0]
	return line[0] == '#' || line[0] == '%' || doubled && (line[0] == '/' || line[0] == '`') // or Markdown's fence
}

// isTag tells a name such as #tag from the start of a comment.
func isTag(cell []byte) bool { return len(cell) > 1 && cell[1] > ' ' && cell[1] != cell[0] }
