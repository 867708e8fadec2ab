package graphio

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"math"
	"path"
	"slices"
	"strconv"
	"strings"
)

// The size of Excel's grid.
const (
	maxSheetRows    = 1 << 20
	maxSheetColumns = 1 << 14
)

// A workbook is an Office Open XML spreadsheet: a zip of XML parts.
type workbook struct {
	file
	parts []member
	// strings holds the texts that cells refer to by number, once a sheet has needed them.
	strings []string
}

func brokenWorkbook(err error) error {
	return fmt.Errorf("the workbook is damaged (%.200s); save the sheet as CSV", shortLine(err))
}

// listSheets returns a workbook's sheets as members, whose content is CSV.
func (f file) listSheets(parts []member) ([]member, error) {
	w := &workbook{file: f, parts: parts}
	targets := map[string]string{}
	err := w.walk("xl/_rels/workbook.xml.rels", func(token xml.Token) error {
		if e, ok := token.(xml.StartElement); ok && strings.HasSuffix(attribute(e, "Type"), "/worksheet") {
			target, absolute := strings.CutPrefix(attribute(e, "Target"), "/")
			if !absolute {
				target = path.Join("xl", target)
			}
			targets[attribute(e, "Id")] = target
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	var sheets []member
	err = w.walk("xl/workbook.xml", func(token xml.Token) error {
		e, ok := token.(xml.StartElement)
		if !ok || e.Name.Local != "sheet" {
			return nil
		}
		for _, a := range e.Attr {
			if target := targets[a.Value]; a.Name.Local == "id" && target != "" {
				sheets = append(sheets, member{name: attribute(e, "name"), sheet: true, content: func() ([]byte, error) { return w.sheetAsCSV(target) }})
			}
		}
		if len(sheets) > maxMembers {
			return tooManyMembers()
		}
		return nil
	})
	return sheets, err
}

// walk passes each token of a part to visit.
func (w *workbook) walk(part string, visit func(xml.Token) error) error {
	i := slices.IndexFunc(w.parts, func(m member) bool { return m.name == part })
	if i < 0 {
		return brokenWorkbook(fmt.Errorf("it lacks %.80q", part))
	}
	data, err := w.parts[i].content()
	if err != nil {
		return err
	}
	decoder := xml.NewDecoder(bytes.NewReader(data))
	depth := 0
	for tokens := 0; ; tokens++ {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return brokenWorkbook(err)
		}
		switch token.(type) {
		case xml.StartElement:
			depth++
		case xml.EndElement:
			depth--
		}
		if depth > maxNesting {
			return fmt.Errorf("the workbook's elements are nested deeper than the limit of %d", maxNesting)
		}
		if tokens%(1<<16) == 0 && w.ctx.Err() != nil {
			return w.ctx.Err()
		}
		if err := visit(token); err != nil {
			return err
		}
	}
}

// A textGatherer joins the runs of a cell's text, without formulas and phonetic guides.
type textGatherer struct {
	text               []byte
	inText, inPhonetic bool
}

func (g *textGatherer) see(token xml.Token) {
	switch t := token.(type) {
	case xml.StartElement:
		g.inText = t.Name.Local == "t" || t.Name.Local == "v"
		g.inPhonetic = g.inPhonetic || t.Name.Local == "rPh"
	case xml.EndElement:
		g.inText = false
		g.inPhonetic = g.inPhonetic && t.Name.Local != "rPh"
	case xml.CharData:
		if g.inText && !g.inPhonetic {
			g.text = append(g.text, t...)
		}
	}
}

func (g *textGatherer) take() string {
	text := string(g.text)
	g.text = g.text[:0]
	return text
}

func (w *workbook) sharedString(number string) (string, error) {
	if w.strings == nil {
		var g textGatherer
		err := w.walk("xl/sharedStrings.xml", func(token xml.Token) error {
			g.see(token)
			if end, ok := token.(xml.EndElement); ok && end.Name.Local == "si" {
				w.strings = append(w.strings, g.take())
			}
			return nil
		})
		if err != nil {
			return "", err
		}
	}
	i, ok := plainNumber(number)
	if !ok || i >= len(w.strings) {
		return "", brokenWorkbook(fmt.Errorf("a cell refers to text %.20q, which it lacks", number))
	}
	return w.strings[i], nil
}

// A sheetCell is a cell with something in it. Rows and columns count from 1.
type sheetCell struct {
	row, column int32
	text        string
	isText      bool
}

// A sheetReader gathers a sheet's cells.
type sheetReader struct {
	*workbook
	textGatherer
	cells       []sheetCell
	row, column int
	cellType    string
}

func (r *sheetReader) visit(token xml.Token) error {
	r.see(token)
	switch t := token.(type) {
	case xml.StartElement:
		r.move(t)
		if r.row > maxSheetRows || r.column > maxSheetColumns {
			return fmt.Errorf("the sheet is larger than the limit of %d rows and %d columns", maxSheetRows, maxSheetColumns)
		}
	case xml.EndElement:
		if t.Name.Local == "c" {
			return r.addCell(r.take())
		}
	}
	return nil
}

// move goes to the row or cell that an element starts. One without a reference is the next.
func (r *sheetReader) move(e xml.StartElement) {
	switch e.Name.Local {
	case "row":
		stated, _ := plainNumber(attribute(e, "r"))
		r.row = max(stated, r.row+1)
		r.column = 0
	case "c":
		stated := 0
		for _, letter := range attribute(e, "r") {
			if 'A' <= letter && letter <= 'Z' && stated <= maxSheetColumns {
				stated = 26*stated + int(letter-'A') + 1
			}
		}
		r.column = max(stated, r.column+1)
		r.cellType = attribute(e, "t")
		r.take()
	}
}

func (r *sheetReader) addCell(text string) (err error) {
	if text == "" {
		return nil
	}
	switch r.cellType {
	case "s":
		text, err = r.sharedString(text)
		if err != nil {
			return err
		}
	case "b":
		text = strconv.FormatBool(text == "1")
	}
	isText := r.cellType == "s" || r.cellType == "str" || r.cellType == "inlineStr"
	r.cells = append(r.cells, sheetCell{int32(max(r.row, 1)), int32(max(r.column, 1)), text, isText})
	return nil
}

// sheetAsCSV writes a sheet from its first used column on, with each row on the line of its number.
func (w *workbook) sheetAsCSV(part string) ([]byte, error) {
	r := sheetReader{workbook: w}
	if err := w.walk(part, r.visit); err != nil {
		return nil, err
	}
	left, right := int32(math.MaxInt32), int32(0)
	for _, c := range r.cells {
		left, right = min(left, c.column), max(right, c.column)
	}
	var out []byte
	row, column := int32(1), left
	pad := func(to int32) {
		for ; column < to; column++ {
			out = append(out, ',')
		}
	}
	for i, c := range r.cells {
		for ; row < c.row; row++ {
			out = append(out, '\n')
			column = left
		}
		pad(c.column)
		out = appendCell(out, c.text, c.isText)
		if i+1 == len(r.cells) || r.cells[i+1].row != row {
			pad(right)
		}
		// One long text can be shared by any number of cells.
		if err := w.budget.check(int64(len(out))); err != nil {
			return nil, err
		}
	}
	w.budget.used += int64(len(out))
	return out, nil
}

// appendCell appends a cell of CSV. A text goes in quotes, so that it is never taken for
// a comment or a missing value.
func appendCell(out []byte, cell string, isText bool) []byte {
	if !isText && !strings.ContainsAny(cell, ",\"\n") {
		return append(out, cell...)
	}
	out = append(out, '"')
	for i := range len(cell) {
		switch c := cell[i]; {
		case c == '"':
			out = append(out, '"', '"')
		case c < ' ':
			out = append(out, ' ')
		default:
			out = append(out, c)
		}
	}
	return append(out, '"')
}
