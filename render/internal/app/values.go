package app

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"rsrlab/engine/param"
	"rsrlab/render/internal/scene"
	"rsrlab/render/internal/stage"
	"rsrlab/render/internal/state"
)

// current returns a copy of the whole state.
func (a *App) current() param.Values {
	v := maps.Clone(a.values)
	if a.player != nil {
		v["t"], v["pick"], v["play"] = strconv.Itoa(a.player.T()), state.SpellPicks(a.player.Run().Picks()), bit(a.player.Playing())
	}
	return v
}

func bit(on bool) string {
	if on {
		return "1"
	}
	return "0"
}

func names(settings []state.Setting, name string) bool {
	return slices.ContainsFunc(settings, func(s state.Setting) bool { return s.Name == name })
}

// openAddress replaces the state. Whatever is wrong is said, and keeps its default.
func (a *App) openAddress(query string) {
	v, problems := state.Parse(query)
	if a.display.ReducedMotion && !names(state.Split(query), "play") {
		v["play"] = "0"
	}
	problems = append(problems, a.adoptSomehow(v)...)
	for _, err := range problems {
		a.problem(sentence(err) + " The default is used instead.")
	}
	if a.player != nil && v.Int("t") > a.player.Run().Steps() {
		a.problem(fmt.Sprintf("t must be from 0 to %d, where this run ends, not %s.", a.player.Run().Steps(), v["t"]))
	}
}

// adoptSomehow gives up values that are each allowed but do not go together.
func (a *App) adoptSomehow(v param.Values) (problems []error) {
	defaults := state.Base(0)
	for _, suspects := range [][]string{{}, {"pick"}, {"k", "m"}, {"n"}} {
		for _, name := range suspects {
			v[name] = defaults[name]
		}
		err := a.adopt(v)
		if err == nil {
			break
		}
		if len(problems) == 0 {
			problems = append(problems, err)
		}
	}
	return problems
}

// set changes some settings, or none if any is wrong. A new run starts at step 0.
func (a *App) set(settings ...state.Setting) error {
	before := a.current()
	v := maps.Clone(before)
	if problems := state.Apply(v, settings); len(problems) > 0 {
		return errors.Join(problems...)
	}
	if names(settings, "model") && !names(settings, "graph") {
		v["graph"] = ""
	}
	if names(settings, "model") || v["graph"] != before["graph"] {
		v["file"] = ""
	}
	if chapter := v.Int("tour"); chapter > 0 && v["tour"] != before["tour"] {
		v = state.Base(chapter)
		v["theme"], v["embed"] = before["theme"], before["embed"]
		if a.display.ReducedMotion {
			v["play"] = "0"
		}
	} else if !sameRun(v, before) {
		v["t"], v["pick"] = "0", ""
	}
	state.Apply(v, settings)
	return a.adopt(v)
}

func sameRun(a, b param.Values) bool {
	return a["graph"] == b["graph"] && a["file"] == b["file"] && state.ModelOf(a, nil, "").Setup == state.ModelOf(b, nil, "").Setup && a["n"] == b["n"]
}

// change is set for the app's own controls, which tell the user of a problem.
func (a *App) change(nameValues ...string) {
	var settings []state.Setting
	for pair := range slices.Chunk(nameValues, 2) {
		settings = append(settings, state.Setting{Name: pair[0], Text: pair[1]})
	}
	if err := a.set(settings...); err != nil {
		a.problem(sentence(err))
	}
}

// adopt makes v the state. On an error nothing changes.
func (a *App) adopt(v param.Values) error {
	model, undrawn := a.modelFor(v)
	var run *scene.Run
	if undrawn == "" {
		var err error
		if run, err = a.runFor(model, v); err != nil {
			return err
		}
	}
	var before param.Values
	if a.values != nil {
		before = a.current()
	}
	if model.Setup != a.model.Setup || !slices.Equal(model.Sizes, a.model.Sizes) {
		a.cancelFits()
	}
	a.values, a.model, a.undrawn, a.dirty = v, model, undrawn, true
	a.show(run)
	a.followFiles(before)
	a.refreshData()
	a.recordAddress()
	return nil
}

func (a *App) runFor(model state.Model, v param.Values) (*scene.Run, error) {
	if a.player != nil {
		if r := a.player.Run(); r.Setup() == model.Setup && r.Size() == model.Size && state.SpellPicks(r.Picks()) == v["pick"] {
			return r, nil
		}
	}
	return model.Run(v)
}

// show puts a run on the stage, as the values say.
func (a *App) show(run *scene.Run) {
	if run == nil {
		a.player, a.stage = nil, nil
		a.hand.forget()
		return
	}
	if a.player == nil {
		a.player = scene.NewPlayer(run)
		a.stage = stage.New(a.player)
	} else if old := a.player.Run(); run != old {
		if a.player.SetRun(run); !run.SameStart(old) {
			a.hand.forget()
		}
	}
	p, v := a.player, a.values
	if p.Speed, p.Loop = v.Float("speed"), v.Bool("loop"); p.T() != v.Int("t") {
		p.Seek(v.Int("t"))
	}
	if v.Bool("play") && (p.T() < run.Steps() || p.Loop) {
		p.Play()
	} else {
		p.Pause()
	}
	a.stage.SetView(stage.ViewNamed(v["view"]))
}

// restart plays the run from its start, with some settings changed.
func (a *App) restart(nameValues ...string) {
	a.change(append(nameValues, "t", "0", "pick", "", "play", bit(!a.display.ReducedMotion))...)
}

func (a *App) nextSeed() {
	seed, _ := strconv.ParseUint(a.values["seed"], 10, 64)
	a.restart("seed", strconv.FormatUint((seed+1)%(1<<53), 10))
}
