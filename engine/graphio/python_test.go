package graphio

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"rsrlab/engine/graph"
)

// pythonWith returns a Python that has some modules, or skips the test.
func pythonWith(t *testing.T, modules ...string) string {
	const check = "import sys, importlib.util as u; sys.exit(not all(map(u.find_spec, sys.argv[1:])))"
	for _, python := range []string{"/usr/bin/python3", "python3"} {
		if exec.Command(python, append([]string{"-c", check}, modules...)...).Run() == nil {
			return python
		}
	}
	t.Skip("a Python module is missing: apt-get install python3-" + strings.Join(modules, " python3-"))
	return ""
}

func TestWhatPythonLibrariesWriteByDefault(t *testing.T) {
	folder := t.TempDir()
	script := exec.Command(pythonWith(t, "pandas", "networkx", "igraph", "scipy", "openpyxl"), "testdata/write_files.py", folder)
	var complaints strings.Builder
	script.Stderr = &complaints
	out, err := script.Output()
	var pairs []int32
	if err != nil || json.Unmarshal(out, &pairs) != nil {
		t.Fatalf("%v: %s%s", err, out, &complaints)
	}
	want, _, _ := graph.FromPairs(int(slices.Max(pairs))+1, pairs)

	paths, _ := filepath.Glob(filepath.Join(folder, "*"))
	if len(paths) < 100 {
		t.Fatalf("only %d files were written", len(paths))
	}
	for _, path := range paths {
		name := filepath.Base(path)
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		n, err := Read(t.Context(), data, Options{Name: name})
		right := err == nil && isGraph(n, want)
		switch {
		case strings.Contains(name, "refused"):
			right = err != nil && strings.Contains(err.Error(), "file, which is not read")
		case strings.Contains(name, "may-ask") && err != nil:
			right = slices.ContainsFunc(follow(t, data, name, ReadingsOf(err)), func(n *Network) bool { return isGraph(n, want) })
		}
		if !right {
			t.Errorf("%s: %s\n%.150q", name, outcomeOf(n, err), data)
		}
	}
	t.Logf("read %d files", len(paths))
}
