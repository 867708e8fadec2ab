package stage

import (
	"math"

	"rsrlab/render/internal/layout"
)

type phase uint8

const (
	free   phase = iota // eases toward its goal
	flying              // glides into its host
	merged              // is inside its host, unseen
)

// A sprite is the disc of one original node, or of the supernode whose core it is.
type sprite struct {
	x, y, radius eased
	// fullRadius is the goal of radius; in flight, the radius at the start.
	fullRadius float64
	// awaited is the squared radius of the parts that have yet to arrive.
	awaited float64
	// flight goes from 0 to 1 in flightTime seconds.
	flight, flightTime float64
	host               int32
	phase              phase
	// falling marks the flight of a catastrophe, which speeds up to its end.
	falling bool

	appearance
}

// clusterDots enlarges the nodes of the Clusters view, whose colours must be told apart.
const clusterDots = 1.22

// assignPhases decides which sprites are free, and sends the others to their hosts.
func (d *discDrawing) assignPhases() {
	for _, v := range d.free {
		d.reveal(v)
	}
	d.flying = d.flying[:0]
	perMass := 1 / d.run.MeanMass()
	for _, v := range d.allNodes {
		s := &d.sprites[v]
		owner := d.state.Owner[v]
		switch {
		case d.shownView == Clusters:
			s.phase = free
			s.fullRadius = clusterDots * layout.Radius(float64(d.run.InitialMass(v))*perMass)
			s.setTint(clusterTint(d.run, &d.state.Partition, owner))
		case owner == v:
			s.phase = free
			s.fullRadius = layout.Radius(float64(d.state.Mass[v]) * perMass)
			s.setTint(massTint(&d.state.Partition, v))
		case s.phase == free:
			s.startFlight(d.run.Host(v), d.glideTime)
		}
		if s.phase == flying {
			d.flying = append(d.flying, v)
		}
	}
}

func (s *sprite) startFlight(host int32, seconds float64) {
	s.phase = flying
	s.host = host
	s.fullRadius = s.radius.at
	s.flight = 0
	s.flightTime = seconds
	s.falling = false
	s.role = noRole
	s.label = 0
}

// reveal brings a merged sprite back, as a point inside the disc that hid it.
func (d *discDrawing) reveal(v int32) {
	s := &d.sprites[v]
	if s.phase != merged {
		return
	}
	from := &d.sprites[d.visible(v)]
	*s = sprite{x: from.x, y: from.y, host: s.host, phase: flying}
	s.colouring = from.colouring
}

// visible returns the sprite that shows node v.
func (d *discDrawing) visible(v int32) int32 {
	for d.sprites[v].phase == merged {
		v = d.sprites[v].host
	}
	return v
}

// startMerge gives the sprites that a step has just set in motion their roles,
// and starts its ripple or flash.
func (d *discDrawing) startMerge(step int) {
	catastrophe := d.run.Catastrophe(step)
	target := d.run.Target(step)
	for _, v := range d.run.Departed(step) {
		s := &d.sprites[v]
		if s.phase != flying {
			continue
		}
		role := Absorbed
		if v == target {
			role = Target
		}
		d.setRole(v, role, step, target)
		if catastrophe {
			s.falling = true
			s.flightTime = collapseTime * (0.7 + 0.3*layout.Scatter(int(v)))
		}
	}
	result := &d.sprites[d.run.Merged(step)]
	if catastrophe {
		d.startFlash(step)
	} else if result.ripple == 0 {
		result.ripple = 1
	}
}

// findLinks finds the links between the visible sprites.
func (d *discDrawing) findLinks() {
	for v := range d.shownAs {
		d.shownAs[v] = d.visible(int32(v))
	}
	d.links = d.contractor.Contract(d.links[:0], d.run.Links(), d.shownAs)
}

// move advances every visible sprite.
func (d *discDrawing) move(dt float64, cut bool) {
	rate := 4.6 / d.glideTime
	if d.collapsing() {
		rate = 2.2
	}
	glide := newSpring(rate, dt, cut)
	grow := newSpring(14, dt, cut)
	if !cut {
		d.awaitFlights()
	}
	if d.dragged != None {
		stiff := newSpring(45, dt, cut)
		d.sprites[d.dragged].x.follow(d.goal[d.dragged].X, &stiff)
		d.sprites[d.dragged].y.follow(d.goal[d.dragged].Y, &stiff)
	}
	// Motion of less than a twentieth of a pixel cannot be seen.
	still := math.Pow(0.05/d.camera.scale(), 2)
	d.moving = len(d.flying) > 0
	for _, v := range d.free {
		s := &d.sprites[v]
		radius := s.fullRadius
		if s.awaited > 0 {
			present := min(s.radius.at, radius)
			radius = math.Sqrt(max(radius*radius-s.awaited, present*present))
			s.awaited = 0
		}
		unrest := s.x.follow(d.goal[v].X, &glide)
		unrest += s.y.follow(d.goal[v].Y, &glide)
		unrest += s.radius.follow(radius, &grow)
		if unrest > still {
			d.moving = true
		}
	}
	d.fly(dt, cut)
	if !d.moving || cut {
		d.snapToGoals()
	}
}

func (d *discDrawing) snapToGoals() {
	for _, v := range d.free {
		s := &d.sprites[v]
		s.x, s.y = eased{at: d.goal[v].X}, eased{at: d.goal[v].Y}
		s.radius = eased{at: s.fullRadius}
	}
	d.moving = false
}

// awaitFlights holds back a supernode's growth until its parts arrive.
func (d *discDrawing) awaitFlights() {
	for _, v := range d.flying {
		s := &d.sprites[v]
		d.sprites[d.state.Owner[v]].awaited += s.fullRadius * s.fullRadius * (1 - smooth(0.3, 0.8, s.covered()))
	}
}

// covered is the share of its way that a flying sprite has come.
func (s *sprite) covered() float64 {
	if s.falling {
		return s.flight * s.flight * (0.35 + 0.65*s.flight)
	}
	return smooth(0, 1, s.flight)
}

// fly moves the flying sprites, and hides those that have arrived.
func (d *discDrawing) fly(dt float64, cut bool) {
	stillFlying := d.flying[:0]
	for _, v := range d.flying {
		s := &d.sprites[v]
		host := &d.sprites[d.visible(s.host)]
		before := s.covered()
		s.flight += dt / s.flightTime
		if s.flight >= 1 || cut {
			s.phase = merged
			continue
		}
		// Closing a share of what is left stays smooth while the host moves.
		share := (s.covered() - before) / (1 - before)
		dx, dy := d.timeline.Shortest(host.x.at-s.x.at, host.y.at-s.y.at, d.viewport.upright())
		s.x, s.y = eased{at: s.x.at + dx*share}, eased{at: s.y.at + dy*share}
		s.radius = eased{at: s.fullRadius * (1 - smooth(0.72, 1, s.covered()))}
		stillFlying = append(stillFlying, v)
	}
	if len(stillFlying) < len(d.flying) {
		d.flying = stillFlying
		d.findLinks()
	}
}
