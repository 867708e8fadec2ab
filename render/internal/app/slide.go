package app

import (
	"fmt"

	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/state"
)

// At the automatic speed, the way to a stop takes at most longestWay seconds, and
// a short way goes at slowestPace steps a second.
const (
	longestWay  = 3.0
	slowestPace = 1.25
)

// A slide is what an embed remembers of the slide that it is on.
type slide struct {
	// scene is the state that the embed was opened with.
	scene state.State
	// clicks is how many of the stops the clicker has reached.
	clicks int
	// underWay is set while the run plays towards that stop.
	underWay bool
	pace     float64 // in steps a second
}

// opening returns the state in which an address opens.
func (s *store) opening(query string) (state.State, []error) {
	next, problems := state.Parse(state.OrWelcome(query))
	switch {
	case next.Embedded():
		// An embed plays even with reduced motion, since that is a setting of the
		// lecturer's computer and not the audience's choice. With stops, it waits for the clicker.
		next.Playing = next.Playing && len(next.Stops) == 0
	case !state.Names(state.Split(query), "play"):
		next.Playing = next.Playing && s.playsByItself()
	}
	return next, problems
}

// checkStops reports a stop that the run never reaches.
func (s *store) checkStops() {
	view, stops := s.runs.First(), s.state.Stops
	if view == nil || len(stops) == 0 {
		return
	}
	if last := stops[len(stops)-1]; last > view.Run().Steps() {
		s.notices.Problem(fmt.Sprintf("stops must be from 0 to %d, where this run ends, not %d.", view.Run().Steps(), last))
	}
}

// stopStep returns the step that the clicker has reached.
func (s *store) stopStep() int {
	stops := s.state.Stops
	if s.slide.clicks <= 0 || len(stops) == 0 {
		return s.slide.scene.Step
	}
	return stops[min(s.slide.clicks, len(stops))-1]
}

// restart returns an embed to its slide's scene. Elsewhere it plays the run from its start.
func (s *store) restart() {
	current := s.Current()
	if !current.Embedded() || !s.slide.scene.Embedded() {
		s.replay()
		return
	}
	next := s.slide.scene.Clone()
	if next.NamesFile() && next.Graph == current.Graph && next.File == current.File {
		// Opening the file set these, and it is not opened again.
		if result := s.files.Result(); result != nil {
			next.Run.Adopt(result.Spec.Setup)
			next.Sizes = current.Sizes
		}
		next.Panels = current.Panels
		next.Reading = current.Reading
	}
	if s.slide.clicks > 0 {
		next.Step = s.stopStep()
	}
	s.slide.underWay = false
	// Whatever is wrong with the scene was said when it was opened.
	_ = s.Replace(next)
	s.runs.Zoom(0)
}

// jumpToStop shows the stop that a number of clicks leads to, and pauses there.
func (s *store) jumpToStop(clicks int) {
	s.slide.clicks = clicks
	s.slide.underWay = false
	s.Change(func(next *state.State) {
		next.Step = s.stopStep()
		next.Playing = false
	})
}

// playToStop is jumpToStop, but a stop that lies ahead is reached by playing.
func (s *store) playToStop(clicks int) {
	s.slide.clicks = clicks
	view := s.runs.First()
	if view == nil || s.stepsToStop(view.Player) <= 1 || !s.playsByItself() {
		s.jumpToStop(clicks)
		return
	}
	// The first step comes at once, so that the lecturer sees that the click arrived.
	view.Player.Step(1)
	s.slide.pace = s.state.Speed
	if s.slide.pace == 0 {
		s.slide.pace = max(float64(s.stepsToStop(view.Player))/longestWay, slowestPace)
	}
	s.slide.underWay = true
	view.Player.Play()
}

func (s *store) stepsToStop(p *scene.Player) int { return min(s.stopStep(), p.Run().Steps()) - p.T() }

// haltAtStop must be called before the player is advanced by dt seconds. It ends the
// way to a stop if that is due by then, and reports whether it has.
func (s *store) haltAtStop(dt float64) (halted bool) {
	view := s.runs.First()
	if !s.slide.underWay || view == nil {
		return false
	}
	p := view.Player
	p.Speed = s.slide.pace
	steps := s.stepsToStop(p)
	interrupted := !p.Playing() || steps < 0
	secondsLeft := p.Wait() + float64(steps-1)/p.Speed
	// The margin keeps rounding from carrying the player past the stop.
	halted = !interrupted && secondsLeft <= dt+1e-6
	if halted {
		p.Step(steps)
	}
	if halted || interrupted {
		s.slide.underWay = false
		p.Speed = s.state.Speed
	}
	return halted
}

// slideCommand carries out a command that the page's own scripts send for a deck,
// and reports whether name is one. They are no part of the page's API.
func (a *App) slideCommand(name string, args []any) (known bool, err error) {
	s := a.store
	switch name {
	case "playToStop":
		return true, withWholeNumber(name, args, s.playToStop)
	case "jumpToStop":
		return true, withWholeNumber(name, args, s.jumpToStop)
	case "setScene":
		s.slide.scene, _ = s.opening(firstText(args))
		return true, nil
	case "follow":
		// A speaker view shows the address of another copy, but keeps its own scene.
		next, _ := state.Parse(firstText(args))
		return true, s.Replace(next)
	}
	return false, nil
}
