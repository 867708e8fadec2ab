package figure

import (
	"strconv"

	"rsrlab/engine"
	"rsrlab/engine/ensemble"
	"rsrlab/render/internal/chart"
)

// A group is an ensemble with its name in a legend.
type group struct {
	name string
	*ensemble.Ensemble
	// rank and of place it among the groups that are expected, so that its colour
	// does not change when others arrive.
	rank, of int
}

func (g group) ink() chart.Ink { return chart.Ramp(g.rank, g.of) }

// series returns a line in the group's style, with no points yet.
func (g group) series() chart.Series {
	return chart.Series{Name: g.name, Ink: g.ink(), Line: chart.Solid, Marker: chart.NthMarker(g.rank)}
}

// networkNames names the ensembles that a user's network is shown with.
var networkNames = map[string]string{engine.OwnNetwork: "this network", engine.Rewired: "rewired", engine.MatchedER: "random"}

// groups returns the ensembles that have runs, and that measured what their keys
// ask for. So no figure ever meets an ensemble without the degrees it needs.
func (d *Data) groups(keys []Key) (groups []group) {
	for i, k := range keys {
		e := d.Lookup(k)
		if e == nil || !KeyOf(e).Serves(k) {
			continue
		}
		name := sizeName(k.Size)
		if k.Spec.Network != "" {
			name = networkNames[k.Spec.Model]
		}
		groups = append(groups, group{name, e, i, len(keys)})
	}
	return groups
}

// largest returns the last group alone, or none.
func largest(groups []group) []group { return groups[max(len(groups)-1, 0):] }

func ensemblesOf(groups []group) (list []*ensemble.Ensemble) {
	for _, g := range groups {
		list = append(list, g.Ensemble)
	}
	return list
}

func sizeName(size int) string { return "N* = " + Short(size) }

// withCommas writes 100000 as 100,000.
func withCommas(n int) string {
	digits := strconv.Itoa(n)
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}

// Short writes a round number briefly, as 30k or 1.2M.
func Short(n int) string {
	switch {
	case n >= 1e6 && n%1e5 == 0:
		return strconv.FormatFloat(float64(n)/1e6, 'f', -1, 64) + "M"
	case n >= 1e3 && n%1e2 == 0:
		return strconv.FormatFloat(float64(n)/1e3, 'f', -1, 64) + "k"
	}
	return strconv.Itoa(n)
}
