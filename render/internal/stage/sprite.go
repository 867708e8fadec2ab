package stage

import (
	"math"

	"rsrlab/render/internal/layout"
	"rsrlab/render/internal/scene"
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
	// fullRadius is the goal of radius; in flight, the radius at take-off.
	fullRadius float64
	// awaited is the squared radius of the parts that have yet to arrive.
	awaited float64
	// flight goes from 0 to 1 in flightTime seconds.
	flight, flightTime float64
	host               int32
	phase              phase
	// plunging marks the flight of a catastrophe.
	plunging bool

	look
}

// clusterDots enlarges the nodes of the Clusters view, whose colours must be told apart.
const clusterDots = 1.22

// cast decides which sprites are free, and sends the others to their hosts.
func (w *world) cast() {
	for _, v := range w.free {
		w.reveal(v)
	}
	w.flying = w.flying[:0]
	perMass := 1 / w.run.MeanMass()
	for i := range w.sprites {
		v, s := int32(i), &w.sprites[i]
		owner := w.state.Owner[v]
		switch {
		case w.shownView == Clusters:
			s.phase, s.fullRadius = free, clusterDots*layout.Radius(float64(w.run.InitialMass(v))*perMass)
			s.setTint(w.clusterTint(owner))
		case owner == v:
			s.phase, s.fullRadius = free, layout.Radius(float64(w.state.Mass[v])*perMass)
			s.setTint(w.massTint(v))
		case s.phase == free:
			s.phase, s.fullRadius, s.host = flying, s.radius.at, w.run.Host(v)
			s.flight, s.flightTime, s.plunging, s.cue = 0, w.glideTime, false, uncued
			fallthrough
		case s.phase == flying:
			w.flying = append(w.flying, v)
		}
	}
}

// reveal brings a merged sprite back, as a point inside the disc that hid it.
func (w *world) reveal(v int32) {
	s := &w.sprites[v]
	if s.phase != merged {
		return
	}
	from := &w.sprites[w.visible(v)]
	*s = sprite{x: from.x, y: from.y, host: s.host, phase: flying}
	s.tint, s.oldTint, s.tinted = from.tint, from.oldTint, from.tinted
}

// visible returns the sprite that shows node v.
func (w *world) visible(v int32) int32 {
	for w.sprites[v].phase == merged {
		v = w.sprites[v].host
	}
	return v
}

// perform dresses the sprites that a step has just set in motion.
func (w *world) perform(step int) {
	catastrophe := w.run.Catastrophe(step)
	target, core := w.run.Target(step), w.run.Merged(step)
	for _, v := range w.run.Departed(step) {
		s := &w.sprites[v]
		if s.phase != flying {
			continue
		}
		s.cue, s.step, s.lead = absorbedCue, int32(step), target
		if v == target {
			s.cue = targetCue
		}
		if catastrophe {
			s.plunging, s.flightTime = true, collapseTime*(0.7+0.3*layout.Scatter(int(v)))
		}
	}
	if catastrophe {
		w.shock(step)
	} else if s := &w.sprites[core]; s.ripple == 0 {
		s.ripple = 1
	}
}

// relink finds the links between the visible sprites.
func (w *world) relink() {
	for v := range w.standIn {
		w.standIn[v] = w.visible(int32(v))
	}
	w.links = w.contractor.Contract(w.links[:0], w.run.Links(), w.standIn)
}

// move advances every visible sprite.
func (w *world) move(dt float64, cut bool) {
	rate := 4.6 / w.glideTime
	if w.collapsing() {
		rate = 2.2
	}
	glide, swell := newSpring(rate, dt, cut), newSpring(14, dt, cut)
	w.awaitFlights(cut)
	held := w.camera.held
	if held != scene.None {
		grip := newSpring(45, dt, cut)
		w.sprites[held].x.follow(w.goal[held].X, &grip)
		w.sprites[held].y.follow(w.goal[held].Y, &grip)
	}
	// Motion of less than a twentieth of a pixel cannot be seen.
	still := math.Pow(0.05/w.camera.scale(), 2)
	w.moving = len(w.flying) > 0
	for _, v := range w.free {
		s, goal := &w.sprites[v], &w.goal[v]
		radius := s.fullRadius
		if s.awaited > 0 {
			radius = math.Sqrt(max(radius*radius-s.awaited, math.Pow(min(s.radius.at, radius), 2)))
			s.awaited = 0
		}
		if s.x.follow(goal.X, &glide)+s.y.follow(goal.Y, &glide)+s.radius.follow(radius, &swell) > still {
			w.moving = true
		}
	}
	w.fly(dt, cut)
	if !w.moving || cut {
		w.moving = false
		for _, v := range w.free {
			s := &w.sprites[v]
			s.x, s.y, s.radius = eased{at: w.goal[v].X}, eased{at: w.goal[v].Y}, eased{at: s.fullRadius}
		}
	}
}

// awaitFlights holds back a supernode's growth until its parts arrive.
func (w *world) awaitFlights(cut bool) {
	if cut {
		return
	}
	for _, v := range w.flying {
		s := &w.sprites[v]
		w.sprites[w.state.Owner[v]].awaited += s.fullRadius * s.fullRadius * (1 - smooth(0.3, 0.8, s.covered()))
	}
}

// covered is the share of its way that a flying sprite has come.
func (s *sprite) covered() float64 {
	if s.plunging {
		return s.flight * s.flight * (0.35 + 0.65*s.flight) // a fall, not a glide
	}
	return smooth(0, 1, s.flight)
}

// fly moves the flying sprites, and hides those that have arrived.
func (w *world) fly(dt float64, cut bool) {
	aloft := w.flying[:0]
	for _, v := range w.flying {
		s := &w.sprites[v]
		host := &w.sprites[w.visible(s.host)]
		before := s.covered()
		if s.flight += dt / s.flightTime; s.flight >= 1 || cut {
			s.phase = merged
			continue
		}
		// Closing a share of what is left stays smooth while the host moves.
		share := (s.covered() - before) / (1 - before)
		dx, dy := w.film.Shortest(host.x.at-s.x.at, host.y.at-s.y.at, w.viewport.upright())
		s.x, s.y = eased{at: s.x.at + dx*share}, eased{at: s.y.at + dy*share}
		s.radius = eased{at: s.fullRadius * (1 - smooth(0.72, 1, s.covered()))}
		aloft = append(aloft, v)
	}
	if landed := len(aloft) < len(w.flying); landed {
		w.flying = aloft
		w.relink()
	}
}
