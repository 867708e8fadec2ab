package main

import (
	"bufio"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"rsrlab/engine"
	"rsrlab/engine/atomicfile"
	"rsrlab/engine/cli"
	"rsrlab/engine/ensemble"
	"rsrlab/engine/graph"
	"rsrlab/engine/graphio"
	"rsrlab/engine/memory"
	"rsrlab/engine/param"
)

func targetsParam() param.Param {
	return param.Param{Name: "targets", Help: "names of the first targets, as a CSV row; later ones are random", Kind: param.Text}
}

// A single run is the one that the viewer draws for the same parameters.
type singleRun struct {
	source
	graph   *graph.Graph
	process engine.Process
	targets []int32
}

func startRun(cmd *cobra.Command, v param.Values) (*singleRun, error) {
	s, err := openSource(cmd, v)
	if err != nil {
		return nil, err
	}
	size := s.sizes(v.Int("n"))[0]
	if err := s.setup.Check(size); err != nil {
		return nil, cli.Usage(err)
	}
	if _, err := memory.Workers(1, size, ensemble.NewSpec(s.setup, 1, true).Bytes(size, s.links())+16*int64(size), memory.Available()); err != nil {
		return nil, err
	}
	r := &singleRun{source: s}
	if r.graph, err = s.setup.Graph(new(graph.Builder), s.network, size, 0); err != nil {
		return nil, err
	}
	if err := r.readTargets(v["targets"]); err != nil {
		return nil, cli.Usage(err)
	}
	// A dry run finds an impossible target before anything is printed.
	r.process.Start(s.setup, r.graph, size, 0, engine.Names)
	for i, target := range r.targets {
		if holder, _, _ := r.process.Supernode(target); holder != target {
			return nil, cli.Usage(fmt.Errorf("target %q cannot be step %d: by then it is part of %q", s.names.At(target), i+1, s.names.At(holder)))
		}
		if !r.process.StepOn(target) {
			return nil, cli.Usage(fmt.Errorf("target %q cannot be step %d: the run is over", s.names.At(target), i+1))
		}
	}
	r.process.Start(s.setup, r.graph, size, 0, engine.Names)
	return r, nil
}

func (r *singleRun) readTargets(list string) error {
	if list == "" {
		return nil
	}
	reader := csv.NewReader(strings.NewReader(list))
	reader.LazyQuotes, reader.TrimLeadingSpace = true, true
	wanted, err := reader.Read()
	if err != nil {
		return fmt.Errorf("targets must be a comma-separated list of names: %w", err)
	}
	nodes := make(map[string]int32, len(wanted))
	for _, name := range wanted {
		nodes[name] = -1
	}
	for v := range int32(r.graph.Nodes()) {
		if name := r.names.At(v); nodes[name] < 0 {
			nodes[name] = v
		}
	}
	for _, name := range wanted {
		if nodes[name] < 0 {
			return fmt.Errorf("target %.60q is not a node of the largest component, whose names are like %q and %q", name, r.names.At(0), r.names.At(1))
		}
		r.targets = append(r.targets, nodes[name])
	}
	return nil
}

func (r *singleRun) step() bool {
	if t := r.process.T(); t < len(r.targets) {
		return r.process.StepOn(r.targets[t])
	}
	return r.process.Step()
}

type traceLine struct {
	T        int      `json:"t"`
	Target   *string  `json:"target"`
	Absorbed []string `json:"absorbed"`
	Link     []string `json:"link,omitzero"`
	Relinked []string `json:"relinked,omitzero"`
	Nodes    int      `json:"nodes"`
	Links    int      `json:"links"`
	MMax     int      `json:"m_max"`
	KMax     int      `json:"k_max"`
}

func (r *singleRun) line(relinked bool) traceLine {
	p := &r.process
	named := func(nodes []int32) []string {
		names := make([]string, len(nodes))
		for i, v := range nodes {
			names[i] = r.names.At(v)
		}
		return names
	}
	line := traceLine{T: p.T(), Absorbed: named(p.Absorbed()), Nodes: p.Nodes(), Links: p.Degrees().Sum() / 2, MMax: p.Masses().Max(), KMax: p.Degrees().Max()}
	if p.T() > 0 {
		line.Target = new(r.names.At(p.Target()))
	}
	if inTarget, inAbsorbed, ok := p.Link(); ok {
		line.Link = named([]int32{inTarget, inAbsorbed})
	}
	if relinked {
		line.Relinked = named(p.Relinked())
	}
	return line
}

func traceCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "trace",
		Short: "Print one run, step by step, as JSON Lines",
		Long: `Print one run as JSON Lines: the start, and then each step with its target, what it
absorbed, and the counts after it. With --rule link a step also has its link, as two
nodes of the starting graph. The viewer draws the same run for the same parameters.`,
		Example: "  rsr trace --n 400 --seed 7\n  rsr trace --graph lesmis.graphml --targets Valjean",
		Args:    cli.Files(0, 0, "only flags"),
	}
	v := cli.Flags(cmd, sourceParams(param.Table{
		targetsParam(),
		{Name: "relinked", Help: "also list the nodes whose links turned to the target", Default: "0", Kind: param.Bool},
	}, "sizes"))
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		r, err := startRun(cmd, v)
		if err != nil {
			return err
		}
		out := bufio.NewWriter(cmd.OutOrStdout())
		encoder := json.NewEncoder(out)
		encoder.SetEscapeHTML(false)
		for more := true; more && cmd.Context().Err() == nil; more = r.step() {
			if err := encoder.Encode(r.line(v.Bool("relinked"))); err != nil {
				return err
			}
		}
		if err := out.Flush(); err != nil {
			return err
		}
		return cmd.Context().Err()
	}
	return cmd
}

func coarsenCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "coarsen",
		Short: "Write the coarse-grained graph at one step of the traced run",
		Long: `Write the graph of supernodes after --t steps: as GraphML with masses, as a CSV edge
list with masses, or as the CSV table of which supernode holds each node.`,
		Example: "  rsr coarsen --graph power.gml --t 800 --out coarse.graphml\n  rsr coarsen --graph power.gml --t 800 --as members",
		Args:    cli.Files(0, 0, "only flags"),
	}
	v := cli.Flags(cmd, sourceParams(param.Table{
		{Name: "t", Help: "the number of steps", Default: "0", Kind: param.Int, Max: 1e9},
		targetsParam(),
		{Name: "as", Help: "what to write", Default: "graphml", Kind: param.Choice, Choices: graphio.CoarseFormats()},
		{Name: "out", Help: "the file to write, in place of standard output", Kind: param.Text},
	}, "sizes"))
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		r, err := startRun(cmd, v)
		if err != nil {
			return err
		}
		for t := v.Int("t"); r.process.T() < t; {
			if !r.step() {
				return cli.Usage(fmt.Errorf("t must be at most %d, where this run ends, not %d", r.process.T(), t))
			}
		}
		write := func(w io.Writer) error {
			return graphio.Coarsen(&r.process, r.graph, r.names, !r.setup.Annealed()).Write(w, v["as"])
		}
		if v["out"] == "" {
			return write(cmd.OutOrStdout())
		}
		return atomicfile.Write(v["out"], write)
	}
	return cmd
}
