package runview

import (
	"math"
	"strings"

	"rsrlab/render/host"
	"rsrlab/render/internal/stage"
	"rsrlab/render/internal/ui"
)

// pointer is what the mouse, the fingers and the keyboard are doing on a stage.
type pointer struct {
	// mouse is where the mouse is, if hovering is set.
	mouse    ui.Point
	hovering bool
	// hovered is under the mouse; chosen was tapped, or reached by keys.
	hovered, chosen int32
	byKeys          bool

	// pressed holds the place of each finger or button that is down, and start where
	// the latest went down.
	pressed map[int]ui.Point
	start   ui.Point
	// held is the node that a press began on. dragging is set once it has moved.
	held     int32
	dragging bool
}

// reset forgets the nodes, which were of another graph.
func (p *pointer) reset() {
	*p = pointer{
		mouse: p.mouse, hovering: p.hovering,
		hovered: stage.None, chosen: stage.None, held: stage.None, pressed: map[int]ui.Point{},
	}
}

// node returns the node to describe and preview.
func (p *pointer) node() int32 {
	if p.chosen != stage.None {
		return p.chosen
	}
	return p.hovered
}

func (p *pointer) cursor() string {
	switch {
	case p.dragging:
		return "grabbing"
	case p.hovered != stage.None:
		return "pointer"
	}
	return "grab"
}

// updateHover finds what is under a mouse that stands still while the nodes move.
func (v *View) updateHover() {
	p := &v.pointer
	before := p.node()
	p.hovered = stage.None
	if p.hovering && !p.dragging && !v.ui.InDialog() {
		p.hovered, _ = v.Stage.NodeAt(p.mouse.X, p.mouse.Y)
	}
	if p.byKeys && !v.ui.Focused(v.id) || !p.byKeys && v.Player.Playing() {
		p.chosen = stage.None
	}
	previewed := p.node()
	if previewed == stage.None && v.previewsHubHit && !v.Player.Playing() {
		previewed = v.Run().Largest(v.Player.T())
	}
	v.Stage.Hover(previewed)
	if p.node() != before {
		v.ui.Invalidate()
	}
}

func (v *View) handlePointer(e host.Pointer) {
	p := &v.pointer
	p.mouse = ui.Point{X: e.X, Y: e.Y}
	p.hovering = !e.Touch && e.Phase != host.Leave
	last, isDown := p.pressed[e.ID]
	switch {
	case e.Phase == host.Down:
		v.press(e)
	case isDown && e.Phase == host.Move:
		v.move(e.ID, last, p.mouse)
	case isDown:
		v.release(e)
	}
}

func (v *View) press(e host.Pointer) {
	const fingerReach = 14 // pixels
	p := &v.pointer
	p.start = p.mouse
	p.pressed[e.ID] = p.start
	pinching := len(p.pressed) > 1
	p.dragging = pinching
	switch {
	case pinching:
		p.held = stage.None
		v.Stage.Drop()
	case e.Touch:
		p.held, _ = v.Stage.NodeNear(e.X, e.Y, fingerReach)
	default:
		p.held, _ = v.Stage.NodeAt(e.X, e.Y)
	}
}

func (v *View) release(e host.Pointer) {
	p := &v.pointer
	delete(p.pressed, e.ID)
	if e.Phase == host.Up && !p.dragging {
		p.byKeys = false
		p.chosen = stage.None
		if e.Touch {
			p.chosen = p.held // a finger cannot hover, so its tap keeps the tip open
		}
		v.choose(p.held)
	}
	v.Stage.Drop()
	p.dragging = p.dragging && len(p.pressed) > 0
}

func distance(a, b ui.Point) float64 { return math.Hypot(a.X-b.X, a.Y-b.Y) }

func (v *View) move(id int, from, to ui.Point) {
	p := &v.pointer
	p.dragging = p.dragging || distance(to, p.start) > ui.Slop
	if !p.dragging {
		return
	}
	p.pressed[id] = to
	for otherID, other := range p.pressed {
		if otherID != id {
			v.pinch(from, to, other)
			return
		}
	}
	if p.held != stage.None {
		v.Stage.Drag(p.held, to.X, to.Y)
	} else {
		v.Stage.Pan(to.X-from.X, to.Y-from.Y)
	}
}

// pinch follows one finger's move while the other stays.
func (v *View) pinch(from, to, other ui.Point) {
	v.Stage.Pan((to.X-from.X)/2, (to.Y-from.Y)/2)
	factor := max(distance(to, other), 1) / max(distance(from, other), 1)
	v.Stage.ZoomAt((to.X+other.X)/2, (to.Y+other.Y)/2, factor)
}

func (v *View) handleWheel(e host.Wheel) bool {
	v.Stage.ZoomAt(e.X, e.Y, math.Exp(-min(max(e.DY, -300), 300)/500))
	return true
}

// nudges are the keys that move the chosen node.
var nudges = map[string]ui.Point{"j": {X: -1}, "l": {X: 1}, "i": {Y: -1}, "k": {Y: 1}}

func (v *View) handleKey(e host.Key) bool {
	const stride = 24 // pixels
	p := &v.pointer
	info, hasChosen := v.Stage.Info(p.chosen)
	arrow, isArrow := ui.Arrow(e.Name)
	nudge, isNudge := nudges[e.Name]
	switch {
	case isArrow && e.Shift:
		v.Stage.Pan(-2*stride*arrow.X, -2*stride*arrow.Y)
	case isArrow:
		v.chooseToward(arrow)
	case !hasChosen:
		return false
	case isNudge:
		v.Stage.Drag(p.chosen, info.X+stride*nudge.X, info.Y+stride*nudge.Y)
		v.Stage.Drop()
	case e.Name == "Enter":
		v.choose(p.chosen)
	case e.Name == "Escape":
		p.chosen = stage.None
	default:
		return false
	}
	return true
}

func (v *View) chooseToward(direction ui.Point) {
	node, found := v.Stage.Toward(v.pointer.chosen, direction.X, direction.Y)
	if !found {
		return
	}
	v.pointer.chosen = node
	v.pointer.byKeys = true
	heading, lines := v.Describe(node)
	v.announce(heading + ": " + strings.Join(lines, "; "))
}
