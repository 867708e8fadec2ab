package netfile

import (
	"cmp"
	"maps"

	"rsrlab/engine/param"
)

// Options settle what a file leaves ambiguous. With the zero value the reader
// decides on the evidence, or asks.
type Options struct {
	// These are the settings, and take the values that Params describes.
	Format, Columns, Header, Encoding string
	Separator, Skip, Index, Bipartite string
	Zeros, Missing, Comments, Member  string

	// Name is the file's name or address. Its extension is a hint, never more.
	Name string
	// Preview asks for a table's other readings too, each with its first rows.
	Preview bool
	// MaxBytes, if set, lowers the package's limit.
	MaxBytes int
	// Progress, if set, is told now and then what share of the work is done.
	Progress func(share float64) `json:"-"`
}

// MaxBytes bounds a file, and also what it unpacks to.
const MaxBytes = 2<<30 - 1

// Params describes the options that users set.
func Params() param.Table {
	choice := func(name, label, help string, choices ...string) param.Param {
		return param.Param{Name: name, Label: label, Help: help, Default: "auto", Kind: param.Choice, Choices: append([]string{"auto"}, choices...)}
	}
	text := func(name, label, help string) param.Param {
		return param.Param{Name: name, Label: label, Help: help, Kind: param.Text}
	}
	return param.Table{
		choice("format", "Format", "the network file's format",
			"edges", "csv", "matrix", "mtx", "pajek", "gml", "graphml", "gexf", "dot", "json",
			"adjlist", "neighbours", "tworows", "sif", "metis", "dimacs"),
		text("columns", "Columns", "the two columns that hold a link's ends, by number from 1 or by heading, such as 2,3"),
		choice("header", "Header row", "whether a table's first row holds headings", "yes", "no"),
		text("encoding", "Code page", "the code page of a file that is not Unicode, such as windows-1251"),
		choice("separator", "Separator", "what stands between a table's cells; brackets is for rows such as ('a', 'b')",
			"comma", "tab", "semicolon", "bar", "space", "brackets"),
		text("skip", "Lines to skip", "how many lines above a table are no part of it, such as a title or its size"),
		choice("index", "Row names", "whether a table's first column names or numbers its rows", "yes", "no"),
		choice("bipartite", "Two sets of ids", "whether a link's two ends are from separate sets of ids, such as users and items", "yes", "no"),
		choice("zeros", "Weight 0 is a link", "whether a row whose weight is 0 is a link", "yes", "no"),
		choice("missing", "NA means no node", "whether NA, NaN, NULL and None stand for a missing node, and are not names", "yes", "no"),
		choice("comments", "# starts a comment", "whether every line that starts with # or % is a comment", "yes", "no"),
		text("member", "File or sheet", "which file of an archive, or sheet of a workbook, to read"),
	}
}

// settings returns the field of each row of Params.
func (o *Options) settings() map[string]*string {
	return map[string]*string{
		"format": &o.Format, "columns": &o.Columns, "header": &o.Header, "encoding": &o.Encoding,
		"separator": &o.Separator, "skip": &o.Skip, "index": &o.Index, "bipartite": &o.Bipartite,
		"zeros": &o.Zeros, "missing": &o.Missing, "comments": &o.Comments, "member": &o.Member,
	}
}

// OptionsFrom returns the options in values of the Params table.
func OptionsFrom(v param.Values) Options {
	var o Options
	for name, field := range o.settings() {
		*field = v[name]
	}
	return o
}

// Values returns the settings as values of the Params table, with the defaults filled in.
func (o Options) Values() param.Values {
	values := Params().Defaults()
	for name, field := range o.settings() {
		values[name] = cmp.Or(*field, values[name])
	}
	return values
}

// Same reports whether two sets of options have the same settings.
func (o Options) Same(other Options) bool {
	return maps.Equal(o.Values(), other.Values())
}
