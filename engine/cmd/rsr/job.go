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
	if err := j.resume(); err != nil {
		return err
	}
	if j.result.Finished() {
		return nil
	}
	// Saving first shows a path that cannot be written before any work is lost.
	if err := j.save(); err != nil {
		return err
	}
	return j.compute(workers)
}

// compute makes the missing runs. It saves now and then, and once more at the
// end, also after an interruption.
func (j job) compute(workers int) error {
	// However large the file, saving takes at most a twentieth of the time.
	const leastGap, workPerSave = 2 * time.Second, 20
	bar := j.progressBar()
	nextSave := time.Now().Add(leastGap)
	var saveErr error
	progress := func() error {
		_ = bar.Set64(j.workDone())
		start := time.Now()
		if start.After(nextSave) {
			saveErr = j.save()
			nextSave = time.Now().Add(max(leastGap, workPerSave*time.Since(start)))
		}
		return saveErr
	}
	err := j.result.Run(j.cmd.Context(), ensemble.Options{Workers: workers, Network: j.source.network, Progress: progress})
	_ = bar.Clear()
	if saveErr == nil {
		saveErr = j.save()
	}

	interrupted := err != nil && j.cmd.Context().Err() != nil
	switch {
	case saveErr != nil:
		return fmt.Errorf("%w; the last checkpoint is whole", saveErr)
	case interrupted && j.out != "":
		return fmt.Errorf("%w; the same command resumes from %s", err, j.out)
	}
	return err
}

// workers returns as many of the wanted workers as the memory can hold.
func (j job) workers() (int, error) {
	wanted := j.values.Int("workers")
	if wanted == 0 {
		wanted = runtime.GOMAXPROCS(0)
	}
	size := slices.Max(j.result.Sizes())
	each := j.result.Spec.Bytes(size, j.source.links())
	available := memory.Available()
	workers, err := memory.Workers(wanted, size, each, available-j.result.Bytes())
	if err == nil && workers < wanted {
		warn(j.cmd, "using %d of %d workers: each needs about %s, and %s is available", workers, wanted, memory.Size(each), memory.Size(available))
	}
	debug.SetMemoryLimit(available) // so that the garbage of smaller sizes is collected in time
	return workers, err
}

// resume takes over the runs in the job's file, if there are any.
func (j job) resume() error {
	info, err := os.Stat(j.out)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil
	case err == nil && !info.Mode().IsRegular():
		return fmt.Errorf("cannot keep checkpoints in %s: it is not a regular file", j.out)
	case err == nil && info.Size() == 0:
		return nil
	}
	earlier, err := cli.LoadResult(j.out)
	if err != nil {
		return fmt.Errorf("%w; it was left as it is", err)
	}
	if err := j.result.Resume(earlier); err != nil {
		return fmt.Errorf("%s was left as it is: %w", j.out, err)
	}
	if j.result.Finished() && earlier.Finished() {
		return nil
	}
	// The next save would put a checksum on whatever parameters the file has.
	if err := j.result.Verify(j.cmd.Context(), j.source.network); err != nil {
		return fmt.Errorf("%s was left as it is: %w", j.out, err)
	}
	if j.result.Finished() {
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

// workDone counts the runs so far, each weighted by its size.
func (j job) workDone() (total int64) {
	for _, e := range j.result.Ensembles {
		total += int64(e.Next) * int64(e.Size)
	}
	return total
}

// workInAll is workDone at the goal.
func (j job) workInAll() (total int64) {
	for _, e := range j.result.Ensembles {
		total += int64(e.Goal) * int64(e.Size)
	}
	return total
}

func (j job) progressBar() *progressbar.ProgressBar {
	stderr, isFile := j.cmd.ErrOrStderr().(*os.File)
	bar := progressbar.NewOptions64(j.workInAll(),
		progressbar.OptionSetVisibility(isFile && term.IsTerminal(int(stderr.Fd()))),
		progressbar.OptionSetWriter(j.cmd.ErrOrStderr()),
		progressbar.OptionSetDescription(j.label),
		progressbar.OptionThrottle(100*time.Millisecond),
		progressbar.OptionClearOnFinish())
	_ = bar.Set64(j.workDone())
	return bar
}
