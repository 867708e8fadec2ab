package graphio

import (
	"bytes"
	"strconv"
	"strings"
)

// blanks as a separator stands for any run of spaces and tabs.
const blanks = ' '

// A rowScanner splits a text into rows of cells without copying it. Unlike
// encoding/csv it also splits on runs of blanks, and allocates nothing.
type rowScanner struct {
	text      []byte
	separator byte
	// The current row is text[start:next].
	start, next int
	cells       [][]byte
	// unclosed reports that a quote in the row was never closed.
	unclosed bool
}

// scan advances to the next row that has a cell with something in it.
func (s *rowScanner) scan() bool {
	for s.next < len(s.text) {
		s.start, s.cells, s.unclosed = s.next, s.cells[:0], false
		if s.separator == blanks {
			s.splitOnBlanks()
		} else {
			s.splitOnSeparator()
		}
		for _, cell := range s.cells {
			if len(cell) > 0 {
				return true
			}
		}
	}
	return false
}

// line returns the current row's first line, as it is in the file.
func (s *rowScanner) line() []byte {
	line, _, _ := bytes.Cut(s.text[s.start:s.next], []byte("\n"))
	return bytes.TrimSpace(line)
}

func (s *rowScanner) splitOnBlanks() {
	text, i := s.text, s.next
	for i < len(text) && text[i] != '\n' {
		c := text[i]
		if c <= ' ' {
			i++
			continue
		}
		if c == '"' || c == '\'' {
			if cell, end, ok := s.quoted(i); ok {
				s.cells, i = append(s.cells, cell), end
				continue
			}
		}
		from := i
		for i < len(text) && text[i] > ' ' {
			i++
		}
		s.cells = append(s.cells, trimmed(text[from:i]))
	}
	s.next = min(i+1, len(text))
}

func (s *rowScanner) splitOnSeparator() {
	text, i := s.text, s.next
	for {
		for i < len(text) && text[i] == ' ' {
			i++
		}
		from := i
		cell, end, isQuoted := []byte(nil), i, false
		if i < len(text) && (text[i] == '"' || text[i] == '\'') {
			cell, end, isQuoted = s.quoted(i)
		}
		for i = end; i < len(text) && text[i] != s.separator && text[i] != '\n'; {
			i++
		}
		if !isQuoted {
			cell = trimmed(text[from:i])
		}
		if len(cell) > 3 && bytes.IndexByte(cell, 0xa0) >= 0 {
			cell = bytes.ReplaceAll(cell, []byte("\u00a0"), []byte(" "))
		}
		if s.cells, i = append(s.cells, cell), i+1; i > len(text) || text[i-1] == '\n' {
			s.next = min(i, len(text))
			return
		}
	}
}

// quoted reads the quoted cell that starts at from. It fails unless the closing
// quote ends the cell. Only a double quote between separators may span lines.
func (s *rowScanner) quoted(from int) (cell []byte, end int, ok bool) {
	// Bounding the search keeps a file of stray quotes linear.
	const longest, longestInApostrophes = 1 << 15, 200
	quote, escaped := s.text[from], false
	reach := longest
	if quote == '\'' {
		reach = longestInApostrophes
	}
	text := s.text[:min(len(s.text), from+reach)]
	for i := from + 1; i < len(text); i++ {
		switch c := text[i]; {
		case c == '\n' && (quote == '\'' || s.separator == blanks || isComment(s.text[s.start:])):
			i = len(text)
		case c == '\\' && i+1 < len(text) && text[i+1] == quote && !s.endsCell(i+2),
			c == quote && i+1 < len(text) && text[i+1] == quote:
			i, escaped = i+1, true
		case c == quote && s.endsCell(i+1):
			if cell = text[from+1 : i]; escaped {
				q := string(quote)
				cell = []byte(strings.NewReplacer(q+q, q, `\`+q, q).Replace(string(cell)))
			}
			return trimmed(cell), i + 1, true
		case c == quote:
			// A name such as "Weird Al" Yankovic, unless lines were swallowed.
			s.unclosed = s.unclosed || bytes.IndexByte(text[from:i], '\n') >= 0 || quote == '"' && (text[i-1] == s.separator)
			return nil, from, false
		}
	}
	s.unclosed = s.unclosed || quote == '"'
	return nil, from, false
}

func (s *rowScanner) endsCell(i int) bool {
	for s.separator != blanks && i < len(s.text) && s.text[i] == ' ' {
		i++
	}
	return i >= len(s.text) || s.text[i] == s.separator || s.text[i] == '\n' || s.separator == blanks && s.text[i] == '\t'
}

// trimmed drops white space, no-break spaces and stray byte-order marks.
func trimmed(cell []byte) []byte {
	if n := len(cell); n == 0 || cell[0]-'!' < 94 && cell[n-1]-'!' < 94 {
		return cell
	}
	return bytes.Trim(cell, " \t\n\f\u00a0\u200b\u202f\ufeff")
}

func isComment(line []byte) bool {
	for len(line) > 1 && (line[0] == ' ' || line[0] == '\t') {
		line = line[1:]
	}
	return len(line) > 0 && (line[0] == '#' || line[0] == '%' || line[0] == '/' && len(line) > 1 && line[1] == '/')
}

// number reads a cell with a decimal point or a decimal comma.
func number(cell string) (float64, bool) {
	if cell == "" || len(cell) > 400 || !strings.ContainsAny(cell[len(cell)-1:], "0123456789.") || strings.ContainsAny(cell, "xX_") {
		return 0, false
	}
	v, err := strconv.ParseFloat(strings.Replace(strings.Replace(cell, ",", ".", 1), "−", "-", 1), 64)
	return v, err == nil
}

func isNumber(cell string) bool {
	_, ok := number(cell)
	return ok
}
