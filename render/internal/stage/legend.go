package stage

import (
	"image/color"
	"slices"
	"strings"

	"rsrlab/render/internal/theme"
	"rsrlab/render/internal/typeset"
)

// A Legend explains the colours and marks on a stage.
type Legend []legendEntry

type legendEntry struct {
	symbol legendSymbol
	// short stands in for name where room is scarce.
	name, short string
}

type legendSymbol int

// The symbols, in the order in which a legend lists them.
const (
	chosenLinkSymbol legendSymbol = iota
	cellLinkSymbol
	targetSymbol
	targetPatchSymbol
	absorbedSymbol
	absorbedPatchSymbol
	relinkedSymbol
	nodeSymbol
	cellSymbol
	supernodeSymbol
	clusterSymbol
	patchSymbol
	largestSymbol
	largestClusterSymbol
	largestPatchSymbol
	noSymbol
)

// Legend returns the legend for the stage's run and view.
func (s *Stage) Legend() Legend {
	run := s.player.Run()
	var l Legend
	add := func(symbol legendSymbol, name, short string) { l = append(l, legendEntry{symbol, name, short}) }
	if s.Tiled() {
		if run.AlongLinks() {
			add(cellLinkSymbol, "chosen link", "link")
		}
		add(targetPatchSymbol, "next target", "target")
		add(absorbedPatchSymbol, "to be absorbed", "absorbed")
		add(cellSymbol, "node", "node")
		add(patchSymbol, "one patch, one supernode; stronger is heavier", "one patch, one supernode")
		add(largestPatchSymbol, "the largest", "the largest")
		add(noSymbol, "the edges wrap around", "edges wrap")
		return l
	}
	if run.AlongLinks() {
		add(chosenLinkSymbol, "chosen link", "chosen link")
	}
	add(targetSymbol, "next target", "target")
	add(absorbedSymbol, "to be absorbed", "absorbed")
	if !run.Annealed() {
		add(relinkedSymbol, "re-linked", "re-linked")
	}
	add(nodeSymbol, "node", "node")
	switch {
	case s.view == Clusters:
		add(clusterSymbol, "one colour, one supernode", "supernodes")
		add(largestClusterSymbol, "the largest", "the largest")
	case run.MeanMass() != 1:
		add(supernodeSymbol, "supernode (area = mass)", "supernode")
		add(largestSymbol, "the largest", "the largest")
	default:
		add(supernodeSymbol, "supernode (area = nodes inside)", "supernode")
		add(largestSymbol, "the largest", "the largest")
	}
	if run.IsLattice() {
		add(noSymbol, "the edges wrap around", "edges wrap")
	}
	return l
}

// With returns one legend for two stages.
func (l Legend) With(other Legend) Legend {
	both := slices.Clone(l)
	for _, entry := range other {
		if !slices.ContainsFunc(l, func(e legendEntry) bool { return e.symbol == entry.symbol }) {
			both = append(both, entry)
		}
	}
	slices.SortStableFunc(both, func(a, b legendEntry) int { return int(a.symbol - b.symbol) })
	return both
}

// String lists the legend's names.
func (l Legend) String() string {
	var names []string
	for _, entry := range l {
		names = append(names, entry.name)
	}
	return strings.Join(names, ", ")
}

// An ArrangedLegend is a legend broken into rows.
type ArrangedLegend struct {
	size    float64
	rows    int
	entries []placedEntry
}

type placedEntry struct {
	symbol legendSymbol
	text   string
	x      float64
	row    int
}

// Lengths in a legend, as multiples of the size of its type.
const (
	legendRowHeight = 1.6
	symbolGap       = 0.45
	entryGap        = 1.15
)

// Arrange breaks the legend into rows of at most the given width, for type of
// the given size. It takes the short names if that saves a row.
func (l Legend) Arrange(width, size float64) ArrangedLegend {
	long := l.arrange(width, size, func(e legendEntry) string { return e.name })
	short := l.arrange(width, size, func(e legendEntry) string { return e.short })
	if short.rows < long.rows {
		return short
	}
	return long
}

