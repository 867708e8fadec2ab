package graphio

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// A table can often be read in several ways. The reader proposes each plausible layout:
//
//	separator (separators.go) × first line (start.go) × header (header.go) × form
//
// where the form is a list of links in two columns (pairs.go), a matrix (matrix.go), a
// list of neighbours (lists.go, neighbours.go) or a table of nodes (nodetable.go).
//
// Each clue in a sample of the rows adds points to a layout or takes them away. A point
// is meant as a factor of about two in the odds. The numbers were set by judgement, and
// are held in check by TestRandomGraphsInEveryLayout. The user's settings strike out the
// layouts that they contradict, and choose.go decides among the rest.
const (
	// clearLead is the lead with which a layout is taken without asking.
	clearLead = 3.0
	// safeLead is the lead below which a note names the runner-up.
	safeLead = 7.0
	// leastScore is what a layout needs to be taken at all, unless settings call for it.
	leastScore = -2.0
	// onlyIfSet is the score of a layout that nothing but a setting speaks for.
	onlyIfSet = -100.0
)

// The values that most settings take.
const (
	auto = "auto"
	yes  = "yes"
	no   = "no"
)

func yesOrNo(holds bool) string {
	if holds {
		return yes
	}
	return no
}

// A table is a text of rows and cells, with the layouts proposed for it.
type table struct {
	*source
	// layouts are in the order of their scores, the highest first.
	layouts   []*layout
	rowCounts map[*sample]int
}

// A form reads the rows of a body as a network.
type form interface {
	describe() string
	read(out *builder) error
}

// A layout is one way to read a table.
type layout struct {
	form     form
	body     *body
	settings settings
	score    float64
}

// settings are the options that bear on a table's layout. Of a layout, an empty one
// does not apply; of the user's, it is left to the reader.
type settings struct{ format, columns, header, separator, skip, index, bipartite, zeros string }

// A namedSetting is a field of settings, with its name in Params.
type namedSetting struct {
	name  string
	value *string
}

// list returns the settings in the order in which they are best given as advice.
func (s *settings) list() []namedSetting {
	return []namedSetting{
		{"columns", &s.columns}, {"format", &s.format}, {"header", &s.header}, {"bipartite", &s.bipartite},
		{"zeros", &s.zeros}, {"skip", &s.skip}, {"separator", &s.separator}, {"index", &s.index},
	}
}

func settingsOf(o Options) settings {
	s := settings{o.Format, o.Columns, o.Header, o.Separator, o.Skip, o.Index, o.Bipartite, o.Zeros}
	for _, setting := range s.list() {
		if *setting.value == auto {
			*setting.value = ""
		}
	}
	if s.format == "csv" {
		s.format = "edges"
	}
	return s
}

// allow reports whether the user's settings leave a layout standing.
func (s settings) allow(l *layout) bool {
	agree := func(wanted, actual string) bool { return wanted == "" || actual == "" || wanted == actual }
	has := l.settings
	return (s.columns == "" || s.columns == has.columns) && (s.bipartite != yes || has.bipartite == yes) &&
		agree(s.format, has.format) && agree(s.header, has.header) && agree(s.separator, has.separator) && agree(s.skip, has.skip) &&
		agree(s.index, has.index) && agree(s.bipartite, has.bipartite) && agree(s.zeros, has.zeros)
}

// suffice reports whether the settings and the evidence together speak for a layout.
func (s settings) suffice(l *layout) bool {
	return l.score >= leastScore || s.columns != "" || s.format != "" && l.settings.columns == "" ||
		s != settings{} && l.body.columnCount() == 2
}

func (b *body) newLayout(format string, score float64) *layout {
	return &layout{body: b, score: score, settings: settings{
		format:    format,
		header:    yesOrNo(b.header != nil),
		separator: separatorNames()[b.separator],
		skip:      strconv.Itoa(b.skip),
	}}
}

// propose adds a layout whose form has no settings of its own.
func (t *table) propose(b *body, format string, f form, evidence float64) {
	if b.size != nil {
		evidence += b.loneSizeEvidence()
	} else if b.skip > 0 {
		evidence -= 4 // a row of any length can be data here, so a title is less likely
	} else if b.titled && strings.Count(b.data[0].cell(0), " ") > 1 {
		evidence -= 6 // but that is a sentence
	}
	proposal := b.newLayout(format, b.score+min(b.headerScore, 6)+evidence)
	proposal.form = f
	proposal.settings.index = no
	t.layouts = append(t.layouts, proposal)
}

