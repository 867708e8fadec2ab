//go:build unix

package main

import (
	"os"
	"os/exec"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"rsrlab/engine/cli"
)

func eventually(t *testing.T, what string, done func() bool) {
	t.Helper()
	for deadline := time.Now().Add(3 * time.Minute); !done(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("waited in vain for ", what)
		}
	}
}

func savedRuns() int {
	r, err := cli.LoadResult("job.json")
	if err != nil {
		return 0
	}
	return r.Ensembles[0].Runs()
}

func TestAKilledRunResumesToTheSameNumbers(t *testing.T) {
	t.Chdir(t.TempDir())
	const job = "run --sizes 3e4 --x 0.7,0.4 --per-graph 3 --workers 1 "
	for signal, status := range map[syscall.Signal]int{syscall.SIGKILL: -1, syscall.SIGINT: 130} {
		before := savedRuns()
		cmd := command(job + "--runs 1e6 --out job.json")
		if err := cmd.Start(); err != nil {
			t.Fatal(err)
		}
		eventually(t, "a checkpoint", func() bool { return savedRuns() > before })
		_ = cmd.Process.Signal(signal)
		_ = cmd.Wait()
		if cmd.ProcessState.ExitCode() != status {
			t.Errorf("%v: got status %d, want %d", signal, cmd.ProcessState.ExitCode(), status)
		}
	}
	fails(t, command(job+"--runs 1 --out job.json"), 1, "more than the 1 asked for")
	runs := "--runs " + strconv.Itoa(savedRuns()+10)
	if rsr(t, job+runs+" --out job.json") != rsr(t, job+runs+" --workers 2 --out unbroken.json") || read("job.json") != read("unbroken.json") {
		t.Error("the resumed run differs from an unbroken one")
	}
}

// A limit on file size fails a write part-way, as a full disk does.
func TestAFullDiskLeavesTheCheckpointWhole(t *testing.T) {
	t.Chdir(t.TempDir())
	rsr(t, "run --sizes 100 --runs 2 --out job.json")
	blocks := strconv.Itoa(2 * len(read("job.json")) / 512)
	fails(t, exec.Command("sh", "-c", `trap '' XFSZ; ulimit -f `+blocks+`; exec "$0" run --sizes 100 --runs 60 --out job.json`, program()), 1, "the last checkpoint is whole")
	files, _ := os.ReadDir(".")
	if savedRuns() != 2 || len(files) != 1 {
		t.Errorf("%d runs are left, in %v", savedRuns(), files)
	}
	resumed := rsr(t, "run --sizes 100 --runs 60 --out job.json")
	if !strings.HasPrefix(resumed, "size") {
		t.Errorf("resuming printed %.60q", resumed)
	}
}
