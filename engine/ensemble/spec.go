package ensemble

import (
	"cmp"
	"fmt"
	"strings"

	"rsrlab/engine"
)

// MaxRuns is the most runs of one size.
const MaxRuns = 100_000_000

// A Spec says what is run and what is measured. Equal specs give equal numbers.
type Spec struct {
	engine.Setup
	// PerGraph is the number of consecutive runs that share a graph.
	PerGraph int `json:"per_graph"`
	// Degrees adds the degree columns.
	Degrees bool `json:"degrees"`
	// X lists the grid points, as XParam spells them. Empty is the default grid.
	X string `json:"x,omitempty"`
}

// NewSpec returns the spec with the default grid.
func NewSpec(s engine.Setup, perGraph int, degrees bool) Spec {
	if s.OneGraph() {
		perGraph = 1 // runs are then independent, and each may be a block
	}
	return Spec{Setup: s, PerGraph: perGraph, Degrees: degrees || s.Annealed()}
}

// Check reports why the spec cannot be run at a size, if it cannot.
func (s Spec) Check(size int) error {
	if s.PerGraph < 1 || s.PerGraph > MaxRuns {
		return fmt.Errorf("runs per graph must be from 1 to %d, not %d", MaxRuns, s.PerGraph)
	}
	if _, err := XParam().Parse(s.X); err != nil {
		return err
	}
	return s.Setup.Check(size)
}

// Differences names the settings in which two specs differ, with both values.
func (s Spec) Differences(other Spec) string {
	if s == other {
		return ""
	}
	var found []string
	for _, setting := range []struct {
		name        string
		this, other any
	}{
		{"model", s.Model, other.Model},
		{"graph", s.Network, other.Network},
		{"k", s.K, other.K},
		{"m", s.M, other.M},
		{"rule", cmp.Or(s.Rule, engine.BoxRule), cmp.Or(other.Rule, engine.BoxRule)},
		{"b", s.B, other.B},
		{"target", s.Target, other.Target},
		{"mass", s.Mass, other.Mass},
		{"seed", s.Seed, other.Seed},
		{"per-graph", s.PerGraph, other.PerGraph},
		{"degrees", s.Degrees, other.Degrees},
		{"x", s.X, other.X},
	} {
		if setting.this != setting.other {
			found = append(found, fmt.Sprintf("%s is %.40q, not %.40q", setting.name, fmt.Sprint(setting.this), fmt.Sprint(setting.other)))
		}
	}
	return strings.Join(found, "; ")
}

// runCost is about the nodes and links of one run, to which its time is proportional.
func (s Spec) runCost(size int) int64 {
	const measuring = 2000
	return int64(size) + max(s.Links(size), int64(size)) + measuring
}