func (l Legend) arrange(width, size float64, text func(legendEntry) string) ArrangedLegend {
	a := ArrangedLegend{size: size, rows: 1}
	x := 0.0
	for _, entry := range l {
		length := entry.symbol.room()*size + typeset.Width(typeset.Style{Size: size}, text(entry))
		if x > 0 && x+length > width {
			x = 0
			a.rows++
		}
		a.entries = append(a.entries, placedEntry{symbol: entry.symbol, text: text(entry), x: x, row: a.rows - 1})
		x += length + entryGap*size
	}
	return a
}

// Height returns the height of all rows.
func (a ArrangedLegend) Height() float64 { return float64(a.rows) * legendRowHeight * a.size }

// Paint draws the symbols, and calls write for each name: with its left end and
// the middle of its row.
func (a ArrangedLegend) Paint(p Painter, th *theme.Theme, left, top float64, write func(x, y float64, text string)) {
	colours := paletteOf(th)
	for _, entry := range a.entries {
		x := left + entry.x
		y := top + (float64(entry.row)+0.5)*legendRowHeight*a.size
		entry.symbol.paint(p, colours, float32(x), float32(y), float32(a.size))
		write(x+entry.symbol.room()*a.size, y, entry.text)
	}
}

// room returns the width of a symbol and the gap after it.
func (s legendSymbol) room() float64 {
	switch s {
	case noSymbol:
		return 0
	case clusterSymbol, patchSymbol:
		return 2.4 + symbolGap
	}
	return 1.1 + symbolGap
}

// paint draws a symbol from its left end.
func (s legendSymbol) paint(p Painter, colours *palette, left, y, size float32) {
	th := colours.theme
	unit := size / 17
	x := left + 0.55*size
	half := 0.47 * size
	outlinedSquare := func(width float32, c color.NRGBA) {
		p.Square(x, y, half, c)
		p.Square(x, y, half-width, colours.tints[loneCellTint])
	}
	switch s {
	case chosenLinkSymbol:
		p.Line(x-half, y, x+half, y, 4*unit, th.Target)
	case cellLinkSymbol:
		p.Line(x-0.7*half, y, x+0.7*half, y, 4*unit, th.Text)
	case targetSymbol:
		Target.Paint(p, th, x, y, 1.6*unit, 0.9*unit, 1)
	case absorbedSymbol:
		Absorbed.Paint(p, th, x, y, 3.8*unit, unit, 1)
	case relinkedSymbol:
		Relinked.Paint(p, th, x, y, 3.8*unit, unit, 1)
	case targetPatchSymbol:
		outlinedSquare(4*unit, th.Target)
	case absorbedPatchSymbol:
		outlinedSquare(2*unit, th.Absorbed)
	case nodeSymbol:
		p.Disc(x, y, 0.6*half, th.Node)
	case cellSymbol:
		outlinedSquare(unit, th.Border)
	case supernodeSymbol:
		p.Disc(x, y, half, colours.tints[firstClusterTint-1])
	case clusterSymbol:
		for i := range 3 {
			p.Disc(left+(0.4+0.8*float32(i))*size, y, 0.34*size, colours.tints[firstClusterTint+tint(i)])
		}
	case patchSymbol:
		for i, shade := range [...]int{3, 7, patchShades - 1} {
			p.Square(left+(0.4+0.8*float32(i))*size, y, 0.4*size, colours.tints[patchTint(shade, 2-i)])
		}
	case largestSymbol:
		p.Disc(x, y, half, th.Largest)
	case largestClusterSymbol:
		p.Disc(x, y, half, th.Largest)
		p.Disc(x, y, holeShare*half, th.Background)
	case largestPatchSymbol:
		p.Square(x, y, half, th.Largest)
	}
}