// loneSizeEvidence weighs the line above a list of neighbours as its number of rows.
func (b *body) loneSizeEvidence() float64 {
	if b.whole && b.size[0] == len(b.data) && len(b.data) > 3 && len(b.size) <= 2 {
		return 2
	}
	return onlyIfSet
}

func newTable(s *source) (*table, error) {
	t := &table{source: s, rowCounts: map[*sample]int{}}
	for _, sample := range t.samples(0) {
		for _, start := range t.starts(sample) {
			t.proposeLayouts(start)
		}
	}
	if err := t.proposeSkipped(); err != nil {
		return nil, err
	}
	if len(t.layouts) == 0 {
		return nil, notANetwork{errors.New("the file holds no links, only headings or comments")}
	}
	slices.SortStableFunc(t.layouts, func(a, b *layout) int { return cmp.Compare(b.score, a.score) })
	return t, t.ctx.Err()
}

func (t *table) proposeLayouts(s *start) {
	for _, b := range s.bodies() {
		if t.knownHeader != "" && (s.skip > 0 || !t.fitsKnownHeader(b)) {
			continue
		}
		if b.header == nil && b.headerScore == onlyIfSet && t.options.Header != no {
			continue
		}
		if !b.onlyNeighbours {
			t.proposeMatrices(b)
		}
		if b.header != nil && b.headerScore <= -12 && t.options.Header != yes {
			continue // it cannot come close, and weighing it would take as long again
		}
		t.proposeAdjacencyLists(b)
		if b.onlyNeighbours && t.options.Separator != "brackets" {
			continue
		}
		t.proposeLinks(b)
		t.proposeNeighbourRows(b)
		t.proposeTwoRows(b)
		t.proposeNodeTable(b)
	}
}

// fitsKnownHeader reports whether a body agrees with what the JSON says. A bare list of
// lists may still start with headings, if they are unmistakable.
func (t *table) fitsKnownHeader(b *body) bool {
	if t.knownHeader == yes {
		b.headerScore = 14
		return b.header != nil
	}
	b.titled = false
	return b.header == nil || b.headerScore >= 12 && !countsUp(b.header.cells, 0)
}

// proposeSkipped adds the layouts below the lines that the user skips, unless the
// evidence has already suggested them.
func (t *table) proposeSkipped() error {
	wanted := settingsOf(t.options)
	if wanted.skip == "" {
		return nil
	}
	skip, ok := plainNumber(wanted.skip)
	if !ok {
		return fmt.Errorf("skip must be a number of lines, not %.40q", wanted.skip)
	}
	if slices.ContainsFunc(t.layouts, func(l *layout) bool { return wanted.allow(l) && l.score > onlyIfSet/2 }) {
		return nil
	}
	t.layouts = slices.DeleteFunc(t.layouts, wanted.allow)
	for _, s := range t.samples(offsetOfLine(t.text, skip)) {
		t.proposeLayouts(&start{sample: s, rows: s.rows, skip: skip, score: s.score})
	}
	return nil
}

// describe says in words how a layout reads the table, with whatever sets it apart from others.
func (l *layout) describe(others []*layout) string {
	differs := func(setting func(settings) string) bool {
		return slices.ContainsFunc(others, func(other *layout) bool { return setting(other.settings) != setting(l.settings) })
	}
	says := l.form.describe()
	if l.settings.zeros == yes && differs(func(s settings) string { return s.zeros }) {
		says += ", also those of weight 0"
	}
	if l.settings.bipartite == no && l.settings.format == "edges" && slices.ContainsFunc(others, func(o *layout) bool {
		return o.settings.format == "edges" && o.settings.bipartite == yes
	}) {
		says += ", as one set of ids"
	}
	if differs(func(s settings) string { return s.separator }) {
		says += ", split at each " + map[bool]string{false: l.settings.separator, true: "blank, comma or bracket"}[l.body.separator == brackets]
	}
	switch {
	case l.body.size != nil:
		says += ", below a line that gives the size"
	case l.body.skip > 0:
		says += ", below " + plural(l.body.skip, "skipped line")
	}
	switch {
	case !differs(func(s settings) string { return s.header }):
	case l.body.header != nil:
		says += ", with the first row as a header"
	default:
		says += ", with no header"
	}
	return says
}
