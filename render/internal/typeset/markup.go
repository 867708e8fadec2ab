package typeset

import "strings"

// joiner has no width. Between "_" or "^" and "{" it keeps them from being read as markup.
const joiner = "\u2060"

// Escape returns markup that reads as text does, to put a user's words inside a label.
func Escape(text string) string {
	return strings.ReplaceAll(text, "{", joiner+"{")
}

// piece is a stretch of markup: plain text (mark 0), or the inside of "_{…}" or "^{…}".
type piece struct {
	mark byte
	text string
}

// split cuts markup into its outermost pieces. An unclosed script is plain text.
func split(markup string) (pieces []piece) {
	start := 0
	for i := 0; i+1 < len(markup); i++ {
		if (markup[i] != '_' && markup[i] != '^') || markup[i+1] != '{' {
			continue
		}
		end := closingBrace(markup, i+1)
		if end < 0 {
			break
		}
		if i > start {
			pieces = append(pieces, piece{text: markup[start:i]})
		}
		pieces = append(pieces, piece{markup[i], markup[i+2 : end]})
		start = end + 1
		i = end
	}
	if start < len(markup) {
		pieces = append(pieces, piece{text: markup[start:]})
	}
	return pieces
}

func closingBrace(s string, open int) int {
	depth := 0
	for i := open; i < len(s); i++ {
		switch s[i] {
		case '{':
			depth++
		case '}':
			depth--
			if depth == 0 {
				return i
			}
		}
	}
	return -1
}

// Plain returns markup as one writes it in a text file, for screen readers and CSV:
// "M_{max}/N_{0}^{1/ν}" becomes "M_max/N_0^(1/ν)".
func Plain(markup string) string {
	var b strings.Builder
	for _, p := range split(markup) {
		if p.mark == 0 {
			b.WriteString(strings.ReplaceAll(p.text, joiner, ""))
			continue
		}
		b.WriteByte(p.mark)
		inner := Plain(p.text)
		if strings.ContainsAny(inner, "/+ ") {
			inner = "(" + inner + ")"
		}
		b.WriteString(inner)
	}
	return b.String()
}
