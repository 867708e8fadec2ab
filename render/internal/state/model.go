package state

import (
	"errors"
	"fmt"

	"rsrlab/engine"
	"rsrlab/engine/ensemble"
	"rsrlab/engine/graph"
	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/scene"
)

// A Model is what a state says is renormalized.
type Model struct {
	Setup engine.Setup
	// Size is that of the drawn graph, and Sizes those of the ensembles.
	Size    int
	Sizes   []int
	Network *graph.Graph
}

// Model returns the model of the state's parameters.
func (s State) Model() Model { return Model{Setup: s.Run.Setup(), Size: s.Run.N, Sizes: s.Sizes} }

// On returns the model with a network in place of its own graphs.
func (m Model) On(network *graph.Graph, fingerprint string) Model {
	size := network.Nodes()
	return Model{Setup: m.Setup.On(fingerprint, engine.OwnNetwork), Size: size, Sizes: []int{size}, Network: network}
}

// Showing returns the model with the setup and sizes of an opened result.
func (m Model) Showing(spec ensemble.Spec, sizes []int) Model {
	m.Sizes = sizes
	if spec.Network == "" {
		return m
	}
	if spec.Network != m.Setup.Network {
		m.Network = nil
	}
	m.Setup = spec.On(spec.Network, engine.OwnNetwork)
	m.Size = sizes[0]
	return m
}

// Data returns what figures need to know of the model and the state.
func (m Model) Data(s State) *figure.Data {
	return &figure.Data{Setup: m.Setup, Sizes: m.Sizes, Settings: s.Collapse}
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
	mostNodes := scene.MaxSize(m.Setup)
	// A lattice too large for discs and lines is drawn as tiles, whatever its links.
	fits := m.Size <= mostNodes && (links <= scene.MaxLinks || mostNodes > scene.MaxNodes)
	// A graph that cannot exist is an error for Run to report.
	if fits || m.Setup.Check(m.Size) != nil {
		return nil
	}
	return fmt.Errorf("this graph has %d nodes and %d links, and the stage draws at most %d nodes and %d links", m.Size, links, mostNodes, scene.MaxLinks)
}

// Run computes the drawn run.
func (m Model) Run(picks []scene.Pick) (*scene.Run, error) {
	if err := m.Undrawn(); err != nil {
		return nil, err
	}
	return scene.NewRun(m.Setup, m.Size, m.Network, picks)
}
