package browsertest

import (
	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// Point is a place in the viewport, in CSS pixels.
type Point struct{ X, Y float64 }

// Box is a rectangle in the viewport, in CSS pixels.
type Box struct{ X, Y, Width, Height float64 }

// At returns the point at fractions fx and fy of the box's width and height.
func (b Box) At(fx, fy float64) Point { return Point{b.X + fx*b.Width, b.Y + fy*b.Height} }

// Box waits for an element that matches a CSS selector, and returns its bounds.
func (p *Page) Box(selector string) Box {
	p.tb.Helper()
	p.Wait("document.querySelector(%s)", selector)
	return Eval[Box](p, "document.querySelector(%s).getBoundingClientRect().toJSON()", selector)
}

// Hover moves the mouse.
func (p *Page) Hover(at Point) {
	p.tb.Helper()
	p.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, at.X, at.Y))
}

// Click moves the mouse and clicks its main button.
func (p *Page) Click(at Point) {
	p.tb.Helper()
	p.Drag(at)
}

// Drag presses the mouse at the first point and releases it at the last.
func (p *Page) Drag(path ...Point) {
	p.tb.Helper()
	send := func(kind input.DispatchMouseEventType, at Point, buttons int64) {
		Call(p, input.DispatchMouseEvent, input.DispatchMouseEventParams{
			Type: kind, X: at.X, Y: at.Y, Button: input.MouseButtonLeft, Buttons: buttons, ClickCount: 1,
		})
	}
	p.Hover(path[0])
	send(input.DispatchMouseEventTypeMousePressed, path[0], 1)
	for _, at := range path[1:] {
		send(input.DispatchMouseEventTypeMouseMoved, at, 1)
	}
	send(input.DispatchMouseEventTypeMouseReleased, path[len(path)-1], 0)
}

// Wheel turns the mouse wheel; positive dy scrolls down.
func (p *Page) Wheel(at Point, dy float64) {
	p.tb.Helper()
	p.Hover(at)
	// The typed parameters leave out a deltaX of 0, which Chromium insists on.
	Call(p, cdp.Command[map[string]any, cdp.Empty]{Method: input.CommandDispatchMouseEvent},
		map[string]any{"type": "mouseWheel", "x": at.X, "y": at.Y, "deltaX": 0, "deltaY": dy})
}

// Touch puts fingers down at the first set of points, moves them through the
// later sets, and lifts them.
func (p *Page) Touch(moments ...[]Point) {
	p.tb.Helper()
	kind := input.DispatchTouchEventTypeTouchStart
	for _, fingers := range moments {
		points := make([]*input.TouchPoint, len(fingers))
		for i, at := range fingers {
			points[i] = &input.TouchPoint{X: at.X, Y: at.Y, ID: new(float64(i))}
		}
		Call(p, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: kind, TouchPoints: points})
		kind = input.DispatchTouchEventTypeTouchMove
	}
	Call(p, input.DispatchTouchEvent, input.DispatchTouchEventParams{
		Type: input.DispatchTouchEventTypeTouchEnd, TouchPoints: []*input.TouchPoint{},
	})
}

// Press presses keys in turn, each named as in KeyboardEvent.key: "a", " ",
// "Tab", "ArrowLeft".
func (p *Page) Press(names ...string) {
	p.tb.Helper()
	for _, name := range names {
		events := kb.Encode(p.runeOf(name))
		down, up := *events[0], *events[len(events)-1]
		if len(events) == 3 {
			// Text carried by the key-down itself is dropped when the page cancels
			// the key, as on a real keyboard.
			down.Type = input.DispatchKeyEventTypeKeyDown
			down.Text = events[1].Text
		}
		Call(p, input.DispatchKeyEvent, down)
		Call(p, input.DispatchKeyEvent, up)
	}
}

func (p *Page) runeOf(name string) rune {
	p.tb.Helper()
	if runes := []rune(name); len(runes) == 1 {
		return runes[0]
	}
	for r, key := range kb.Keys {
		if key.Key == name {
			return r
		}
	}
	p.tb.Fatalf("no key is called %q", name)
	return 0
}

// Type presses the key of each character of text.
func (p *Page) Type(text string) {
	p.tb.Helper()
	for _, r := range text {
		p.Press(string(r))
	}
}

// Drop drags a file from the desktop onto the page.
func (p *Page) Drop(at Point, path string) {
	p.tb.Helper()
	data := &input.DragData{Items: []*input.DragDataItem{}, Files: []string{path}, DragOperationsMask: 1}
	for _, kind := range []input.DispatchDragEventType{
		input.DispatchDragEventTypeDragEnter, input.DispatchDragEventTypeDragOver, input.DispatchDragEventTypeDrop,
	} {
		Call(p, input.DispatchDragEvent, input.DispatchDragEventParams{Type: kind, X: at.X, Y: at.Y, Data: data})
	}
}
