package netfile

import (
	"slices"
	"strings"

	"rsrlab/engine/param"
)

// A Reading is one way to read a file.
type Reading struct {
	// Says describes it in words.
	Says string `json:"says"`
	// Flags select it, as in ["--columns", "2,3"].
	Flags []string `json:"flags"`
	// Nodes and Edges count the whole simple graph that it gives.
	Nodes int `json:"nodes"`
	Edges int `json:"edges"`

	// The rest is set only with Options.Preview.

	// Taken marks the reading that gave the network.
	Taken bool `json:"taken,omitempty"`
	// Problem says why the reading gives no network.
	Problem string   `json:"problem,omitempty"`
	Preview *Preview `json:"preview,omitempty"`
}

// A Preview is the top left corner of a table, as one reading sees it.
type Preview struct {
	// Headings is empty if the table has none.
	Headings []string   `json:"headings"`
	Rows     [][]string `json:"rows"`
	// Width counts the table's columns, which may be more than Rows holds.
	Width int `json:"width"`
	// Ends are the two columns, from 0, that hold a link's ends. It is empty if the
	// table is no list of links.
	Ends []int `json:"ends"`
}

// Values returns the settings that select the reading, as values of the Params table.
func (r Reading) Values() param.Values {
	values := Params().Defaults()
	for flag := range slices.Chunk(r.Flags, 2) {
		values[strings.TrimPrefix(flag[0], "--")] = flag[len(flag)-1]
	}
	return values
}
