package main

import (
	"encoding/csv"
	"encoding/json"
	"math"
	"strconv"
	"strings"
	"testing"
)

// fitOutput is what these tests read of the output of rsr fit.
type fitOutput struct {
	XC       float64    `json:"x_c"`
	Window   [2]float64 `json:"window"`
	Warnings []string   `json:"warnings"`
	Crossing *struct {
		XC float64 `json:"x_c"`
		SE float64 `json:"x_c_se"`
	} `json:"crossing"`
}

func runFit(t *testing.T, arguments string) (out fitOutput, stderr string) {
	t.Helper()
	stdout, stderr, status := outcome(command("fit " + arguments))
	if err := json.Unmarshal([]byte(stdout), &out); err != nil || status != 0 {
		t.Fatalf("rsr fit %s: status %d, %v: %s", arguments, status, err, stderr)
	}
	return out, stderr
}

func TestFitAndSlopesOfOrdinaryPercolation(t *testing.T) {
	t.Chdir(t.TempDir())
	rsr(t, "run --model square --rule link --sizes 1000,4000,16000 --runs 500 --out link.json")
	const exactXC, exactD = 0.098076, 91.0 / 96

	sound, stderr := runFit(t, "link.json")
	if sound.Warnings == nil || len(sound.Warnings) > 0 || stderr != "" {
		t.Errorf("a sound fit: got the warnings %#v, and %q", sound.Warnings, stderr)
	}
	if c := sound.Crossing; c == nil || !(math.Abs(c.XC-exactXC) < 3*c.SE) {
		t.Errorf("got the crossing %+v", c)
	}

	doubtful, stderr := runFit(t, "link.json --window 0.11,0.14")
	if len(doubtful.Warnings) == 0 || !strings.Contains(stderr, doubtful.Warnings[0]) {
		t.Errorf("a window beside x_c: got the warnings %q, and %q", doubtful.Warnings, stderr)
	}

	rows, err := csv.NewReader(strings.NewReader(rsr(t, "table link.json --table slopes"))).ReadAll()
	if err != nil || len(rows) != 11 || rows[2][0] != "D" {
		t.Fatalf("got %v, %v", rows, err)
	}
	d, _ := strconv.ParseFloat(rows[2][3], 64)
	se, _ := strconv.ParseFloat(rows[2][4], 64)
	if !(math.Abs(d-exactD) < 3*se) {
		t.Errorf("got D = %g ± %g", d, se)
	}
}

func TestFitSaysWhatATreeNeeds(t *testing.T) {
	t.Chdir(t.TempDir())
	rsr(t, "run --model tree --sizes 1000,2000,4000 --runs 100 --out tree.json")
	fails(t, command("fit tree.json"), 1, "--fix x_c=0")
	held, _ := runFit(t, "tree.json --fix x_c=0")
	if held.XC != 0 || held.Crossing != nil {
		t.Errorf("got %+v", held)
	}
}

func TestAnEditedResultIsLeftAsItIs(t *testing.T) {
	old := read("../../ensemble/testdata/result-v1.json")
	t.Chdir(t.TempDir())
	const job = "run --sizes 50,100 --per-graph 2 --degrees --x 0.8,0.5 --out job.json "
	write(t, "job.json", old)
	rsr(t, job+"--runs 8")
	for _, file := range []string{old, read("job.json")} {
		edited := strings.Replace(file, `"k": 2`, `"k": 3`, 1)
		write(t, "job.json", edited)
		fails(t, command(job+"--runs 12 --k 3"), 1, "changed after it was saved")
		if read("job.json") != edited {
			t.Error("the file was written over")
		}
	}
}

func TestFitOnAUsersGrid(t *testing.T) {
	t.Chdir(t.TempDir())
	const job = "run --sizes 1000,3000,10000 --runs 200 "
	rsr(t, job+"--x 0.6,0.61,0.62,0.63,0.64,0.65,0.66,0.67,0.68,0.69,0.7,0.71,0.72 --out near.json")
	near, _ := runFit(t, "near.json")
	if near.Window[0] > 0.6 || near.Window[1] < 0.7 {
		t.Errorf("a grid that covers part of the transition: got the window %v", near.Window)
	}
	rsr(t, job+"--x 0.9,0.92,0.94,0.96 --out far.json")
	fails(t, command("fit far.json"), 1, "the grid misses the transition")
}
