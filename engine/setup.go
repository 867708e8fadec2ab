package engine

import (
	"errors"
	"fmt"
	"maps"
	"strconv"

	"rsrlab/engine/graph"
	"rsrlab/engine/internal/catalog"
	"rsrlab/engine/internal/random"
	"rsrlab/engine/param"
)

// The models that take a network of the user's. The others are named as in
// package param.
const (
	OwnNetwork = catalog.OwnNetwork // the network itself
	Rewired    = catalog.Rewired    // its links shuffled, its degrees kept
	MatchedER  = catalog.MatchedER  // a uniform random graph with as many nodes and links
)

// The values of the rule parameter.
const (
	BoxRule  = catalog.Box  // RSR: merge a target with all nodes within distance b
	LinkRule = catalog.Link // ordinary bond percolation: merge the two ends of a link
)

// A Setup says which graphs are renormalized, and by which rules. Setups made by
// this package's functions are equal exactly when they define the same runs.
type Setup struct {
	Model  string  `json:"model"`
	K      float64 `json:"k,omitempty"` // of er, annealed and regular
	M      int     `json:"m,omitempty"` // of ba
	B      int     `json:"b"`
	Target string  `json:"target"` // uniform, mass or degree
	Mass   string  `json:"mass"`   // unit or degree
	Seed   uint64  `json:"seed"`
	// Network is the fingerprint of the user's network, if the model takes one.
	Network string `json:"network,omitempty"`
	// Rule is empty for BoxRule. With LinkRule, B must be 1 and Target uniform.
	Rule string `json:"rule,omitempty"`
}

// NewSetup returns the setup for values of the param.Model table. Values that do
// not go together are kept, for Check to report.
func NewSetup(v param.Values) Setup {
	s := Setup{Model: v["model"], B: v.Int("b"), Target: v["target"], Mass: v["mass"]}
	s.Seed, _ = strconv.ParseUint(v["seed"], 10, 64)
	if s.Uses("k") {
		s.K = v.Float("k")
	}
	if s.Uses("m") {
		s.M = v.Int("m")
	}
	if v["rule"] != BoxRule {
		s.Rule = v["rule"]
	}
	return s
}

// On returns s for the network with the given fingerprint. The model is
// OwnNetwork, Rewired or MatchedER.
func (s Setup) On(fingerprint, model string) Setup {
	s.Model = model
	s.Network = fingerprint
	s.K = 0
	s.M = 0
	return s
}

// Values returns s as parameters. Those that the model ignores are left out.
func (s Setup) Values() param.Values {
	v := param.Values{
		"rule":   s.Rule,
		"b":      strconv.Itoa(s.B),
		"target": s.Target,
		"mass":   s.Mass,
		"seed":   strconv.FormatUint(s.Seed, 10),
	}
	if s.Rule == "" {
		v["rule"] = BoxRule
	}
	if s.Uses("model") {
		v["model"] = s.Model
	}
	if s.Uses("k") {
		v["k"] = strconv.FormatFloat(s.K, 'f', -1, 64)
	}
	if s.Uses("m") {
		v["m"] = strconv.Itoa(s.M)
	}
	return v
}

// Uses reports whether a parameter of the param.Model table has an effect on s's runs.
func (s Setup) Uses(name string) bool {
	switch name {
	case "k", "m":
		return s.model().Param == name
	case "b", "target":
		return s.rule().UsesBox
	case "model", "n", "sizes":
		return !s.model().NeedsNetwork
	case "graph":
		return s.model().NeedsNetwork
	}
	return name == "rule" || name == "mass" || name == "seed"
}

// With returns s with one parameter changed, and the others made to fit it:
//
//   - LinkRule resets b and target, and turns an annealed model into er.
//   - An annealed model resets the rule.
//   - A new model keeps k or m if it can, and otherwise gets its default.
//
// It is an error if the value is not allowed, or the parameter has no effect on s.
func (s Setup) With(name, text string) (Setup, error) {
	table := param.Model()
	v := table.Defaults()
	maps.Copy(v, s.Values())
	if err := table.Set(v, name, text); err != nil {
		return s, err
	}
	_, isField := NewSetup(v).Values()[name]
	switch {
	case name == "model":
		return withFittingModel(v), nil
	case (name == "k" || name == "m") && !s.Uses(name):
		return s, fmt.Errorf("%s does not apply to the model %s", name, s.Model)
	case !isField:
		return s, fmt.Errorf("%s is not part of a setup", name)
	}
	changed := NewSetup(v)
	if s.model().NeedsNetwork {
		changed = changed.On(s.Network, s.Model)
	}
	if name == "rule" {
		changed = changed.fittedToRule()
	}
	if err := changed.Check(ampleSize); err != nil {
		return s, err
	}
	return changed, nil
}

