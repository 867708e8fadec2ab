package stage

// An appearance is a sprite's colour and marks. Each strength runs from 0 to 1.
type appearance struct {
	colouring
	// The strengths of the roles' marks.
	target, absorbed, relinked float32
	// largest is the strength of the glow and the links of the largest supernode.
	largest float32
	// ripple falls from 1 through a merge, and a ring spreads toward its end.
	ripple float32
	// label is the strength of the number that gives its mass.
	label float32

	role Role
	// step and stepTarget are the step of its last role, and that step's target.
	step, stepTarget int32
}

// A colouring is a tint, or a change from one to another.
type colouring struct {
	tint, oldTint tint
	// tinted is how far the colour has gone from oldTint to tint.
	tinted float32
}

func (c *colouring) setTint(t tint) {
	switch {
	case t == c.tint:
	case t == c.oldTint:
		*c = colouring{tint: t, oldTint: c.tint, tinted: 1 - c.tinted}
	case c.tinted < 0.5:
		c.tint = t
	default:
		*c = colouring{tint: t, oldTint: c.tint}
	}
}

// share returns how much of the present colour is the given tint.
func (c *colouring) share(t tint) (share float32) {
	if c.tint == t {
		share = c.tinted
	}
	if c.oldTint == t {
		share += 1 - c.tinted
	}
	return share
}

func strength(on bool) float32 {
	if on {
		return 1
	}
	return 0
}

// rippleTime is how many seconds a new supernode's ripple takes.
const rippleTime = 0.6

// fadeSteps holds how far each kind of strength may move in one frame.
type fadeSteps struct{ markIn, markOut, tint, ripple float32 }

// fade advances the colours and marks.
func (d *discDrawing) fade(dt float64, cut bool) {
	steps := fadeSteps{
		markIn:  fadeStep(dt, markFadeTime, cut),
		markOut: fadeStep(dt, d.roles.fadeOutTime, cut),
		tint:    fadeStep(dt, d.glideTime, cut),
		ripple:  fadeStep(dt, d.glideTime+rippleTime, cut),
	}
	d.fading = false
	for _, list := range [...][]int32{d.free, d.flying} {
		for _, v := range list {
			a := &d.sprites[v].appearance
			isLargest := v == d.state.Largest
			// Most sprites, most of the time, have nothing to fade.
			if a.role == noRole && !isLargest && a.tinted == 1 && a.target+a.absorbed+a.relinked+a.largest+a.ripple == 0 {
				continue
			}
			unfinished := a.fade(&steps, isLargest)
			d.fading = d.fading || unfinished
		}
	}
	wanted := strength(d.shownView == Clusters)
	d.clustersShare = approach(d.clustersShare, wanted, steps.tint)
	d.fading = d.fading || d.clustersShare != wanted
	if d.clustersShare > 0 {
		d.fadeInnerLinks(steps.tint)
	}
}

// fade moves one appearance, and reports whether it has further to go.
func (a *appearance) fade(steps *fadeSteps, isLargest bool) (unfinished bool) {
	fadeMark := func(value *float32, role Role) {
		if a.role == role {
			*value = approach(*value, 1, steps.markIn)
		} else {
			*value = approach(*value, 0, steps.markOut)
		}
		unfinished = unfinished || *value != strength(a.role == role)
	}
	fadeMark(&a.target, Target)
	fadeMark(&a.absorbed, Absorbed)
	fadeMark(&a.relinked, Relinked)
	a.largest = approach(a.largest, strength(isLargest), steps.tint)
	a.tinted = approach(a.tinted, 1, steps.tint)
	a.ripple = approach(a.ripple, 0, steps.ripple)
	return unfinished || a.largest != strength(isLargest) || a.tinted != 1 || a.ripple != 0
}

// fadeInnerLinks advances the links that lie inside a supernode.
func (d *discDrawing) fadeInnerLinks(step float32) {
	links := d.run.Links()
	owner := d.state.Owner
	for i := range d.inner {
		goal := strength(owner[links[2*i]] == owner[links[2*i+1]])
		if d.inner[i] != goal {
			d.inner[i] = approach(d.inner[i], goal, step)
			d.fading = true
		}
	}
}

// fadeLabels shows the mass of each supernode that has room for it. A label fades
// with time and not with its disc's size, so that none is left half faded at rest.
func (d *discDrawing) fadeLabels(dt float64, cut bool) {
	step := fadeStep(dt, markFadeTime, cut)
	d.labelledAt = d.camera.scale()
	d.labelsFading = false
	for _, v := range d.free {
		s := &d.sprites[v]
		radius := float32(s.radius.at * d.labelledAt)
		wanted := strength(d.wantsLabel(v, radius))
		s.label = approach(s.label, wanted, step)
		d.labelsFading = d.labelsFading || s.label != wanted
	}
}

// The least radius of a labelled disc and the least size of its type, in pixels.
const (
	leastLabelledRadius = 10
	leastLabelSize      = 9
)

func (d *discDrawing) wantsLabel(v int32, radius float32) bool {
	if d.shownView != Supernodes || d.state.Size[v] == 1 && v != d.state.Largest {
		return false
	}
	least := float32(d.scale)
	if d.strongLinks && v == d.state.Largest {
		least *= 0.7 // a projector magnifies the whole picture, and this is the label that matters
	}
	return radius >= leastLabelledRadius*least && d.labelSize(v, radius) >= leastLabelSize*least
}

// labelSize returns the size of type for a supernode's mass, in a disc of the given radius.
func (d *discDrawing) labelSize(v int32, radius float32) float32 {
	unit := float32(d.scale)
	digits := float32(len(d.labels[d.state.Mass[v]]))
	return min(9*unit+radius/5, 2.5*radius/(digits+1), 44*unit)
}
