package state

import (
	"cmp"
	"strconv"

	"rsrlab/engine"
	"rsrlab/engine/param"
)

// Parameters define one run. Unlike an engine.Setup they also keep the values that
// the model ignores, so that a change of model and back loses nothing.
type Parameters struct {
	Model, Rule  string
	K            float64
	M, B         int
	Target, Mass string
	Seed         uint64
	// N is the size N* of the drawn graph.
	N int
}

// Setup returns the graphs and rules that the parameters define.
func (p Parameters) Setup() engine.Setup {
	return engine.NewSetup(param.Values{
		"model": p.Model, "rule": p.Rule, "k": spellFloat(p.K), "m": strconv.Itoa(p.M), "b": strconv.Itoa(p.B),
		"target": p.Target, "mass": p.Mass, "seed": strconv.FormatUint(p.Seed, 10),
	})
}

// NextSeed moves on to another random graph and run.
func (p *Parameters) NextSeed() { p.Seed = (p.Seed + 1) % (1 << 53) }

func defaultK(model string) float64 { return sharedTable().DefaultsFor(model).Float("k") }

// Adopt takes the values of a setup, and keeps those that it does not use.
func (p *Parameters) Adopt(setup engine.Setup) {
	if setup.Uses("model") {
		p.Model = setup.Model
	}
	if setup.Uses("k") {
		p.K = setup.K
	}
	if setup.Uses("m") {
		p.M = setup.M
	}
	p.Rule = cmp.Or(setup.Rule, engine.BoxRule)
	p.B = setup.B
	p.Target = setup.Target
	p.Mass = setup.Mass
	p.Seed = setup.Seed
}

// With returns the parameters with one changed, and the others made to fit it.
func (p Parameters) With(setting Setting) (Parameters, error) {
	s := State{Run: p}
	problems := s.Apply(setting)
	if len(problems) > 0 {
		return p, problems[0]
	}
	if setting.Name == "n" {
		return s.Run, nil
	}
	setup, err := p.Setup().With(setting.Name, setting.Text)
	if err != nil {
		return p, err
	}
	s.Run.Adopt(setup)
	return s.Run, nil
}
