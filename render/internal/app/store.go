package app

import (
	"errors"
	"fmt"
	"slices"

	"rsrlab/render/host"
	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/files"
	"rsrlab/render/internal/notice"
	"rsrlab/render/internal/panel"
	"rsrlab/render/internal/runview"
	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/words"
)

// store is the app's state.Store. Every change goes through show, which hands the
// new state to the parts.
type store struct {
	host    host.Host
	notices *notice.Board
	files   *files.Files
	runs    *runview.Area
	panels  *panel.Panels
	changed func()

	// state is up to date but for what the player holds. Current adds that.
	state state.State
	model state.Model
	// second is the model that is compared with the first, or nil.
	second *state.Model
	slide  slide
}

// Current implements state.Store.
func (s *store) Current() state.State {
	current := s.state
	s.runs.Report(&current)
	return current
}

// Model returns what is renormalized, with any open file.
func (s *store) Model() state.Model { return s.model }

// Change implements state.Store.
func (s *store) Change(edit func(*state.State)) {
	before := s.Current()
	next := before.Clone()
	edit(&next)
	if !next.SameRun(before) {
		next.Rewind()
	}
	err := s.show(next)
	if err != nil {
		s.notices.Problem(words.Sentence(err))
	}
}

// Set implements state.Store.
func (s *store) Set(settings ...state.Setting) error {
	before := s.Current()
	next := before
	problems := next.Apply(settings...)
	if len(problems) > 0 {
		return errors.Join(problems...)
	}
	namesModel := state.Names(settings, "model")
	if namesModel && !state.Names(settings, "graph") {
		next.Graph = ""
	}
	if namesModel || next.Graph != before.Graph {
		next.File = ""
	}
	if next.Chapter > 0 && next.Chapter != before.Chapter {
		next = state.Base(next.Chapter)
		next.KeepLooks(before)
		next.Playing = next.Playing && s.playsByItself()
	} else if !next.SameRun(before) {
		next.Rewind()
	}
	// What was asked for wins over all that followed from it, such as step 0.
	next.Apply(settings...)
	return s.show(next)
}

// Replace implements state.Store.
func (s *store) Replace(next state.State) error {
	problem := s.show(next)
	if problem == nil {
		return nil
	}
	// As few values as possible get their defaults, the likeliest culprits first.
	for _, ofRules := range [][]string{{}, {"compare"}, {"rule"}, {"compare", "rule"}} {
		for _, ofGraph := range [][]string{{}, {"pick"}, {"pick", "k", "m"}, {"pick", "k", "m", "n"}} {
			trial := next
			trial.Reset(slices.Concat(ofRules, ofGraph)...)
			err := s.show(trial)
			if err == nil {
				return problem
			}
		}
	}
	return problem
}

// openAddress replaces the state. Whatever is wrong is said, and keeps its default.
func (s *store) openAddress(query string) {
	s.notices.Clear() // they were about the state that this one replaces
	next, problems := s.opening(query)
	s.slide = slide{scene: next.Clone()}
	err := s.Replace(next)
	if err != nil {
		problems = append(problems, err)
	}
	for _, err := range problems {
		s.notices.Problem(words.Sentence(err) + " The default is used instead.")
	}
	if view := s.runs.First(); view != nil && next.Step > view.Run().Steps() {
		s.notices.Problem(fmt.Sprintf("t must be from 0 to %d, where this run ends, not %d.", view.Run().Steps(), next.Step))
	}
	s.checkStops()
}

func (s *store) playsByItself() bool { return !s.host.Display().ReducedMotion }

// show makes next the state. On an error nothing changes.
func (s *store) show(next state.State) error {
	model, waiting := s.files.ModelFor(next)
	runs := runview.Runs{Undrawn: waiting}
	var second *state.Model
	if waiting == "" && len(next.Compare) > 0 {
		// A fault of the first model must not be blamed on the second, which inherits it.
		if err := model.Setup.Check(model.Size); err != nil {
			return err
		}
		compared, err := next.SecondModel(model)
		if err != nil {
			return err
		}
		second = &compared
	}
	if waiting == "" {
		var err error
		runs, err = s.runsFor(model, second, next.Picks)
		if err != nil {
			return err
		}
	}
	s.files.Follow(&next, model, s.Current())
	s.state = next
	s.model = model
	s.second = second
	runs.Network = s.files.Graph()
	s.runs.Show(runs, next)
	s.showPanels()
	s.changed()
	return nil
}

func (s *store) runsFor(first state.Model, second *state.Model, picks []scene.Pick) (runs runview.Runs, err error) {
	undrawn := first.Undrawn()
	if undrawn == nil && second != nil {
		undrawn = second.Undrawn()
	}
	if undrawn != nil {
		return runview.Runs{Undrawn: "No run is drawn: " + words.Sentence(undrawn) + " The panels still work."}, nil
	}
	runs.First, err = runOf(first, picks, s.runs.First())
	if err == nil && second != nil {
		runs.Second, err = runOf(*second, nil, s.runs.Second())
	}
	return runs, err
}

// runOf computes a run, unless the view already shows it.
func runOf(model state.Model, picks []scene.Pick, view *runview.View) (*scene.Run, error) {
	if view != nil {
		run := view.Run()
		if run.Setup() == model.Setup && run.Size() == model.Size && slices.Equal(run.Picks(), picks) {
			return run, nil
		}
	}
	return model.Run(picks)
}

func (s *store) showPanels() {
	subject := panel.Subject{Model: s.model, Network: s.files.Graph(), Waiting: s.files.Awaited(s.state)}
	if view := s.runs.First(); view != nil {
		subject.Run = view.Run()
	}
	if s.second != nil {
		subject.Compare = &figure.Comparison{Setup: s.second.Setup}
		if view := s.runs.Second(); view != nil {
			subject.Compare.Run = view.Run()
		}
	}
	s.panels.Show(subject, s.Current())
}

// replay plays the run from its start.
func (s *store) replay() {
	s.Change(func(next *state.State) {
		next.Rewind()
		next.Playing = s.playsByItself()
	})
}

// nextSeed plays another random run.
func (s *store) nextSeed() {
	s.Change(func(next *state.State) {
		next.Run.NextSeed()
		next.Playing = s.playsByItself()
	})
}

// setAndReplay is Set for the settings dialog. A run that had ended is paused only
// for that reason, so the one that replaces it plays.
func (s *store) setAndReplay(settings ...state.Setting) error {
	before := s.Current()
	view := s.runs.First()
	ended := view != nil && before.Step == view.Run().Steps()
	err := s.Set(settings...)
	if err != nil {
		return err
	}
	if ended && !s.state.SameRun(before) {
		s.replay()
	}
	return nil
}
