package graphio

import (
	"bytes"
	"strings"
)

// A dotToken is a token of Graphviz's DOT language.
type dotToken struct {
	// kind is one of the constants below, or else the punctuation mark itself.
	kind   byte
	text   string
	offset int
}

const (
	dotEnd     = 0
	dotWord    = 'w' // a name, a number or a keyword
	dotString  = 's' // text in quotes, without them
	dotHTML    = 'h' // text in angle brackets, without them
	dotConnect = 'e' // -- or ->
)

func (t dotToken) isKeyword(word string) bool {
	return t.kind == dotWord && strings.EqualFold(t.text, word)
}

func (t dotToken) isID() bool { return t.kind == dotWord || t.kind == dotString || t.kind == dotHTML }

// A dotLexer has the current token, and where the next one is looked for.
type dotLexer struct {
	*builder
	token dotToken
	next  int
}

func (l *dotLexer) advance() error {
	if err := l.skipSpace(); err != nil {
		return err
	}
	rest := l.text[l.next:]
	l.token = dotToken{offset: l.next}
	switch {
	case len(rest) == 0:
		return nil
	case rest[0] == '"':
		return l.readString()
	case rest[0] == '<':
		return l.readHTML()
	case bytes.HasPrefix(rest, []byte("--")), bytes.HasPrefix(rest, []byte("->")):
		l.take(dotConnect, 2)
	case bytes.IndexByte([]byte("{}[];,:="), rest[0]) >= 0:
		l.take(rest[0], 1)
	case dotWordLength(rest) > 0:
		l.take(dotWord, dotWordLength(rest))
	default:
		return l.errorAt(l.next, "the DOT is broken: %q is out of place", rest[0])
	}
	return l.reached(l.next)
}

func (l *dotLexer) take(kind byte, length int) {
	l.token.kind = kind
	l.token.text = string(l.text[l.next : l.next+length])
	l.next += length
}

// dotWordLength measures a name or a number. As in Graphviz, "2b" is two words.
func dotWordLength(text []byte) int {
	isLetter := func(c byte) bool { return isASCIILetter(c) || c == '_' || c >= 0x80 }
	i := 0
	if isLetter(text[0]) {
		for i < len(text) && (isLetter(text[i]) || isDigit(text[i])) {
			i++
		}
		return i
	}
	if text[0] == '-' {
		i++
	}
	digits, points := 0, 0
	for ; i < len(text) && (isDigit(text[i]) || text[i] == '.' && points == 0); i++ {
		if text[i] == '.' {
			points++
		} else {
			digits++
		}
	}
	if digits == 0 {
		return 0
	}
	return i
}

func (l *dotLexer) skipSpace() error {
	for l.next < len(l.text) {
		rest := l.text[l.next:]
		switch {
		case rest[0] <= ' ':
			l.next++
		case rest[0] == '#', bytes.HasPrefix(rest, []byte("//")):
			line, _, _ := bytes.Cut(rest, []byte("\n"))
			l.next += len(line)
		case bytes.HasPrefix(rest, []byte("/*")):
			length := bytes.Index(rest[2:], []byte("*/"))
			if length < 0 {
				return l.errorAt(l.next, "a comment is never closed")
			}
			l.next += length + len("/**/")
		default:
			return nil
		}
	}
	return nil
}

// readString reads a quoted text, and those that + joins to it.
func (l *dotLexer) readString() error {
	var text []byte
	for {
		opening := l.next
		for l.next++; l.next < len(l.text) && l.text[l.next] != '"'; l.next++ {
			if l.text[l.next] != '\\' || l.next+1 == len(l.text) {
				text = append(text, l.text[l.next])
				continue
			}
			l.next++
			switch escaped := l.text[l.next]; escaped {
			case '"':
				text = append(text, '"')
			case '\n':
			default:
				text = append(text, '\\', escaped)
			}
		}
		if l.next == len(l.text) {
			return l.errorAt(opening, "a quote is never closed")
		}
		l.next++
		joined, err := l.skipPlus()
		if err != nil || !joined {
			l.token.kind = dotString
			l.token.text = string(text)
			return err
		}
	}
}

// skipPlus moves to the quote after a +, if one comes next.
func (l *dotLexer) skipPlus() (found bool, err error) {
	if err := l.skipSpace(); err != nil || !bytes.HasPrefix(l.text[l.next:], []byte("+")) {
		return false, err
	}
	l.next++
	if err := l.skipSpace(); err != nil {
		return false, err
	}
	if !bytes.HasPrefix(l.text[l.next:], []byte(`"`)) {
		return false, l.errorAt(l.next, "the DOT is broken: + needs a quoted text on each side")
	}
	return true, nil
}

func (l *dotLexer) readHTML() error {
	depth := 0
	for i := l.next; i < len(l.text); i++ {
		switch l.text[i] {
		case '<':
			depth++
		case '>':
			depth--
		}
		if depth == 0 {
			l.token.kind = dotHTML
			l.token.text = string(l.text[l.next+1 : i])
			l.next = i + 1
			return nil
		}
	}
	return l.errorAt(l.next, "a < is never closed")
}
