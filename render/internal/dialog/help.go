package dialog

import (
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/typeset"
	"rsrlab/render/internal/ui"
	"rsrlab/render/internal/words"
)

// Help is the dialog that lists the keys and explains the screen.
type Help struct {
	UI   *ui.UI
	Keys []KeyHelp
}

// KeyHelp is a line of the list of keys.
type KeyHelp struct{ Keys, Meaning string }

// Open shows the dialog.
func (d *Help) Open() {
	d.UI.OpenDialog(ui.Dialog{ID: "help", Title: "RSR Lab", Width: 640, Content: d.declare})
}

func (d *Help) declare(space *gfx.Rect) {
	u := d.UI
	u.Prose("help.what", space, u.Body(), "A random node, the target, merges with its neighbours into one supernode, again and again. "+
		"Part-way through, a giant appears. The panels average many such runs on much larger networks.")
	u.Heading(space, "Keys")
	d.declareKeys(space)
	for _, section := range helpSections() {
		u.Heading(space, section.heading)
		u.Prose("help."+section.heading, space, u.Body(), section.text)
	}
}

func (d *Help) declareKeys(space *gfx.Rect) {
	const lineHeight = 24
	u := d.UI
	columns := min(max(int(space.W/250), 1), 2)
	rows := (len(d.Keys) + columns - 1) / columns
	table := space.CutTop(lineHeight * float64(rows))
	for i, key := range d.Keys {
		cell := table.Column(i/rows, columns, 16)
		cell.Y += lineHeight * float64(i%rows)
		cell.H = lineHeight
		u.Describe("help."+key.Meaning, cell, typeset.Plain(key.Keys+": "+key.Meaning))
		u.Write(cell.CutLeft(92), u.Bold(13.5), key.Keys)
		u.Write(cell, u.Body(), key.Meaning)
	}
}

type helpSection struct{ heading, text string }

func helpSections() []helpSection {
	return []helpSection{
		{"The graph", "Point at a node to see what it would absorb, and click to make it the next target. Drag a node or the background; scroll or pinch to zoom. " +
			"After Tab has reached the graph, arrows choose a node, Enter picks it, I J K L move it, and Shift with an arrow pans."},
		{"The charts", "Point to read off values. Click a legend entry to hide its curve, or an axis's label to switch between linear and logarithmic. " +
			"Drag the edges of a collapse's shaded window."},
		{"The symbols", "x is the share of nodes that are left, and x_{c} its value at the transition. N* is the size that a network is made with, and N_{0} that of its largest " +
			"connected piece, which is what runs. At the transition the largest supernode grows as N_{0}^{D}, and 1/ν says how fast the transition narrows with size. " +
			"S is the gap between rescaled curves, in error bars: near 1, only chance separates them."},
		{"The regimes", scene.RegimeRule},
		{"Limits", "The stage draws up to " + words.Grouped(scene.MaxNodes) + " nodes and " + words.Grouped(scene.MaxLinks) + " links, or a lattice of " + words.Grouped(scene.MaxCells) + " nodes. " +
			"The panels take as many as memory allows."},
		{"Source", "The model and the published values are from Bizhani, Grassberger and Paczuski, Phys. Rev. E 84, 066111 (2011). Every curve is computed on this device."},
	}
}
