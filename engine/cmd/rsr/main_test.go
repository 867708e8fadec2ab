package main

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"os/exec"
	"strings"
	"testing"
)

// TestMain lets the test binary stand in for rsr, so that tests see real exit
// statuses and can send real signals.
func TestMain(m *testing.M) {
	if os.Getenv("RSR_TEST_AS_PROGRAM") != "" {
		main()
	}
	os.Setenv("RSR_TEST_AS_PROGRAM", "1")
	os.Exit(m.Run())
}

func program() string {
	path, _ := os.Executable()
	return path
}

func command(line string) *exec.Cmd { return exec.Command(program(), strings.Fields(line)...) }

func outcome(cmd *exec.Cmd) (stdout, stderr string, status int) {
	var out, problems strings.Builder
	cmd.Stdout = &out
	cmd.Stderr = &problems
	_ = cmd.Run()
	return out.String(), problems.String(), cmd.ProcessState.ExitCode()
}

func rsr(t *testing.T, line string) string {
	t.Helper()
	stdout, stderr, status := outcome(command(line))
	if status != 0 {
		t.Fatalf("rsr %s: status %d: %s", line, status, stderr)
	}
	return stdout
}

func fails(t *testing.T, cmd *exec.Cmd, wantStatus int, want string) {
	t.Helper()
	stdout, stderr, status := outcome(cmd)
	if status != wantStatus || !strings.Contains(stderr, want) || strings.Count(stderr, "\n") != 1 || stdout != "" {
		t.Errorf("%v: got status %d and %q, want %d and one line with %q", cmd.Args[1:], status, stderr, wantStatus, want)
	}
}

func write(t *testing.T, name, text string) {
	if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

func read(name string) string {
	data, _ := os.ReadFile(name)
	return string(data)
}

func object(t *testing.T, text string) (fields map[string]any) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &fields); err != nil {
		t.Fatal(err, text)
	}
	return fields
}

func TestEveryErrorIsOneLineWithItsCause(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "notes.txt", "one\n")
	for line, want := range map[string]string{
		"run --k 1": "k must be a number above 1", "run --b 0": "b must be a whole number from 1 to 100", "run --modle ba": "did you mean --model",
		"run --sizes 10 --k 20": "k must be at most 9", "run --shard 3/3": "shard must be I/N", "run --runs 0": "runs must be", "run --x 2": "x must be",
		"run extra": "unexpected argument", "rnu": "unknown command", "table": "needs one result file", "merge a": "needs --out",
		"fit a --window 0.7,0.6": "is empty", "fit a --fix nu=1": "cannot fix", "trace --targets 9999": "not a node", "trace --targets 0,1": "part of",
		"run --graph a --model ba": "not both", "run --null er": "needs --graph", "paper": "needs --out", "coarsen --t 999": "at most 122",
		"run --rule link --b 2": "b does not apply", "trace --rule link --target mass": "target does not apply", "run --rule link --model annealed": "needs links",
		"trace --model regular --k 2": "whole number from 3", "trace --k 2 --model regular": "whole number from 3",
	} {
		fails(t, command(line), 2, want)
	}
	for line, want := range map[string]string{
		"table missing": "cannot read missing", "table notes.txt": "not an RSR Lab result", "info notes.txt": "notes.txt: line 1", "info .": "is a directory",
		"run --out notes.txt": "left as it is", "run --out no/such/dir.json": "cannot write no/such/dir.json",
	} {
		fails(t, command(line), 1, want)
	}
	tight := command("run --sizes 1e8")
	tight.Env = append(os.Environ(), "GOMEMLIMIT=1GiB")
	fails(t, tight, 1, "needs about 5.4 GB")
}

func TestWorkersShrinkToFitTheMemory(t *testing.T) {
	cmd := command("run --sizes 1e5 --runs 2 --workers 8 --x 0.5")
	cmd.Env = append(os.Environ(), "GOMEMLIMIT=50MiB")
	_, stderr, status := outcome(cmd)
	if status != 0 || !strings.Contains(stderr, "using 2 of 8 workers") {
		t.Errorf("got status %d and %q", status, stderr)
	}
}

func TestRunPrintsItsColumns(t *testing.T) {
	const masses = "size,x,runs,t,t_se,m_max,m_max_se,m_second,m_second_se,m2,m2_se,m2_ex,m2_ex_se"
	const degrees = ",k_max,k_max_se,k_second,k_second_se,k_mean,k_mean_se,k2,k2_se,kappa,kappa_se"
	for flags, header := range map[string]string{"": masses, "--degrees": masses + degrees, "--model annealed": masses + degrees} {
		rows, err := csv.NewReader(strings.NewReader(rsr(t, "run --sizes 1e2,200 --runs 7 --x 0.9,0.8 "+flags))).ReadAll()
		if err != nil || len(rows) != 5 || strings.Join(rows[0], ",") != header || strings.Join(rows[4][:3], ",") != "200,0.8,7" {
			t.Errorf("%s: got %v, %v", flags, rows, err)
		}
	}
}

