package main

import (
	"bytes"
	"fmt"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"rsrlab/engine/atomicfile"
	"rsrlab/engine/ensemble"
	"rsrlab/engine/paper"
)

// TestMain lets the test binary stand in for rsr-view.
func TestMain(m *testing.M) {
	if os.Getenv("RSR_TEST_AS_PROGRAM") != "" {
		main()
	}
	os.Exit(m.Run())
}

// view returns the program with no display, and with the working directory for its home.
func view(args ...string) *exec.Cmd {
	path, _ := os.Executable()
	home, _ := os.Getwd()
	cmd := exec.Command(path, args...)
	cmd.Env = append(os.Environ(), "RSR_TEST_AS_PROGRAM=1", "DISPLAY=", "WAYLAND_DISPLAY=", "HOME="+home, "XDG_CACHE_HOME="+home)
	return cmd
}

func exported(t *testing.T, line, file string) []byte {
	t.Helper()
	out, err := view(strings.Fields("export " + line)...).CombinedOutput()
	if err != nil {
		t.Fatalf("export %s: %v: %s", line, err, out)
	}
	data, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestMistakesAreExplained(t *testing.T) {
	t.Chdir(t.TempDir())
	for line, want := range map[string]string{
		"--b 0": "b must be", "page.html#modle=ba": "did you mean model", "--n 10 --k 20": "k must be at most 9", "missing.gml": "cannot read missing.gml",
		"export": "needs one of", "export stage": "needs --out", "export figure 25 --out a.svg": "fig1 to fig24", "export figure 9 --out a.bmp": ".svg, .pdf, .png, .csv",
		"export stage --t 999 --out a.png": "at most 122", "export paper nowhere": "rsr paper --out nowhere", "export gif --width 3 --out a.gif": "from 160",
		"export video --out a.gif": "must end in .mp4", "export gif --from 9 --to 5 --out a.gif": "from must be from 0 to 5",
		"export frames --to 999 --out a": "to must be at most 122", "export scene #stops=3,999&panels=none --out a.png": "stops must be at most 122",
		"export stage --compare rule:link,b:2 --out a.png": "in compare",
	} {
		out, err := view(strings.Fields(line)...).CombinedOutput()
		if err == nil || !strings.Contains(string(out), want) || bytes.Count(out, []byte("\n")) != 1 {
			t.Errorf("%s: got %q, want one line with %q", line, out, want)
		}
	}
}

func TestExportsNeedNoDisplay(t *testing.T) {
	t.Chdir(t.TempDir())
	byFlags := exported(t, "stage --n 60 --t 9 --pick 3:0 --view clusters --out a.png", "a.png")
	if _, err := png.Decode(bytes.NewReader(byFlags)); err != nil || !bytes.Equal(byFlags, exported(t, "stage https://example.org/?n=60&pick=3:0#t=9&view=clusters --out b.png", "b.png")) {
		t.Errorf("a link gives another picture than its flags: %v", err)
	}
	for line, want := range map[string][2]string{
		"figure 3 --sizes 100,200 --runs 8 --out f.pdf": {"f.pdf", "%PDF"},
		"gif --n 12 --speed 5 --width 200 --out r.gif":  {"r.gif", "GIF89a"},
		"frames --n 12 --width 200 --out frames":        {"frames/frame-002.png", "\x89PNG"},
	} {
		if !bytes.HasPrefix(exported(t, line, want[0]), []byte(want[1])) {
			t.Errorf("%s: not a %q file", line, want[1])
		}
	}
}

func TestThePaperIsDrawnFromItsResults(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, s := range paper.All() {
		r := ensemble.NewResult(s.Job(1, false).Spec, []int{1000, paper.CompareSize}, 8)
		if err := r.Run(t.Context(), ensemble.Options{Workers: 2}); err != nil || atomicfile.Write(string(s)+".json", r.Write) != nil {
			t.Fatal(err)
		}
	}
	// Fig. 6 needs peaks, and so eight graphs.
	r := ensemble.NewResult(paper.Masses.Job(1, false).Spec, []int{1000, 3000}, 200)
	if err := r.Run(t.Context(), ensemble.Options{Workers: 2}); err != nil || atomicfile.Write("er-masses.json", r.Write) != nil {
		t.Fatal(err)
	}
	exported(t, "paper .", "fig24.svg")
	if files, _ := filepath.Glob("fig??.svg"); len(files) != 24 {
		t.Errorf("got %v", files)
	}
	got := string(exported(t, "figure m_max er-k4.json --out m.csv", "m.csv"))
	if !strings.Contains(got, fmt.Sprint("N* = ", paper.CompareSize/1000, "k")) || strings.Contains(got, "100k") {
		t.Error("the figure is not of the result's sizes")
	}
}
