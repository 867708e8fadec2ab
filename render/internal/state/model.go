package state

import (
	"errors"
	"fmt"

	"rsrlab/engine"
	"rsrlab/engine/ensemble"
	"rsrlab/engine/graph"
	"rsrlab/engine/param"
	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/scene"
)

// A Model is what the values say is renormalized.
type Model struct {
	Setup engine.Setup
	// Size is that of the drawn graph, and Sizes those of the ensembles.
	Size    int
	Sizes   []int
	Network *graph.Graph
}

// ModelOf returns the model for values. A network, with its fingerprint, replaces theirs.
func ModelOf(v param.Values, network *graph.Graph, fingerprint string) Model {
	m := Model{Setup: engine.NewSetup(v), Size: v.Int("n"), Sizes: v.Ints("sizes"), Network: network}
	if network != nil {
		m.Setup, m.Size, m.Sizes = m.Setup.On(fingerprint, engine.OwnNetwork), network.Nodes(), []int{network.Nodes()}
	}
	return m
}

// Showing returns the model with the setup and sizes of an opened result.
func (m Model) Showing(spec ensemble.Spec, sizes []int) Model {
	if m.Sizes = sizes; spec.Network != "" {
		if spec.Network != m.Setup.Network {
			m.Network = nil
		}
		m.Setup, m.Size = spec.On(spec.Network, engine.OwnNetwork), sizes[0]
	}
	return m
}

// Data returns what figures need to know of the model and the values.
func (m Model) Data(v param.Values) *figure.Data {
	return &figure.Data{Setup: m.Setup, Sizes: m.Sizes, Settings: Settings(v["collapse"])}
}

// Undrawn says why the stage does not draw the model's graph, if it does not.
func (m Model) Undrawn() error {
	if m.Setup.Network != "" && m.Network == nil {
		return errors.New("a result holds no graph, so open its network file as well to see a run")
	}
	links := m.Setup.Links(m.Size)
	if m.Network != nil {
		links = int64(m.Network.Links())
	}
	// A graph that cannot exist is an error for Run to report.
	if m.Size <= MaxNodes && links <= MaxLinks || m.Setup.Check(m.Size) != nil {
		return nil
	}
	return fmt.Errorf("this graph has %d nodes and %d links, and the stage draws at most %d nodes and %d links", m.Size, links, MaxNodes, MaxLinks)
}

// Run computes the drawn run, with the values' picks.
func (m Model) Run(v param.Values) (*scene.Run, error) {
	if err := m.Undrawn(); err != nil {
		return nil, err
	}
	picks, _ := ParsePicks(v["pick"])
	return scene.NewRun(m.Setup, m.Size, m.Network, picks)
}
