package graphio

import (
	"bytes"
	"regexp"
)

// splitOnPunctuation splits a line as programs print tuples and lists. Brackets
// around the whole line, or around all that follows "name:", are dropped. Inner ones
// keep a name together:
//
//	('oak', 'elm'),      oak | elm
//	0: [1, 2]            0 | 1 | 2
//	(0, 0) (1, 0) {}     (0, 0) | (1, 0)
//	0 1;                 0 | 1
func (s *rowScanner) splitOnPunctuation() {
	line, _, _ := bytes.Cut(s.text[s.next:], []byte("\n"))
	s.next = min(s.next+len(line)+1, len(s.text))
	line = bytes.TrimRight(bytes.TrimSpace(line), ",; ")
	if len(line) == 0 {
		return
	}
	if name, rest, ok := cutName(line); ok {
		s.addItem(name)
		line = rest
	}
	line = unwrapped(line)
	for len(line) > 0 {
		length := itemLength(line)
		if length > 0 && line[0] != '{' {
			s.addItem(line[:length])
		}
		line = line[max(length, 1):]
	}
}

func (s *rowScanner) addItem(item []byte) {
	if last := len(item) - 1; last > 0 && isQuote(item[0]) && item[last] == item[0] {
		s.addQuoted(item[1:last])
	} else {
		s.add(item)
	}
}

// cutName splits "name: rest", where the colon may have a blank before it.
func cutName(line []byte) (name, rest []byte, ok bool) {
	name = line[:itemLength(line)]
	rest = bytes.TrimSpace(line[len(name):])
	if bare, found := bytes.CutSuffix(name, []byte(":")); found {
		return bare, rest, true
	}
	rest, ok = bytes.CutPrefix(rest, []byte(":"))
	return name, bytes.TrimSpace(rest), ok
}

func isOpening(c byte) bool { return c == '(' || c == '[' || c == '{' }
func isClosing(c byte) bool { return c == ')' || c == ']' || c == '}' }

// unwrapped drops the brackets around a line, and those of an outer list that starts
// or ends on it.
func unwrapped(line []byte) []byte {
	surplus := bytes.Count(line, []byte("[")) - bytes.Count(line, []byte("]"))
	if surplus > 0 {
		line = bytes.TrimPrefix(line, []byte("["))
	} else if surplus < 0 {
		line = bytes.TrimSuffix(line, []byte("]"))
	}
	if len(line) > 1 && isOpening(line[0]) && isClosing(line[len(line)-1]) && itemLength(line) == len(line) {
		return line[1 : len(line)-1]
	}
	return line
}

// itemLength is the distance to the first blank or comma outside brackets and quotes.
func itemLength(text []byte) int {
	depth := 0
	var openQuote byte
	for i, c := range text {
		switch {
		case openQuote != 0:
			if c == openQuote {
				openQuote = 0
			}
		case isQuote(c) && (i == 0 || depth > 0):
			openQuote = c
		case isOpening(c):
			depth++
		case isClosing(c):
			depth--
		case depth <= 0 && (c <= ' ' || c == ','):
			return i
		}
	}
	return len(text)
}

// punctuatedShare is the share of some rows that look like the examples of
// splitOnPunctuation, or like "a b,c,d".
func punctuatedShare(text []byte, rows []row) (printed, listed float64) {
	var lines [][]byte
	for _, r := range rows[:min(len(rows), 50)] {
		line, _, _ := bytes.Cut(text[r.offset:], []byte("\n"))
		lines = append(lines, bytes.TrimSpace(line))
	}
	hasPunctuation := func(line []byte) bool { return bytes.ContainsAny(line, "([:;,") && bytes.ContainsAny(line, "([ \t") }
	if count(lines, hasPunctuation) == 0 {
		return 0, 0
	}
	printedLine := regexp.MustCompile(`^(?:[(\[].*[)\]](?:\s+(?:\{.*\}|[-\d.e]+))?[,;]?|(?:"[^"]*"|'[^']*'|[^\s,;:]+) ?:(?:\s.*)?|[^\s,;]+(?:[ \t]+[^\s,;]+)+ ?[,;]|[^\s,;]+(?:, ?[^\s,;]+)+;)$`)
	listedLine := regexp.MustCompile(`^[^\s,]+\s+[^\s,]+(?:, ?[^\s,]+)+$`)
	return share(lines, printedLine.Match), share(lines, listedLine.Match)
}

// oneTupleALine breaks up a Python list of tuples that is printed on one line.
func oneTupleALine(text []byte) []byte {
	list := bytes.TrimSpace(text)
	if !bytes.HasPrefix(list, []byte("[(")) || !bytes.HasSuffix(list, []byte(")]")) || bytes.Contains(list, []byte("\n")) {
		return text
	}
	var lines []byte
	for list = list[1 : len(list)-1]; len(list) > 0; {
		length := itemLength(list)
		if length > 0 {
			lines = append(lines, list[:length]...)
			lines = append(lines, '\n')
		}
		list = list[max(length, 1):]
	}
	return lines
}
