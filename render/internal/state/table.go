package state

import (
	"slices"
	"sync"

	"rsrlab/engine/graphio/netfile"
	"rsrlab/engine/param"
	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/tour"
)

// Limits of the viewer, which are narrower than the command line's.
const (
	// MaxPanels is how many figures fit beside the stage.
	MaxPanels = 4
	// MaxSizes is how many ensemble sizes one chart can tell apart.
	MaxSizes = 8
)

// Table returns the viewer's parameters, in the order that addresses use.
func Table() param.Table {
	table := param.Model()
	for i := range table {
		switch table[i].Name {
		case "n":
			table[i].Max = scene.MaxCells
		case "sizes":
			table[i].Max = 1e8
		}
	}
	return slices.Concat(table, netfile.Params(), viewerRows())
}

// sharedTable is a Table that nobody changes.
var sharedTable = sync.OnceValue(Table)

func viewerRows() param.Table {
	return param.Table{
		{Name: "file", Label: "Local file", Help: "the fingerprint of a local network, which a link cannot carry", Kind: param.Text},
		{Name: "compare", Label: "Compare", Help: "what differs in a second run beside the first, as name:value,…, such as rule:link", Kind: param.Text},
		{Name: "pick", Label: "Picked targets", Help: "targets chosen by hand, as step:node,step:node", Kind: param.Text},
		{Name: "t", Label: "Step", Help: "the step that is shown", Default: "0", Kind: param.Int, Max: 1e9},
		{Name: "play", Label: "Play", Help: "whether the run is playing", Default: "1", Kind: param.Bool},
		{Name: "speed", Label: "Speed", Help: "steps a second; 0 starts slowly and speeds up", Default: "0", Kind: param.Float, Max: 10_000},
		{
			Name: "view", Label: "View", Help: "the merged graph, or the original one coloured by cluster",
			Default: "supernodes", Kind: param.Choice, Choices: []string{"supernodes", "clusters"},
		},
		{Name: "panels", Label: "Panels", Help: "up to four figures beside the stage, or none", Default: "m_max,collapse", Kind: param.Text},
		{Name: "figure", Label: "Figure", Help: "a figure that fills the window", Kind: param.Text},
		{Name: "collapse", Label: "Collapse", Help: "collapse settings, as figure.name:value,…", Kind: param.Text},
		{Name: "toggled", Label: "Chart switches", Help: "switched axes and legend entries, as figure.switch,…", Kind: param.Text},
		{
			Name: "precision", Label: "Precision, %", Help: "computing stops at this standard error of the largest mass, in per cent",
			Default: "2", Kind: param.Float, Min: 0.1, Max: 50,
		},
		{Name: "theme", Label: "Theme", Help: "the colours", Default: "auto", Kind: param.Choice, Choices: []string{"auto", "dark", "light"}},
		{
			Name: "embed", Label: "Embed", Help: "a bare, large-type layout for slides; 1 means both",
			Default: "0", Kind: param.Choice, Choices: []string{"0", "1", "stage", "figure", "both"},
		},
		{Name: "text", Label: "Text size", Help: "the size of type and marks", Default: "1", Kind: param.Float, Min: 0.75, Max: 2},
		{Name: "stops", Label: "Stops", Help: "the steps at which a clicker halts in an embed", Kind: param.IntList, Max: 1e9},
		{Name: "loop", Label: "Loop", Help: "start again after the last step", Default: "0", Kind: param.Bool},
		{Name: "tour", Label: "Tour", Help: "the tour's chapter; 0 for none", Default: "0", Kind: param.Int, Max: float64(len(tour.Chapters))},
	}
}
