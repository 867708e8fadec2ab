package ui

import (
	"slices"
	"strconv"
	"testing"

	"rsrlab/render/host"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/theme"
)

// form is a button that opens a long list, a slider and a text box.
type form struct {
	*UI
	chosen []int
	number float64
	text   string
}

func newForm() *form {
	f := &form{UI: New(), text: "old"}
	f.Theme = theme.Dark()
	f.send()
	return f
}

func (f *form) send(events ...host.Event) {
	f.Declare(400, 300, 1, f.declare)
	for _, e := range events {
		f.Handle(e)
		f.Declare(400, 300, 1, f.declare)
	}
}

func (f *form) declare() {
	f.Button("open", gfx.Rect{X: 10, Y: 10, W: 100, H: 30}, Button{Label: "Open"}, f.openList)
	f.Slider("number", gfx.Rect{X: 10, Y: 50, W: 215, H: SliderHeight},
		Slider{Label: "x", Max: 10, Step: 0.5, Value: f.number, Set: func(v float64) { f.number = v }})
	f.Field("text", gfx.Rect{X: 10, Y: 100, W: 100, H: 30}, "Text", f.text, func(s string) { f.text = s })
	f.DeclareDialog()
}

func (f *form) openList() {
	f.OpenDialog(Dialog{ID: "list", Name: "List", Width: 200, Content: func(space *gfx.Rect) {
		for i := range 30 {
			f.Row("row"+strconv.Itoa(i), space, Item{Label: "Row"}, func() { f.chosen = append(f.chosen, i) })
		}
	}})
}

func drag(x0, y0, x1, y1 float64) []host.Event {
	return []host.Event{
		host.Pointer{Phase: host.Down, X: x0, Y: y0},
		host.Pointer{Phase: host.Move, X: x1, Y: y1},
		host.Pointer{Phase: host.Up, X: x1, Y: y1},
	}
}

func keys(names ...string) (events []host.Event) {
	for _, name := range names {
		events = append(events, host.Key{Name: name})
	}
	return events
}

func TestAPressCountsOnlyIfReleasedOnTheButton(t *testing.T) {
	f := newForm()
	f.send(drag(20, 20, 300, 20)...)
	if f.InDialog() {
		t.Error("a press that slid off the button counted")
	}
	f.send(drag(20, 20, 25, 22)...)
	if !f.InDialog() {
		t.Error("a click did not count")
	}
}

func TestSliderFollowsPointerAndKeysWithinItsRange(t *testing.T) {
	f := newForm()
	for _, c := range []struct {
		events []host.Event
		want   float64
	}{
		{drag(20, 80, 117.5, 80), 5},
		{drag(20, 80, 399, 200), 10},
		{[]host.Event{host.Focus{ID: "number", Visible: true}, host.Key{Name: "ArrowLeft"}}, 9.5},
		{[]host.Event{host.Input{ID: "number", Value: "NaN"}}, 9.5},
		{keys("Home", "ArrowLeft"), 0},
	} {
		f.send(c.events...)
		if f.number != c.want {
			t.Errorf("after %v: got %v, want %v", c.events, f.number, c.want)
		}
	}
}

func TestTextIsCommittedByEnterOrLeavingAndDroppedByEscape(t *testing.T) {
	for end, want := range map[string]string{"Enter": "né", "Tab": "né", "Escape": "old"} {
		f := newForm()
		f.send(keys("Tab", "Tab", "Tab")...)
		f.send(host.Text{Text: "néé"})
		f.send(keys("Backspace", end, "Tab")...)
		if f.text != want {
			t.Errorf("%s: got %q, want %q", end, f.text, want)
		}
	}
}

func TestDialogTakesFocusAndGivesItBack(t *testing.T) {
	f := newForm()
	f.send(keys("Tab", "Enter")...)
	if !f.Focused("row0") {
		t.Fatalf("the focus is on %q, want the dialog's first row", f.focus)
	}
	if slices.ContainsFunc(f.Controls(nil, 1), func(c host.Control) bool { return c.ID == "open" }) {
		t.Error("a control under the dialog can still be reached")
	}
	f.send(host.Key{Name: "Tab", Shift: true})
	if last, _ := f.BoundsOf("row29"); last.Bottom() > 300 {
		t.Errorf("the focused row was not scrolled into view: %v", last)
	}
	f.send(keys("Escape")...)
	if f.InDialog() || !f.Focused("open") {
		t.Errorf("open = %v with the focus on %q, want closed and on the opener", f.InDialog(), f.focus)
	}
}

func TestDraggingAListScrollsItWithoutChoosing(t *testing.T) {
	f := newForm()
	f.openList()
	f.send(drag(200, 250, 200, 250-2*RowHeight)...)
	f.send(drag(200, 30, 200, 30)...)
	if !slices.Equal(f.chosen, []int{2}) {
		t.Errorf("got rows %v, want [2]", f.chosen)
	}
}
