package graphio

import (
	"bytes"
	"slices"
	"strings"
)

// separatorNames spells the separators as the setting does.
func separatorNames() map[byte]string {
	return map[byte]string{'\t': "tab", ';': "semicolon", '|': "bar", ',': "comma", blanks: "space", brackets: "brackets"}
}

// samples returns the text from an offset on, split at each separator that may be its own.
func (t *table) samples(from int) []*sample {
	samples := t.likelySamples(from)
	for separator, name := range separatorNames() {
		tried := slices.ContainsFunc(samples, func(s *sample) bool { return s.separator == separator })
		if name == t.options.Separator && !tried {
			s := t.takeSample(from, separator)
			s.score = onlyIfSet
			samples = append(samples, s)
		}
	}
	for _, s := range samples {
		s.scanSpread(t.text)
	}
	return samples
}

func (t *table) likelySamples(from int) []*sample {
	if t.converted {
		return []*sample{t.takeSample(from, ',')}
	}
	firstLine, _, _ := bytes.Cut(t.text, []byte("\n"))
	if hint, ok := bytes.CutPrefix(bytes.Trim(firstLine, `"`), []byte("sep=")); ok && len(hint) == 1 { // Excel's
		return []*sample{t.takeSample(max(from, len(firstLine)), hint[0])}
	}

	spaced := t.takeSample(from, blanks)
	rows := unmarked(spaced.rows)
	if len(rows) == 0 {
		return nil
	}
	sampled := t.text[rows[0].offset:]
	if !spaced.whole {
		sampled = t.text[rows[0].offset:spaced.rest]
	}
	var samples []*sample
	for _, separator := range []byte("\t;|,") {
		if bytes.IndexByte(sampled, separator) < 0 {
			continue
		}
		s := t.takeSample(from, separator)
		splits := func(r row) bool { return r.filled() >= 2 }
		switch {
		case count(unmarked(s.rows), splits) == 0:
			continue
		case blanksComeFirst(spaced, s):
			s.score = -10
		case share(s.laterHalf(), splits) >= 0.5:
			spaced.score = -12 // the blanks are inside names
		}
		samples = append(samples, s)
	}
	if bytes.IndexByte(sampled, ' ') >= 0 || len(samples) == 0 {
		samples = append(samples, spaced)
	}

	printed, listed := punctuatedShare(t.text, rows)
	if printed >= 0.75 {
		for _, s := range samples {
			s.score -= 10
		}
	}
	if printed >= 0.75 || listed >= 0.1 {
		s := t.takeSample(from, brackets)
		s.onlyNeighbours = printed < 0.75
		samples = append(samples, s)
	}
	return samples
}

// blanksComeFirst reports whether blanks part the first two cells, and another
// separator turns up only later, as the decimal comma in "1 2 0,5" does.
func blanksComeFirst(spaced, other *sample) bool {
	numbered := all(spaced.laterHalf(), func(r row) bool { return allDigits(r.cell(0)) && allDigits(r.cell(1)) })
	switch other.separator {
	case '\t':
		return numbered && slices.ContainsFunc(other.laterHalf(), func(r row) bool {
			return strings.Contains(r.cell(0)+r.cell(1), " ") || r.filled() < 2
		})
	case ',':
		return numbered || all(spaced.laterHalf(), func(r row) bool {
			return len(r.cells) >= 2 && !strings.Contains(r.cells[0]+r.cells[1], ",") && all(r.from(2), isNumber)
		})
	}
	return numbered
}
