package main

import (
	"bufio"
	"context"
	"encoding/json"
	"io"

	"github.com/spf13/cobra"

	"rsrlab/engine/cli"
	"rsrlab/engine/param"
)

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
	line := traceLine{
		T:        p.T(),
		Absorbed: named(p.Absorbed()),
		Nodes:    p.Nodes(),
		Links:    p.Degrees().Sum() / 2,
		MMax:     p.Masses().Max(),
		KMax:     p.Degrees().Max(),
	}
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
		Example: "  rsr trace --n 400 --seed 7\n  rsr trace --model square --rule link\n  rsr trace --graph lesmis.graphml --targets Valjean",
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
		return r.writeTrace(cmd.Context(), cmd.OutOrStdout(), v.Bool("relinked"))
	}
	return cmd
}

// writeTrace writes the present state, and that after each step that is left.
func (r *singleRun) writeTrace(ctx context.Context, w io.Writer, relinked bool) error {
	out := bufio.NewWriter(w)
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	for ctx.Err() == nil {
		if err := encoder.Encode(r.line(relinked)); err != nil {
			return err
		}
		stepped := r.step()
		if !stepped {
			break
		}
	}
	if err := out.Flush(); err != nil {
		return err
	}
	return ctx.Err()
}