// ampleSize suits every allowed k and m, so a Check at it judges all but the size.
const ampleSize = 10_000

// withFittingModel returns the setup for values whose model has just been changed.
func withFittingModel(v param.Values) Setup {
	model := catalog.FindModel(v["model"])
	if model.Annealed && catalog.FindRule(v["rule"]).NeedsLinks {
		v["rule"] = BoxRule
	}
	if model.Param != "" && NewSetup(v).checkModel(ampleSize) != nil {
		v[model.Param] = param.Model().DefaultsFor(model.Name)[model.Param]
	}
	return NewSetup(v)
}

// fittedToRule drops what s's rule cannot take.
func (s Setup) fittedToRule() Setup {
	if !s.rule().UsesBox {
		s.B = 1
		s.Target = "uniform"
	}
	if s.rule().NeedsLinks && s.Annealed() {
		s.Model = param.Model().Defaults()["model"]
	}
	return s
}

// Check reports why s has no runs of the given size, if it has none.
func (s Setup) Check(size int) error {
	v := s.Values()
	v["n"] = strconv.Itoa(size)
	if err := checkValues(v); err != nil {
		return err
	}
	if err := s.checkRule(); err != nil {
		return err
	}
	return s.checkModel(size)
}

// checkValues checks each value against the param.Model table.
func checkValues(v param.Values) error {
	for _, p := range param.Model() {
		text, present := v[p.Name]
		if !present {
			continue
		}
		canonical, err := p.Parse(text)
		if err != nil {
			return err
		}
		if p.Kind == param.Choice && canonical != text {
			return fmt.Errorf("%s must be written %q, not %q", p.Name, canonical, text)
		}
	}
	return nil
}

// checkRule refuses the settings that s's rule would have to ignore.
func (s Setup) checkRule() error {
	rule := s.rule()
	switch {
	case !rule.UsesBox && s.B != 1:
		return fmt.Errorf("b does not apply to the rule %s, so it must stay 1, not %d", rule.Name, s.B)
	case !rule.UsesBox && s.Target != "uniform":
		return fmt.Errorf("target does not apply to the rule %s, so it must stay uniform, not %s", rule.Name, s.Target)
	case rule.NeedsLinks && s.Annealed():
		return fmt.Errorf("the rule %s needs links, and the model %s has only degrees", rule.Name, s.Model)
	}
	return nil
}

func (s Setup) checkModel(size int) error {
	if check := s.model().Check; check != nil {
		if err := check(s.args(size)); err != nil {
			return err
		}
	}
	if links := s.Links(size); links > graph.MaxLinks {
		return fmt.Errorf("a %s graph of %d nodes has %d links, and the limit is %d", s.Model, size, links, graph.MaxLinks)
	}
	return nil
}

// The uses of a seed.
const (
	graphStream = iota
	runStream
)

// Graph returns the graph with the given number, from 0, among those of a size.
// It does not depend on the rule, and is valid until b is next used. network is nil
// unless the model takes one, and must then be connected.
func (s Setup) Graph(b *graph.Builder, network *graph.Graph, size, number int) (*graph.Graph, error) {
	if err := s.Check(size); err != nil {
		return nil, err
	}
	model := s.model()
	args := s.args(size)
	if model.NeedsNetwork {
		if network == nil {
			return nil, errors.New("these runs need the network file that they were started with")
		}
		if err := network.Check(); err != nil {
			return nil, err
		}
		args.Network = network
	}
	if b == nil {
		b = new(graph.Builder)
	}
	seed := random.Seed(graphStream, s.Seed, uint64(size), uint64(number))
	return model.Generate(b, args, seed)
}
