package main

import (
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"runtime"

	"github.com/spf13/cobra"

	"rsrlab/engine/atomicfile"
	"rsrlab/engine/cli"
	"rsrlab/engine/ensemble"
	"rsrlab/engine/memory"
	"rsrlab/engine/paper"
	"rsrlab/engine/param"
	"rsrlab/render/internal/export"
	"rsrlab/render/internal/figure"
	"rsrlab/render/internal/state"
)

func (x *exporting) figure(name string) error {
	var named state.State
	problems := named.Apply(state.Setting{Name: "figure", Text: name})
	if len(problems) > 0 || name == "" {
		return cli.Usage(errors.Join(append(problems, errors.New("see rsr-view export figure --help"))...))
	}
	f := named.Figure
	if err := x.choose(f.ID, export.Formats(f.ID)); err != nil {
		return err
	}
	if !f.Live() {
		x.noteUnused("the paper's figures have their own models and no drawn run",
			"model", "n", "k", "m", "rule", "b", "target", "mass", "compare", "pick", "t")
	}
	if err := x.computeFor(f); err != nil {
		return err
	}
	return x.write()
}

// computeFor computes the ensembles that figures need and no file has brought.
func (x *exporting) computeFor(figures ...*figure.Figure) error {
	if len(figures) == 0 {
		x.noteUnused("no panel is shown", "sizes", "collapse", "toggled", "runs")
		return nil
	}
	data, err := x.Data(x.cmd.Context())
	if err != nil {
		return err
	}
	var withDegrees, massesOnly []figure.Key
	for _, f := range figures {
		for _, key := range f.Needs(data) {
			if key.Spec.Degrees {
				withDegrees = append(withDegrees, key)
			} else {
				massesOnly = append(massesOnly, key)
			}
		}
	}
	// Those with degrees go first, since they also serve for masses.
	for _, key := range append(withDegrees, massesOnly...) {
		lacksNetwork := key.Spec.Network != "" && x.Network == nil
		if figure.Among(x.Ensembles, key) != nil || lacksNetwork {
			continue
		}
		if err := x.compute(key); err != nil {
			return err
		}
	}
	return nil
}

func (x *exporting) compute(key figure.Key) error {
	if err := key.Spec.Check(key.Size); err != nil {
		return cli.Usage(err)
	}
	var options ensemble.Options
	var links int64
	if key.Spec.Network != "" {
		options.Network = x.Network.Graph
		links = int64(x.Network.Graph.Links())
	}
	workers, err := memory.Workers(runtime.GOMAXPROCS(0), key.Size, key.Spec.Bytes(key.Size, links), memory.Available())
	if err != nil {
		return err
	}
	options.Workers = workers
	r := ensemble.NewResult(key.Spec, []int{key.Size}, x.flags.Int("runs"))
	x.Ensembles = append(x.Ensembles, r.Ensembles...)
	return r.Run(x.cmd.Context(), options)
}

func paperCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "paper DIR",
		Short: "Draw all 24 figures and Table I from what rsr paper wrote to DIR, into DIR",
		Args:  cli.Files(1, 1, "the directory that rsr paper wrote"),
	}
	v := cli.Flags(cmd, param.Table{{Name: "as", Help: "the format", Default: "svg", Kind: param.Choice, Choices: export.Formats(figure.TableID)}})
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		j := export.Job{Stored: map[paper.Series][]*ensemble.Ensemble{}}
		j.Format = v["as"]
		for _, s := range paper.All() {
			r, err := cli.LoadResult(filepath.Join(args[0], string(s)+".json"))
			if s == paper.BATree && errors.Is(err, fs.ErrNotExist) {
				continue // the first release wrote no such file, and Fig. 22 says what it lacks
			}
			if err != nil {
				return fmt.Errorf("%w; rsr paper --out %s makes it", err, args[0])
			}
			j.Stored[s] = r.Ensembles
		}
		for _, f := range figure.All() {
			if f.Live() {
				continue
			}
			if err := writePaperFigure(cmd, &j, f, args[0]); err != nil {
				return fmt.Errorf("%s: %w", f.Tag(), err)
			}
		}
		return nil
	}
	return cmd
}

func writePaperFigure(cmd *cobra.Command, j *export.Job, f *figure.Figure, dir string) error {
	j.What = f.ID
	file, err := j.Run(cmd.Context())
	if err != nil {
		return err
	}
	name := f.ID
	if f.Number > 0 {
		name = fmt.Sprintf("fig%02d", f.Number)
	}
	return atomicfile.WriteBytes(filepath.Join(dir, name+"."+j.Format), file.Data)
}