func TestANetworkFromInfoToExport(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "path.txt", "a b\nb c\nc d\nd e\ne e\nx y\n")
	info := object(t, rsr(t, "info path.txt"))
	if fmt.Sprint(info["nodes"], info["lcc_edges"], info["self_loops_dropped"], info["nodes_outside_lcc"]) != "7 4 1 2" {
		t.Errorf("got %v", info)
	}
	want := `{"t":0,"target":null,"absorbed":[],"nodes":5,"links":4,"m_max":1,"k_max":2}
{"t":1,"target":"b","absorbed":["a","c"],"nodes":3,"links":2,"m_max":3,"k_max":2}
{"t":2,"target":"d","absorbed":["b","e"],"nodes":1,"links":0,"m_max":5,"k_max":0}
`
	got := rsr(t, "trace --graph path.txt --targets b,d")
	if got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
	got = rsr(t, "coarsen --graph path.txt --targets b --t 1 --as edges")
	if !strings.HasSuffix(got, "b,d,3,1\nd,e,1,1\n") {
		t.Errorf("got %q", got)
	}
	rsr(t, "coarsen --n 2000 --out er.graphml")
	report := object(t, rsr(t, "compare er.graphml --runs 200"))
	for _, name := range []string{"network", "rewired", "er"} {
		if x, _ := report[name].(map[string]any)["x_star"].(float64); x < 0.4 || x > report["mean_field_x_c"].(float64) {
			t.Errorf("got %v", report)
		}
	}
}

func TestRegularGraphsHaveDegreeThreeUnlessToldOtherwise(t *testing.T) {
	for flags, want := range map[string]string{
		"--model regular --n 11":       `"nodes":12,"links":18,"m_max":1,"k_max":3}`,
		"--k 4 --model regular --n 11": `"nodes":11,"links":22,"m_max":1,"k_max":4}`,
	} {
		start, _, _ := strings.Cut(rsr(t, "trace "+flags), "\n")
		if !strings.HasSuffix(start, want) {
			t.Errorf("%s: got %s", flags, start)
		}
	}
}

func TestAFlagWithNoEffectIsWarnedOf(t *testing.T) {
	_, stderr, status := outcome(command("trace --model ring --n 5 --k 3"))
	if status != 0 || stderr != "rsr: --k is ignored, since the model is ring\n" {
		t.Errorf("got status %d and %q", status, stderr)
	}
}

func TestTheLinkRuleIsTracedAndCoarsened(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "path.txt", "a b\nb c\n")
	want := `{"t":0,"target":null,"absorbed":[],"nodes":3,"links":2,"m_max":1,"k_max":2}
{"t":1,"target":"c","absorbed":["b"],"link":["c","b"],"nodes":2,"links":1,"m_max":2,"k_max":1}
{"t":2,"target":"c","absorbed":["a"],"link":["b","a"],"nodes":1,"links":0,"m_max":3,"k_max":0}
`
	got := rsr(t, "trace --graph path.txt --rule link --targets c")
	if got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
	got = rsr(t, "coarsen --graph path.txt --rule link --targets c --t 1 --as edges")
	if !strings.HasSuffix(got, "a,c,1,2\n") {
		t.Errorf("got %q", got)
	}
}

func TestTheory(t *testing.T) {
	got := object(t, rsr(t, "theory --x 0.9"))
	if k2 := got["flow"].([]any)[0].(map[string]any)["k2"].(float64); math.Abs(got["x_c"].(float64)-0.71883) > 1e-5 || math.Abs(k2-8.501) > 1e-3 {
		t.Errorf("got %v", got)
	}
	got = object(t, rsr(t, "theory --model ring"))
	if got["x_c"] != nil || got["k0"] != 2.0 {
		t.Errorf("a ring: got %v", got)
	}
}

func TestShardsMergeIntoTheWholeAndFit(t *testing.T) {
	t.Chdir(t.TempDir())
	const job = "run --sizes 1000,2000,4000,8000 --runs 302 --per-graph 4 "
	curves := rsr(t, job+"--out whole.json")
	for i := range 3 {
		rsr(t, fmt.Sprintf("%s --shard %d/3 --workers %d --out %d.json", job, i, i+1, i))
	}
	fails(t, command("merge 0.json 2.json --out merged.json"), 1, "missing: 1/3")
	fails(t, command("merge 0.json 1.json 2.json --out 0.json"), 1, "left as it is")
	rsr(t, "merge 2.json 0.json 1.json --out merged.json")
	mergedCurves := rsr(t, "table merged.json")
	if read("merged.json") != read("whole.json") || mergedCurves != curves {
		t.Error("the merged result differs")
	}
	fails(t, command(job+"--seed 2 --out whole.json"), 1, `seed is "1", not "2"`)
	fails(t, command("fit whole.json --observable k_max"), 1, "needs runs with degrees")
	fit := object(t, rsr(t, "fit whole.json --window 0.55,0.75 --fix x_c=0.688"))
	if d := fit["exponent"].(float64); fit["x_c"] != 0.688 || fit["x_c_se"] != 0.0 || !(fit["exponent_se"].(float64) > 0) || d < 0.4 || d > 0.8 {
		t.Errorf("got %v", fit)
	}
}
