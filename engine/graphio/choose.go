package graphio

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

const (
	// mostReadings bounds the readings that are counted and offered.
	mostReadings = 6
	// Counting a reading means reading the whole file. Beyond these sizes in bytes, that
	// is done only to settle a close call, and not for a note or a preview.
	countForNote    = 1 << 18
	countForPreview = 1 << 23
)

// An outcome is what reading a table in one layout gave.
type outcome struct {
	*layout
	result *result
	err    error
}

// readTable reads any table in the layout that clearly wins, or asks.
func (s *source) readTable() (*result, error) {
	t, err := newTable(s)
	if err != nil {
		return nil, err
	}
	wanted := settingsOf(s.options)
	standing := slices.DeleteFunc(slices.Clone(t.layouts), func(l *layout) bool { return !wanted.allow(l) })
	if len(standing) == 0 {
		return nil, t.withPreview(t.contradiction(wanted), nil, t.try(t.layouts[0]))
	}

	best := t.try(standing[0])
	rivals := t.distinct([]outcome{best}, within(standing, clearLead)[1:])
	if err := s.ctx.Err(); err != nil {
		return nil, err
	}
	switch {
	case len(rivals) > 1, best.err == nil && !wanted.suffice(best.layout):
		return nil, t.ask(rivals, wanted)
	case best.err != nil:
		return nil, t.withPreview(best.err, nil, best)
	}
	t.keepReleasedNumbering(best)
	t.noteRunnerUp(best, within(standing, safeLead)[len(within(standing, clearLead)):], wanted)
	if s.options.Preview {
		best.result.Info.Readings = t.previews(best.layout, best)
	}
	return best.result, nil
}

// keepReleasedNumbering serves a table whose first line is "n n m" or "0,1". Earlier releases
// read that as a link. Where that happens to give the same graph, shared links rely on the
// order in which it numbers the nodes.
func (t *table) keepReleasedNumbering(best outcome) {
	list, isList := best.form.(linkList)
	if !isList {
		return
	}
	sizeIsLoop := len(list.size) > 1 && list.size[0] == list.size[1]
	headerIsLink := list.header != nil && countsUp(list.header.cells, 0) && list.column(0).whole()
	if !sizeIsLoop && !headerIsLink {
		return
	}
	list.body = (&start{sample: list.sample}).newBody(list.sample.rows)
	list.declared = 0
	released := t.try(&layout{form: list, body: list.body})
	if released.err == nil && released.result.sameGraph(best.result) {
		best.result.Graph = released.result.Graph
		best.result.Names = released.result.Names
	}
}

// within returns the layouts that the first leads by less than some points.
func within(layouts []*layout, lead float64) []*layout {
	end := slices.IndexFunc(layouts, func(l *layout) bool { return l.score <= layouts[0].score-lead })
	if end < 0 {
		return layouts
	}
	return layouts[:end]
}

func (t *table) try(l *layout) outcome {
	out := t.newBuilder()
	if note := l.body.skipNote(); note != "" {
		out.note("%s", note)
	}
	if header := l.body.header; header != nil && l.settings.format != "matrix" && !l.body.namesEnds(*header, l.body.data, true) {
		out.note("Line %d was taken for the header.", t.lineAt(header.offset))
	}
	if err := l.form.read(out); err != nil {
		return outcome{layout: l, err: err}
	}
	result, err := out.finish()
	return outcome{layout: l, result: result, err: err}
}

// distinct adds to some outcomes those of the layouts that give yet another graph.
func (t *table) distinct(outcomes []outcome, layouts []*layout) []outcome {
	for _, l := range layouts[:min(len(layouts), 2*mostReadings)] {
		if len(outcomes) == mostReadings || t.ctx.Err() != nil {
			break
		}
		next := t.try(l)
		if next.err == nil && !slices.ContainsFunc(outcomes, func(o outcome) bool { return o.err == nil && o.result.sameGraph(next.result) }) {
			outcomes = append(outcomes, next)
		}
	}
	return outcomes
}

// ask returns the error that offers the outcomes that are networks.
func (t *table) ask(outcomes []outcome, wanted settings) error {
	cause := "it is unclear how to read this table"
	if err := outcomes[0].err; err != nil {
		cause = err.Error() + ". Or else"
		outcomes = outcomes[1:]
	}
	readings := t.readings(outcomes, wanted)
	err := offer(cause, readings)
	if t.options.Preview {
		return t.withPreview(err, nil, outcomes...)
	}
	return err
}

