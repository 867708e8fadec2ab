package graphio

import (
	"iter"
	"slices"
)

// A frame is a table in JSON, in any of the orients that pandas writes.
type frame struct {
	// headings is nil for a bare list of lists.
	headings []string
	// index holds the rows' names, if they matter.
	index []jsonValue
	rows  iter.Seq[[]jsonValue]
}

func findFrame(root jsonValue, top jsonObject) (frame, bool) {
	switch data := top.get("data"); {
	case root.isArray():
		return frameOfRows(root.elements(), root.first()), true
	case data.isArray() && top.get("columns").isArray(): // split
		f := frameOfRows(data.elements(), data.first())
		for heading := range top.get("columns").elements() {
			f.headings = append(f.headings, heading.text())
		}
		f.index = slices.Collect(top.get("index").elements())
		return f, true
	case data.isArray() && data.first().isObject(): // table
		return frameOfRows(data.elements(), data.first()), true
	case len(top.keys) == 1 && top.get("edge_index").isArray():
		return frameOfRows(top.values[0].elements(), top.values[0].first()), true
	case len(top.keys) == 0:
		return frame{}, false
	}
	inner := top.values[0].object()
	// An object with the same keys inside and outside is a matrix, which holdsNeighbours takes.
	isMatrix := slices.Equal(top.keys, inner.keys) && all(inner.values, func(v jsonValue) bool { return isEntry(v.text()) })
	switch {
	case isMatrix:
		return frame{}, false
	case holdsRecords(top, inner): // index
		return frameOfRows(slices.Values(top.values), top.values[0]), true
	case holdsColumns(top): // columns, which is pandas' default
		return frameOfColumns(top), true
	}
	return frame{}, false
}

// holdsRecords reports whether an object has a record under each row's number.
func holdsRecords(top, first jsonObject) bool {
	sameKeys := func(v jsonValue) bool { return slices.Equal(v.object().keys, first.keys) }
	return all(top.keys, allDigits[string]) && len(first.keys) >= 2 && len(first.keys) < len(top.keys) && all(first.values, jsonValue.isScalar) &&
		all(top.values[:min(len(top.values), 100)], sameKeys)
}

// holdsColumns reports whether an object has equally long columns under its keys, none
// of which is named in them, as a node would be.
func holdsColumns(top jsonObject) bool {
	if len(top.keys) < 2 || len(top.keys) > 200 {
		return false
	}
	rowKeys := top.values[0].object().keys
	length := len(valuesOf(top.values[0]))
	for _, column := range top.values {
		values := valuesOf(column)
		if len(values) != length || length == 0 || values[0].isObject() || !slices.Equal(column.object().keys, rowKeys) {
			return false
		}
		isKey := func(v jsonValue) bool { return slices.Contains(top.keys, v.text()) }
		if column.isArray() && slices.ContainsFunc(values[:min(length, 1000)], isKey) && len(headedPairs(top.keys)) == 0 {
			return false
		}
	}
	if rowKeys != nil {
		return all(rowKeys, allDigits[string])
	}
	return len(headedPairs(top.keys)) > 0 && !all(top.keys, func(key string) bool { return len(key) == 1 && len(top.keys) > 3 }) &&
		len(top.keys) <= length
}

func valuesOf(v jsonValue) []jsonValue {
	if v.isObject() {
		return v.object().values
	}
	return slices.Collect(v.elements())
}

// frameOfRows makes a frame of lists, or of records with the first one's keys.
func frameOfRows(rows iter.Seq[jsonValue], first jsonValue) frame {
	headings := first.object().keys
	headings = headings[:min(len(headings), maxSheetColumns)]
	return frame{headings: headings, rows: func(yield func([]jsonValue) bool) {
		for r := range rows {
			if !yield(cellsOf(r, headings)) {
				return
			}
		}
	}}
}

func cellsOf(r jsonValue, headings []string) []jsonValue {
	if !r.isObject() {
		return slices.Collect(r.elements())
	}
	record := r.object()
	if slices.Equal(record.keys, headings) {
		return record.values
	}
	// Looking up each key of a wide record would take quadratic time.
	cells := make([]jsonValue, min(len(headings), 200))
	for c := range cells {
		cells[c] = record.get(headings[c])
	}
	return cells
}

func frameOfColumns(top jsonObject) frame {
	var columns [][]jsonValue
	for _, column := range top.values {
		columns = append(columns, valuesOf(column))
	}
	return frame{headings: top.keys, rows: func(yield func([]jsonValue) bool) {
		for i := range columns[0] {
			var cells []jsonValue
			for _, column := range columns {
				cells = append(cells, column[i])
			}
			if !yield(cells) {
				return
			}
		}
	}}
}

// readFrame writes a frame as CSV, so that its readings are weighed as any table's are.
func (s *source) readFrame(f frame) (*result, error) {
	var text []byte
	if f.headings != nil {
		if f.index != nil {
			text = append(text, ',')
		}
		for _, heading := range f.headings {
			text = appendCell(text, heading, true)
			text = append(text, ',')
		}
		text = endRow(text)
	}
	i := 0
	for cells := range f.rows {
		if i < len(f.index) {
			cells = slices.Insert(cells, 0, f.index[i])
		}
		for _, cell := range cells {
			cell = idOf(cell)
			text = appendCell(text, cell.text(), cell.isString())
			text = append(text, ',')
		}
		text = endRow(text)
		if err := s.budget.check(int64(len(text))); err != nil {
			return nil, err
		}
		i++
	}
	table := &source{file: s.file, text: text, notes: s.notes}
	table.converted = true
	table.knownHeader = yesOrNo(f.headings != nil)
	r, err := table.readTable()
	if err == nil {
		r.Info.Format = "json"
	}
	return r, err
}

// endRow puts a line's end in place of the comma after its last cell.
func endRow(text []byte) []byte {
	if last := len(text) - 1; last >= 0 && text[last] == ',' {
		text = text[:last]
	}
	return append(text, '\n')
}
