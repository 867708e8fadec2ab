package param

import (
	"fmt"
	"strings"

	"rsrlab/engine/internal/catalog"
)

// Table is a list of parameters. A program appends its own rows to Model.
type Table []Param

// Model returns the parameters that define a run and its ensembles. The caller
// owns the result and may narrow a row's range.
func Model() Table {
	return Table{
		{
			Name: "model", Label: "Model", Help: "the kind of graph", Default: "er", Kind: Choice,
			Choices: catalog.ModelNames(),
		},
		{Name: "graph", Label: "Address or path", Help: "a network file to use instead of a model", Kind: Text},
		{
			Name: "k", Label: "Mean degree", Help: "mean degree of er and annealed before the largest component is taken, or each degree of regular (3 unless given)",
			Default: "2", Kind: Float, Min: 1, AboveMin: true, Max: 1000,
		},
		{Name: "m", Label: "Links per node", Help: "links that each new ba node brings", Default: "2", Kind: Int, Min: 1, Max: 100},
		{
			Name: "rule", Label: "Rule", Help: "what a step merges: a node and all within distance b, or the two ends of a link",
			Default: catalog.Box, Kind: Choice, Choices: catalog.RuleNames(),
		},
		{Name: "b", Label: "Box radius", Help: "a step merges all nodes within this distance of the target", Default: "1", Kind: Int, Min: 1, Max: 100},
		{
			Name: "target", Label: "Target", Help: "what a node's chance to be the target is proportional to", Default: "uniform", Kind: Choice,
			Choices: []string{"uniform", "mass", "degree"},
		},
		{
			Name: "mass", Label: "Initial mass", Help: "each node's mass at the start", Default: "unit", Kind: Choice,
			Choices: []string{"unit", "degree"},
		},
		// Seeds stop where JavaScript's numbers stop being exact.
		{Name: "seed", Label: "Seed", Help: "seed of every random choice", Default: "1", Kind: Int, Min: 0, Max: 1<<53 - 1},
		{Name: "n", Label: "Nodes", Help: "size N* of the single graph", Default: "400", Kind: Int, Min: 2, Max: 1e9},
		{
			Name: "sizes", Label: "Ensemble sizes", Help: "size N* of each ensemble",
			Default: "1000,3000,10000,30000,100000", Kind: IntList, Min: 2, Max: 1e9,
		},
	}
}

// Lookup finds a parameter by name. For an unknown name the error suggests the
// nearest one, or lists them all if none is near.
func (t Table) Lookup(name string) (Param, error) {
	names := make([]string, len(t))
	for i, p := range t {
		if p.Name == name {
			return p, nil
		}
		names[i] = p.Name
	}
	if near, ok := Nearest(name, names); ok {
		return Param{}, fmt.Errorf("unknown parameter %s; did you mean %s?", quote(name), near)
	}
	return Param{}, fmt.Errorf("unknown parameter %s; the parameters are %s", quote(name), strings.Join(names, ", "))
}

// Defaults returns every parameter's default value.
func (t Table) Defaults() Values {
	v := make(Values, len(t))
	for _, p := range t {
		v[p.Name] = p.Default
	}
	return v
}

// DefaultsFor is Defaults, but with the defaults that a model has of its own, such
// as k = 3 for regular. The default of the model parameter itself stays as it is.
func (t Table) DefaultsFor(model string) Values {
	v := t.Defaults()
	row := catalog.FindModel(model)
	_, inTable := v[row.Param]
	if inTable && row.Default != "" {
		v[row.Param] = row.Default
	}
	return v
}

// Set checks one setting and stores it in v. On an error v is unchanged.
func (t Table) Set(v Values, name, text string) error {
	p, err := t.Lookup(name)
	if err != nil {
		return err
	}
	canonical, err := p.Parse(text)
	if err != nil {
		return err
	}
	v[name] = canonical
	return nil
}