// offer returns an error that lists some readings in one line.
func offer(cause string, readings []Reading) error {
	var choices []string
	for _, r := range readings[:min(len(readings), 3)] {
		choices = append(choices, fmt.Sprintf("%s for %s (%s, %s)", asSettings(r.Flags), r.Says, plural(r.Nodes, "node"), plural(r.Edges, "link")))
	}
	if len(readings) > len(choices) {
		choices = append(choices, fmt.Sprintf("one of %d more", len(readings)-len(choices)))
	}
	return &readingsError{fmt.Errorf("%s: set %s", cause, strings.Join(choices, "; or ")), readings}
}

// asSettings spells flags in words that also hold for the address and the viewer's controls.
func asSettings(flags []string) string {
	var parts []string
	for flag := range slices.Chunk(flags, 2) {
		parts = append(parts, strings.TrimPrefix(flag[0], "--")+" to "+flag[1])
	}
	return strings.Join(parts, " and ")
}

func (t *table) readings(outcomes []outcome, wanted settings) []Reading {
	var layouts []*layout
	for _, o := range outcomes {
		layouts = append(layouts, o.layout)
	}
	var readings []Reading
	for _, o := range outcomes {
		r := Reading{Says: o.describe(layouts), Flags: t.flags(o.layout, wanted)}
		if o.err != nil {
			r.Problem = o.err.Error()
		} else {
			r.Nodes, r.Edges = o.result.Info.Nodes, o.result.Info.Edges
		}
		readings = append(readings, r)
	}
	return readings
}

// flags returns the user's settings and the fewest more with which a layout clearly wins.
func (t *table) flags(l *layout, wanted settings) []string {
	needed := l.settings
	if !wanted.allow(l) {
		wanted = settings{}
	}
	given := wanted.list()
	for i, setting := range slices.Backward(needed.list()) {
		if *given[i].value != "" {
			*setting.value = *given[i].value
			continue
		}
		value := *setting.value
		*setting.value = ""
		if !t.clearlySelects(needed, l) {
			*setting.value = value
		}
	}
	// A setting can call up layouts that the evidence alone did not, so the advice is tried.
	if !t.selectsAfresh(needed, l) {
		needed = l.settings
	}
	flags := []string{}
	for _, setting := range needed.list() {
		if *setting.value != "" {
			flags = append(flags, "--"+setting.name, *setting.value)
		}
	}
	return append(flags, flagsFor(t.options, "encoding", "missing", "comments", "member")...)
}

// flagsFor returns the flags for those of some settings that the user has set.
func flagsFor(o Options, names ...string) []string {
	var flags []string
	values, defaults := o.values(), Params().Defaults()
	for _, name := range names {
		if values[name] != defaults[name] {
			flags = append(flags, "--"+name, values[name])
		}
	}
	return flags
}

func (t *table) clearlySelects(s settings, l *layout) bool {
	return s.suffice(l) && !slices.ContainsFunc(t.layouts, func(other *layout) bool {
		return other != l && other.score > l.score-clearLead && s.allow(other)
	})
}

// selectsAfresh reports whether a layout would clearly win if the user gave some settings.
func (t *table) selectsAfresh(s settings, l *layout) bool {
	again := *t.source
	values := again.options.values()
	for _, setting := range s.list() {
		values[setting.name] = *setting.value
	}
	again.options = OptionsFrom(values)
	fresh, err := newTable(&again)
	if err != nil {
		return false
	}
	i := slices.IndexFunc(fresh.layouts, s.allow)
	return i >= 0 && fresh.layouts[i].settings == l.settings && fresh.clearlySelects(s, fresh.layouts[i])
}

// noteRunnerUp names the likeliest other reading, if it is not far behind.
func (t *table) noteRunnerUp(best outcome, behind []*layout, wanted settings) {
	behind = slices.DeleteFunc(slices.Clone(behind), func(l *layout) bool { return l.settings.format == "nodes" })
	if len(t.text) <= countForNote {
		outcomes := t.distinct([]outcome{best}, behind[:min(len(behind), 3)])
		behind = nil
		for _, o := range outcomes[1:] {
			behind = append(behind, o.layout)
		}
	}
	if len(behind) > 0 {
		info := &best.result.Info
		info.Notes = append(info.Notes, fmt.Sprintf("Less likely, the table holds %s. For that, set %s.",
			behind[0].describe([]*layout{best.layout}), asSettings(t.flags(behind[0], wanted))))
	}
}

// contradiction explains why the user's settings leave no layout.
func (t *table) contradiction(wanted settings) error {
	likeliest := t.layouts[0].body
	if _, ok := likeliest.parseColumns(wanted.columns); wanted.columns != "" && !ok {
		return fmt.Errorf("columns must be two different headings or numbers from 1 to %d, such as 1,2, not %.40q", likeliest.columnCount(), wanted.columns)
	}
	var flags []string
	for _, setting := range wanted.list() {
		if *setting.value != "" {
			flags = append(flags, setting.name, shortened(*setting.value))
		}
	}
	return errors.New("this table cannot be read by setting " + asSettings(flags))
}
