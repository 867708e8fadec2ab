package files

import (
	"slices"
	"strconv"
	"strings"

	"rsrlab/engine/graphio/netfile"
	"rsrlab/render/host"
	"rsrlab/render/internal/form"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/theme"
	"rsrlab/render/internal/typeset"
	"rsrlab/render/internal/ui"
	"rsrlab/render/internal/words"
)

const readingDialogID = "reading"

// A readingDialog shows how the latest file is read, and lets the user pick another way.
type readingDialog struct {
	*Files
	rows *form.Form
	// showsSettings says that the list of all settings is unfolded.
	showsSettings bool
	// firstColumn is the leftmost column in view.
	firstColumn int
	// picked is the column that the user pressed last, or −1.
	picked int
}

func (f *Files) openReadingDialog() {
	d := &readingDialog{Files: f, rows: form.New(f.UI, f.Host.Announce), picked: -1}
	f.UI.OpenDialog(ui.Dialog{ID: readingDialogID, Anchor: "open", Title: "How the file is read", Width: 600, Content: d.declare, Key: d.key})
}

func (d *readingDialog) declare(space *gfx.Rect) {
	u := d.UI
	if len(d.readings) == 0 {
		d.declareOutcome(space, "reading")
		space.CutTop(10)
		d.declareSettings(space)
		return
	}
	d.declareLead(space)
	d.declarePreview(space)
	if len(d.readings) > 1 {
		u.Heading(space, "Ways to read it, the likeliest first")
	} else {
		space.CutTop(6)
	}
	for i := range d.readings {
		d.declareReading(space, i)
		space.CutTop(6)
	}
	if d.problem == "" && d.network != nil {
		space.CutTop(2)
		u.Prose("reading.summary", space, ui.Literal(u.Small()), words.Clipped(strings.Join(d.network.Info.Summary(), " "), 1500))
		space.CutTop(6)
	}
	space.CutTop(4)
	actions := []ui.Action{{
		ID:     "reading.settings",
		Button: ui.Button{Label: "All settings", Toggle: true, On: d.showsSettings},
		Press:  func() { d.showsSettings = !d.showsSettings },
	}}
	if d.problem == "" {
		actions = slices.Insert(actions, 0, ui.Action{ID: "reading.done", Button: ui.Button{Label: "Done", Primary: true}, Press: u.CloseDialog})
	}
	u.Flow(space, actions...)
	if d.showsSettings {
		space.CutTop(12)
		d.declareSettings(space)
	}
}

// declareLead names the file, with the question or the problem if it has one.
func (d *readingDialog) declareLead(space *gfx.Rect) {
	u := d.UI
	name := words.Clipped(d.latest.Name, 60)
	switch {
	case d.problem != "" && d.ambiguous:
		u.Prose("reading.lead", space, ui.Literal(u.Body()), name+" is ambiguous. How should it be read?")
	case d.problem != "":
		u.Prose("reading.problem", space, u.Problem(), d.problem)
	default:
		u.Prose("reading.lead", space, ui.Literal(u.Body()), name)
	}
	space.CutTop(8)
}

func readingID(i int) string { return "reading." + strconv.Itoa(i+1) }

// shown returns the reading whose rows are in the table: the one that the user points at,
// or else the one that was taken or has failed, or else the likeliest.
func (d *readingDialog) shown() netfile.Reading {
	for _, applies := range []func(i int) bool{
		func(i int) bool { return d.UI.Focused(readingID(i)) },
		func(i int) bool { return d.UI.Hot(readingID(i)) },
		func(i int) bool { return d.readings[i].Taken },
		func(i int) bool { return d.readings[i].Problem != "" },
	} {
		for i, r := range d.readings {
			if applies(i) {
				return r
			}
		}
	}
	return d.readings[0]
}

// declareReading cuts a card with a reading's key, its counts and what it says.
func (d *readingDialog) declareReading(space *gfx.Rect, i int) {
	u := d.UI
	r := d.readings[i]
	counts := words.Counted(r.Nodes, "node") + ", " + words.Counted(r.Edges, "link")
	if r.Problem != "" {
		counts = "No network"
	}
	says := strings.ToUpper(r.Says[:1]) + r.Says[1:]
	if member := r.Values()["member"]; member != "" && !strings.Contains(says, words.Clipped(member, 20)) {
		says += ", in " + words.Clipped(member, 60)
	}
	const padding, keyWidth = 8.0, 42.0
	detail := ui.Literal(u.Small())
	card := space.CutTop(2*padding + 20 + ui.ParagraphHeight(detail, says, space.W-keyWidth-padding))

	id := readingID(i)
	control := host.Control{ID: id, Role: host.Toggle, Label: counts + ". " + says, Pressed: r.Taken}
	u.Add(card, ui.Widget{Control: control, Press: func() { d.choose(i) }})
	edge := u.Theme.Border
	if r.Taken {
		u.Fill(card, ui.Radius, u.Theme.Raised)
		edge = u.Theme.Muted
	}
	if u.Hot(id) {
		u.Fill(card, ui.Radius, theme.Fade(u.Theme.Text, 0.08))
	}
	u.Outline(card, ui.Radius, 1, edge)

	key := card.CutLeft(keyWidth).Centred(22, 22)
	u.Outline(key, 5, 1, u.Theme.Muted)
	u.Write(key, u.Small().Aligned(typeset.Center), strconv.Itoa(i+1))
	card.CutRight(padding)
	card.CutTop(padding)
	head := card.CutTop(20)
	u.Write(head, u.Bold(ui.TextSize), counts)
	if r.Taken {
		head.CutRight(4)
		u.Write(head, u.Small().Aligned(typeset.Right), "in use")
	}
	u.Paragraph(&card, detail, says)
}

// key picks a reading by its number.
func (d *readingDialog) key(e host.Key) bool {
	n, err := strconv.Atoi(e.Name)
	if err != nil || n < 1 || n > len(d.readings) {
		return false
	}
	d.choose(n - 1)
	return true
}

func (d *readingDialog) choose(i int) {
	d.picked = -1
	d.options = d.readings[i].Values()
	d.read()
}

func (d *readingDialog) declareSettings(space *gfx.Rect) {
	for _, p := range netfile.Params() {
		d.rows.Row(space, form.Row{Param: p, Value: d.options[p.Name], Set: func(text string) error {
			err := netfile.Params().Set(d.options, p.Name, strings.TrimSpace(text))
			if err == nil {
				d.read()
			}
			return err
		}})
	}
}
