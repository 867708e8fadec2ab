package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"runtime"
	"runtime/debug"
	"slices"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"rsrlab/engine/atomicfile"
	"rsrlab/engine/cli"
	"rsrlab/engine/ensemble"
	"rsrlab/engine/memory"
	"rsrlab/engine/param"
)

func jobParams() param.Table {
	return param.Table{{Name: "workers", Help: "runs at a time, or 0 for one a core, as far as memory allows", Default: "0", Kind: param.Int, Max: 4096}}
}

// A job brings a result to its goal, with progress and checkpoints.
type job struct {
	cmd    *cobra.Command
	values param.Values // with those of jobParams
	source source
	result *ensemble.Result
	// out is the result's file, if it has one, and label names it on the progress bar.
	out, label string
}

func (j job) run() error {
	for _, size := range j.result.Sizes() {
		if err := j.result.Spec.Check(size); err != nil {
			return cli.Usage(err)
		}
	}
	workers, err := j.workers()
	if err != nil {
		return err
	}
	if err := j.resume(); err != nil || j.result.Finished() {
		return err
	}
	// Saving first shows a path that cannot be written before any work is lost.
	if err := j.save(); err != nil {
		return err
	}
	bar := j.progressBar()
	const leastGap, workPerSave = 2 * time.Second, 20
	due, saveErr := time.Now().Add(leastGap), error(nil)
	err = j.result.Run(j.cmd.Context(), ensemble.Options{Workers: workers, Network: j.source.network, Progress: func() error {
		_ = bar.Set64(j.work(func(e *ensemble.Ensemble) int { return e.Next }))
		if start := time.Now(); start.After(due) {
			saveErr = j.save()
			due = time.Now().Add(max(leastGap, workPerSave*time.Since(start)))
		}
		return saveErr
	}})
	if _ = bar.Clear(); saveErr == nil {
		saveErr = j.save()
	}
	switch {
	case saveErr != nil:
		return fmt.Errorf("%w; the last checkpoint is whole", saveErr)
	case err != nil && j.out != "" && j.cmd.Context().Err() != nil:
		return fmt.Errorf("%w; the same command resumes from %s", err, j.out)
	}
	return err
}

func (j job) workers() (int, error) {
	wanted := j.values.Int("workers")
	if wanted == 0 {
		wanted = runtime.GOMAXPROCS(0)
	}
	size := slices.Max(j.result.Sizes())
	each, available := j.result.Spec.Bytes(size, j.source.links()), memory.Available()
	workers, err := memory.Workers(wanted, size, each, available-j.result.Bytes())
	if err == nil && workers < wanted {
		warn(j.cmd, "using %d of %d workers: each needs about %s, and %s is available", workers, wanted, memory.Size(each), memory.Size(available))
	}
	debug.SetMemoryLimit(available) // so that the garbage of smaller sizes is collected in time
	return workers, err
}

func (j job) resume() error {
	if info, err := os.Stat(j.out); errors.Is(err, fs.ErrNotExist) || err == nil && info.Mode().IsRegular() && info.Size() == 0 {
		return nil
	} else if err == nil && !info.Mode().IsRegular() {
		return fmt.Errorf("cannot keep checkpoints in %s: it is not a regular file", j.out)
	}
	earlier, err := cli.LoadResult(j.out)
	if err != nil {
		return fmt.Errorf("%w; it was left as it is", err)
	}
	if err := j.result.Resume(earlier); err != nil {
		return fmt.Errorf("%s was left as it is: %w", j.out, err)
	}
	if j.result.Finished() && !earlier.Finished() {
		return j.save() // the goal was lowered to what is there
	}
	return nil
}

func (j job) save() error {
	if j.out == "" {
		return nil
	}
	return atomicfile.Write(j.out, j.result.Write)
}

// work sums runs, each weighted by its size.
func (j job) work(runs func(*ensemble.Ensemble) int) (total int64) {
	for _, e := range j.result.Ensembles {
		total += int64(runs(e)) * int64(e.Size)
	}
	return total
}

func (j job) progressBar() *progressbar.ProgressBar {
	stderr, isFile := j.cmd.ErrOrStderr().(*os.File)
	bar := progressbar.NewOptions64(j.work(func(e *ensemble.Ensemble) int { return e.Goal }),
		progressbar.OptionSetVisibility(isFile && term.IsTerminal(int(stderr.Fd()))),
		progressbar.OptionSetWriter(j.cmd.ErrOrStderr()),
		progressbar.OptionSetDescription(j.label),
		progressbar.OptionThrottle(100*time.Millisecond),
		progressbar.OptionClearOnFinish())
	_ = bar.Set64(j.work(func(e *ensemble.Ensemble) int { return e.Next }))
	return bar
}
