package app

import (
	"math"
	"strings"

	"rsrlab/render/host"
	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/stage"
	"rsrlab/render/internal/ui"
)

type point struct{ x, y float64 }

// A hand is what the mouse, the fingers and the keyboard are doing on the stage.
type hand struct {
	// mouse is where the mouse hovers, if over is set.
	mouse point
	over  bool
	// hovered is under the mouse; chosen was tapped, or reached by keys.
	hovered, chosen int32
	byKeys          bool

	fingers map[int]point
	start   point
	// held is the node that a press began on. dragging is set once it has moved.
	held     int32
	dragging bool
}

func (h *hand) forget() {
	*h = hand{mouse: h.mouse, over: h.over, hovered: stage.None, chosen: stage.None, held: stage.None, fingers: map[int]point{}}
}

// node returns the node to describe and preview.
func (h *hand) node() int32 {
	if h.chosen != stage.None {
		return h.chosen
	}
	return h.hovered
}

func (h *hand) cursor() string {
	switch {
	case h.dragging:
		return "grabbing"
	case h.hovered != stage.None:
		return "pointer"
	}
	return "grab"
}

// followHand finds what is under a mouse that stands still while the nodes move.
func (a *App) followHand() {
	h, before := &a.hand, a.hand.node()
	if h.hovered = stage.None; h.over && !h.dragging && !a.ui.InDialog() {
		h.hovered, _ = a.stage.NodeAt(h.mouse.x, h.mouse.y)
	}
	if h.byKeys && !a.ui.Focused("stage") || !h.byKeys && a.player.Playing() {
		h.chosen = stage.None
	}
	a.stage.Hover(h.node())
	a.dirty = a.dirty || h.node() != before
}

func (a *App) stagePointer(e host.Pointer) {
	if a.stage == nil {
		return
	}
	h, at := &a.hand, point{e.X, e.Y}
	last, down := h.fingers[e.ID]
	h.mouse, h.over = at, !e.Touch && e.Phase != host.Leave
	switch {
	case e.Phase == host.Down:
		h.fingers[e.ID], h.start = at, at
		if h.held, _ = a.stage.NodeAt(e.X, e.Y); e.Touch {
			h.held, _ = a.stage.NodeNear(e.X, e.Y, 14)
		}
		if h.dragging = len(h.fingers) > 1; h.dragging { // a pinch
			h.held = stage.None
			a.stage.Drop()
		}
	case !down:
	case e.Phase == host.Move:
		a.moveFinger(e.ID, last, at)
	default:
		if delete(h.fingers, e.ID); e.Phase == host.Up && !h.dragging {
			if h.chosen, h.byKeys = stage.None, false; e.Touch {
				h.chosen = h.held
			}
			a.choose(h.held)
		}
		a.stage.Drop()
		h.dragging = h.dragging && len(h.fingers) > 0
	}
}

func (a *App) moveFinger(id int, from, to point) {
	h := &a.hand
	if h.dragging = h.dragging || math.Hypot(to.x-h.start.x, to.y-h.start.y) > ui.Slop; !h.dragging {
		return
	}
	h.fingers[id] = to
	for other, pivot := range h.fingers {
		if other != id {
			a.stage.Pan((to.x-from.x)/2, (to.y-from.y)/2)
			spread := func(p point) float64 { return max(math.Hypot(p.x-pivot.x, p.y-pivot.y), 1) }
			a.stage.ZoomAt((to.x+pivot.x)/2, (to.y+pivot.y)/2, spread(to)/spread(from))
			return
		}
	}
	if h.held != stage.None {
		a.stage.Drag(h.held, to.x, to.y)
	} else {
		a.stage.Pan(to.x-from.x, to.y-from.y)
	}
}

func (a *App) stageWheel(e host.Wheel) bool {
	if a.stage != nil {
		a.stage.ZoomAt(e.X, e.Y, math.Exp(-min(max(e.DY, -300), 300)/500))
	}
	return true
}

func (a *App) isNextTarget(node int32) bool {
	run, t := a.player.Run(), a.player.T()
	return t < run.Steps() && run.Owner(node, t) == run.Target(t+1)
}

// choose makes a node the next target, or takes the step if it already is.
func (a *App) choose(node int32) {
	run, t := a.player.Run(), a.player.T()
	if node == stage.None || t == run.Steps() {
		return
	}
	if a.isNextTarget(node) {
		a.player.Seek(t + 1)
		a.hand.over = false // let the step be seen, not the next preview
		if !a.hand.byKeys {
			a.hand.chosen = stage.None
		}
		return
	}
	if err := a.player.Pick(node); err != nil {
		a.problem(sentence(err))
		return
	}
	a.refreshData()
	a.host.Announce("It is the next target.")
}

// hitHub takes a step on the heaviest supernode.
func (a *App) hitHub() {
	run, t := a.player.Run(), a.player.T()
	if hub := run.Largest(t); hub != scene.None {
		if !a.isNextTarget(hub) {
			a.choose(hub)
		}
		if a.isNextTarget(hub) {
			a.choose(hub)
		}
	}
}

var arrows = map[string]point{"ArrowLeft": {-1, 0}, "ArrowRight": {1, 0}, "ArrowUp": {0, -1}, "ArrowDown": {0, 1}}

// nudges move the chosen node.
var nudges = map[string]point{"j": {-1, 0}, "l": {1, 0}, "i": {0, -1}, "k": {0, 1}}

func (a *App) stageKey(e host.Key) bool {
	if a.stage == nil {
		return false
	}
	const stride = 24
	h := &a.hand
	info, chosen := a.stage.Info(h.chosen)
	arrow, isArrow := arrows[e.Name]
	nudge, isNudge := nudges[e.Name]
	switch {
	case isArrow && e.Shift:
		a.stage.Pan(-2*stride*arrow.x, -2*stride*arrow.y)
	case isArrow:
		if node, ok := a.stage.Toward(h.chosen, arrow.x, arrow.y); ok {
			h.chosen, h.byKeys = node, true
			info, _ = a.stage.Info(node)
			heading, lines := a.describeNode(node, info)
			a.host.Announce(heading + ": " + strings.Join(lines, "; "))
		}
	case !chosen:
		return false
	case isNudge:
		a.stage.Drag(h.chosen, info.X+stride*nudge.x, info.Y+stride*nudge.y)
		a.stage.Drop()
	case e.Name == "Enter":
		a.choose(h.chosen)
	case e.Name == "Escape":
		h.chosen = stage.None
	default:
		return false
	}
	return true
}
