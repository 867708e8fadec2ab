package app

import (
	"strconv"
	"strings"

	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/ui"
)

func (a *App) body() gfx.Style  { return gfx.Style{Size: ui.TextSize, Color: a.theme().Text} }
func (a *App) small() gfx.Style { return gfx.Style{Size: ui.SmallSize, Color: a.theme().Muted} }

func (a *App) bold(size float64) gfx.Style {
	return gfx.Style{Size: size, Bold: true, Color: a.theme().Text}
}

// alarmed is the style of a problem, which may quote the user.
func (a *App) alarmed() gfx.Style {
	return gfx.Style{Size: ui.TextSize, Color: a.theme().Problem, Literal: true}
}

// literal marks a style for text that may hold a user's words.
func literal(s gfx.Style) gfx.Style {
	s.Literal = true
	return s
}

// grouped writes a count with commas between its thousands.
func grouped(n int) string {
	text := strconv.Itoa(n)
	for i := len(text) - 3; i > 0; i -= 3 {
		text = text[:i] + "," + text[i:]
	}
	return text
}

func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return grouped(n) + " " + noun + "s"
}

// sentence ends an error's text with a full stop. Its first letter stays as it is,
// since that is often a parameter's name.
func sentence(err error) string {
	text := strings.ReplaceAll(err.Error(), "\n", "; ")
	if strings.HasSuffix(text, "?") {
		return text
	}
	return text + "."
}

// clipped shortens a user's text, which may be of any length.
func clipped(text string, most int) string {
	if runes := []rune(text[:min(len(text), 4*most+4)]); len(runes) > most {
		return string(runes[:most]) + "…"
	}
	return text
}
