// Package graphio reads network files as people download and save them, and
// writes coarse-grained graphs.
//
// Formats are told apart by content. Whatever the reader assumed or dropped is
// in Info. Where the evidence leaves two graphs about equally likely, it asks
// instead: see ReadingsOf.
package graphio

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"rsrlab/engine/graphio/netfile"
)

// The limits on a file. Below them, time and memory are linear in its size.
const (
	// MaxBytes bounds a file, and also what it unpacks to.
	MaxBytes   = netfile.MaxBytes
	maxNodes   = 200_000_000 // that a file may declare
	maxCells   = 5_000_000   // in a row
	maxNesting = 200
)

// Read reads a file's content, which it does not change. An error names the line
// and the cause, or the settings that would settle an ambiguity.
func Read(ctx context.Context, data []byte, o Options) (*Network, error) {
	if o.MaxBytes == 0 {
		o.MaxBytes = MaxBytes
	}
	o, err := checked(o)
	if err != nil {
		return nil, err
	}
	if len(data) > o.MaxBytes {
		return nil, TooLarge(o.MaxBytes)
	}
	f := file{ctx: ctx, options: o, name: o.Name, member: o.Member, budget: newUnpackBudget(len(data), o.MaxBytes)}
	r, err := f.read(data)
	if err != nil {
		return nil, err
	}
	return &r.Network, nil
}

// checked returns options whose choices are spelled as Params does.
func checked(o Options) (Options, error) {
	values := o.values()
	for _, p := range Params() {
		canonical, err := p.Parse(values[p.Name])
		if err != nil {
			return o, err
		}
		values[p.Name] = canonical
	}
	out := OptionsFrom(values)
	out.Name = o.Name
	out.Preview = o.Preview
	out.MaxBytes = o.MaxBytes
	out.Progress = o.Progress
	return out, nil
}

// A source is the text of one file.
type source struct {
	file
	text []byte // UTF-8, with "\n" ending lines
	// notes are what was assumed in getting the text.
	notes     []string
	lineCount int
	// knownHeader is yes or no if the table came from JSON, which tells. It then has no title.
	knownHeader string
}

// readText reads a file that is not packed.
func (f file) readText(data []byte) (*result, error) {
	s := &source{file: f}
	if err := s.decode(data); err != nil {
		return nil, err
	}
	format := f.options.Format
	if f.converted {
		return s.readTable()
	}
	if format == auto {
		var err error
		format, err = s.sniff()
		if err != nil {
			return nil, err
		}
	}
	b := s.newBuilder()
	b.info.Format = format
	var err error
	switch format {
	case "mtx":
		err = b.readMatrixMarket()
	case "pajek":
		err = b.readPajek()
	case "gml":
		err = b.readGML()
	case "graphml", "gexf":
		err = b.readXML()
	case "dot":
		err = b.readDOT()
	case "metis":
		err = b.readMETIS()
	case "dimacs":
		err = b.readDIMACS()
	case "json":
		return s.readJSON()
	default:
		// The format of a table also says how to read one that is written as JSON.
		if format != auto && s.isJSON() {
			return s.readJSON()
		}
		s.text = oneTupleALine(s.text)
		s.lineCount = 0
		return s.readTable()
	}
	if err != nil {
		return nil, err
	}
	return b.finish()
}

// hasExtension reports whether the file's name ends in one of some extensions, which
// are parted by spaces.
func (f file) hasExtension(extensions string) bool {
	return oneOf(extensionOf(f.name), extensions)
}

// extensionOf returns the lower-case extension of a file or address, not counting
// those of compression.
func extensionOf(name string) string {
	name, _, _ = strings.Cut(strings.ToLower(name), "?")
	for _, part := range slices.Backward(strings.Split(name, ".")[1:]) {
		if !oneOf(part, "gz bz2 xz zst") {
			return part
		}
	}
	return ""
}

// notANetwork marks the error for a file that is something else, as against a broken network.
type notANetwork struct{ error }

func plural(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
