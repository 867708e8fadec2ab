package typeset

import (
	"fmt"
	"strings"
	"sync"
	"unicode"
)

// The size and place of scripts, in ems of what they are attached to.
const (
	scriptScale = 0.72
	subDrop     = 0.17
	superRise   = 0.38
	scriptGap   = 0.03
	stackSpread = 0.05 // parts a subscript from the superscript above it
)

// run is a text or a symbol at one size and place, in ems.
type run struct {
	text        string
	symbol      *symbol
	x, y, scale float64
}

type line struct {
	runs    []run
	width   float64
	missing []rune
}

type lineKey struct {
	text          string
	bold, literal bool
}

// cacheLimit bounds the memory of counters and read-outs, whose texts never repeat.
const cacheLimit = 4096

var shaped struct {
	sync.Mutex
	lines   map[lineKey]*line
	metrics map[bool]*metrics
}

func shape(st Style, text string) *line {
	key := lineKey{text, st.Bold, st.Literal}
	shaped.Lock()
	defer shaped.Unlock()
	if l, ok := shaped.lines[key]; ok {
		return l
	}
	if shaped.metrics == nil {
		shaped.metrics = map[bool]*metrics{false: newMetrics(false), true: newMetrics(true)}
	}
	if shaped.lines == nil || len(shaped.lines) >= cacheLimit {
		shaped.lines = map[lineKey]*line{}
	}
	l := &line{}
	m := shaped.metrics[st.Bold]
	if st.Literal {
		l.width = l.addText(m, text, run{scale: 1})
	} else {
		l.width = l.addMarkup(m, text, run{scale: 1})
	}
	shaped.lines[key] = l
	return l
}

// Missing returns the runes of text that would be drawn as escapes.
func Missing(text string) []rune {
	return append([]rune(nil), shape(Style{}, text).missing...)
}

// addMarkup appends markup starting at pen and returns the x where it ends.
func (l *line) addMarkup(m *metrics, markup string, pen run) float64 {
	pieces := split(markup)
	for i := 0; i < len(pieces); i++ {
		p := pieces[i]
		switch {
		case p.mark == 0:
			pen.x = l.addText(m, p.text, pen)
		case i+1 < len(pieces) && pieces[i+1].mark != 0 && pieces[i+1].mark != p.mark:
			// A subscript and a superscript in a row stand one above the other.
			i++
			pen.x = max(l.addScript(m, p, pen, stackSpread), l.addScript(m, pieces[i], pen, stackSpread))
		default:
			pen.x = l.addScript(m, p, pen, 0)
		}
	}
	return pen.x
}

func (l *line) addScript(m *metrics, p piece, pen run, spread float64) float64 {
	shift := superRise + spread
	if p.mark == '_' {
		shift = -subDrop - spread
	}
	gap := scriptGap * pen.scale
	return gap + l.addMarkup(m, p.text, run{x: pen.x + gap, y: pen.y + shift*pen.scale, scale: pen.scale * scriptScale})
}

// addText appends literal text starting at pen and returns the x where it ends.
func (l *line) addText(m *metrics, text string, pen run) float64 {
	var pending strings.Builder
	flush := func() {
		if pending.Len() > 0 {
			l.runs = append(l.runs, run{text: pending.String(), x: pen.x, y: pen.y, scale: pen.scale})
			pen.x += pen.scale * m.width(pending.String())
			pending.Reset()
		}
	}
	for _, r := range text {
		s := symbols[r]
		switch {
		case s != nil:
			flush()
			l.runs = append(l.runs, run{symbol: s, x: pen.x, y: pen.y, scale: pen.scale})
			pen.x += pen.scale * s.advance
		case unicode.Is(unicode.Cf, r): // formatting characters have no shape
		case unicode.IsGraphic(r) && m.glyph(r).index != 0:
			pending.WriteRune(r)
		case unicode.IsSpace(r):
			pending.WriteByte(' ')
		default:
			l.missing = append(l.missing, r)
			fmt.Fprintf(&pending, "[%U]", r)
		}
	}
	flush()
	return pen.x
}
