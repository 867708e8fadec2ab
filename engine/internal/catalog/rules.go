package catalog

// The names of the rules.
const (
	Box  = "box"
	Link = "link"
)

// A Rule says how a step chooses what to merge.
type Rule struct {
	// Name is the value of the rule parameter, and Label the name in words.
	Name, Label string
	// Step tells package engine which of its steps to make.
	Step Step
	// UsesBox is set if the parameters b and target apply.
	UsesBox bool
	// NeedsLinks is set if the rule cannot run on an annealed model.
	NeedsLinks bool
}

// A Step is one of the steps that package engine can make.
type Step int

// The steps.
const (
	BoxStep Step = iota
	LinkStep
)

//nolint:gochecknoglobals // a constant table, which Go can only write as a variable
var rules = []Rule{
	{Name: Box, Label: "A node and its neighbours", Step: BoxStep, UsesBox: true},
	{Name: Link, Label: "One link", Step: LinkStep, NeedsLinks: true},
}

// FindRule returns the rule with a name, or the zero Rule if there is none. The
// empty name stands for the default.
func FindRule(name string) Rule {
	if name == "" {
		return rules[0]
	}
	for _, r := range rules {
		if r.Name == name {
			return r
		}
	}
	return Rule{}
}

// RuleNames returns the values of the rule parameter, the default first.
func RuleNames() []string {
	var names []string
	for _, r := range rules {
		names = append(names, r.Name)
	}
	return names
}
