package figure

import (
	"slices"
	"strings"

	"rsrlab/engine"
	"rsrlab/engine/theory"
	"rsrlab/render/internal/chart"
)

// settingWords says one of a setup's parameters in words.
func settingWords(s engine.Setup, name string) string {
	value := s.Values()[name]
	switch {
	case name == "model":
		return engine.ModelLabel(s.Model)
	case name == "rule" && value == engine.LinkRule:
		return "one link"
	case name == "rule":
		return "all neighbours"
	case name == "target" && value == "uniform":
		return "uniform targets"
	case name == "target":
		return "targets by " + value
	case name == "mass" && value == "unit":
		return "starting mass 1"
	case name == "mass":
		return "starting mass by degree"
	case name == "seed":
		return "seed " + value
	}
	return name + " = " + value
}

// Describe says a model in words, such as "Erdős–Rényi, k = 2, b = 1, uniform targets".
func Describe(s engine.Setup) string { return describeAlike([]engine.Setup{s}) }

// describeAlike says in words models that differ at most in k or m.
func describeAlike(setups []engine.Setup) string {
	s := setups[0]
	words := []string{engine.ModelLabel(s.Model)}
	for _, name := range []string{"k", "m", "b", "target"} {
		if !s.Uses(name) {
			continue
		}
		text := settingWords(s, name)
		for _, other := range setups[1:] {
			if settingWords(other, name) != settingWords(s, name) {
				text += " and " + other.Values()[name]
			}
		}
		// "2 and 3 and 4" becomes "2, 3 and 4".
		words = append(words, strings.Replace(text, " and ", ", ", max(strings.Count(text, " and ")-1, 0)))
	}
	if s.Rule == engine.LinkRule {
		words = append(words, "merging along one link")
	}
	if s.Mass != "unit" {
		words = append(words, settingWords(s, "mass"))
	}
	return strings.Join(words, ", ")
}

// SideNames names the two models of a comparison by what differs between them.
func SideNames(first, second engine.Setup) [2]string {
	var words [2][]string
	for _, name := range []string{"model", "k", "m", "rule", "b", "target", "mass", "seed"} {
		// A parameter that only one side has follows from its model or its rule.
		shared := name == "model" || first.Uses(name) && second.Uses(name)
		if a, b := settingWords(first, name), settingWords(second, name); shared && a != b {
			words[0] = append(words[0], a)
			words[1] = append(words[1], b)
		}
	}
	if words[0] == nil {
		return [2]string{"first", "second"}
	}
	return [2]string{strings.Join(words[0], ", "), strings.Join(words[1], ", ")}
}

// setups lists the models that the figure shows, each once.
func (d *Data) setups() (setups []engine.Setup) {
	for _, key := range d.figure.Needs(d) {
		if !slices.Contains(setups, key.Spec.Setup) {
			setups = append(setups, key.Spec.Setup)
		}
	}
	return setups
}

// caption says what a printed chart needs to stand alone: its models, its
// shading, and where its theory comes from.
func (d *Data) caption(c *chart.Chart) (sentences []string) {
	add := func(sentence string) {
		if !slices.Contains(sentences, sentence) {
			sentences = append(sentences, sentence)
		}
	}
	setups := d.setups()
	compared := d.figure.live && d.Compare != nil
	for _, s := range setups {
		alike := slices.DeleteFunc(slices.Clone(setups), func(other engine.Setup) bool {
			other.K, other.M = s.K, s.M
			return other != s
		})
		if !compared {
			add(describeAlike(alike) + ".")
		}
	}
	if compared {
		add("First: " + Describe(d.Setup) + ". Second: " + Describe(d.Compare.Setup) + ".")
	}
	for _, p := range c.Plots {
		for _, s := range p.Series {
			if strings.HasPrefix(s.Name, "N* = ") && s.Label == "" {
				add("N* is the number of nodes drawn, and N_{0} the number in the connected graph that is kept.")
			}
			switch {
			case s.DY == nil:
			case s.Line == chart.NoLine:
				add("Bars are ± one standard error.")
			default:
				add("The shading along a curve is ± one standard error, mostly thinner than the line.")
			}
		}
		if p.Window != nil {
			add("The grey band is the window in which the collapse is scored; its quality S is near 1 if the sizes agree within their errors.")
		}
	}
	for _, s := range setups {
		if graph, err := theory.InfiniteGraph(s); err == nil && showsInfinite(c) {
			add(graph.Source())
		}
	}
	return sentences
}

func showsInfinite(c *chart.Chart) bool {
	for _, p := range c.Plots {
		if slices.ContainsFunc(p.Series, func(s chart.Series) bool { return s.Name == infiniteName }) {
			return true
		}
	}
	return false
}
