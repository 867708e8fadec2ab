package graphio

import (
	"os/exec"
	"strings"
	"testing"

	"rsrlab/engine"
)

// coarse merges the first two of four nodes in a row, whose names are hostile.
func coarse(t *testing.T, format string) string {
	n := read(t, "path", "=1+1\tb\nb\t<c>&\n<c>&\t@d\n", Options{})
	var p engine.Process
	p.Start(engine.Setup{B: 1}, n.Graph, 4, 0, engine.Names)
	p.StepOn(0)
	var out strings.Builder
	if err := Coarsen(&p, n.Graph, n.Names, true).Write(&out, format); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestTablesHoldNoFormulas(t *testing.T) {
	for format, want := range map[string]string{
		"edges":   "source,target,source_mass,target_mass\n'=1+1,<c>&,2,1\n<c>&,'@d,1,1\n",
		"members": "node,supernode,supernode_mass\n'=1+1,'=1+1,2\nb,'=1+1,2\n<c>&,<c>&,1\n'@d,'@d,1\n",
	} {
		if got := coarse(t, format); got != want {
			t.Errorf("%s: got\n%swant\n%s", format, got, want)
		}
	}
}

func TestGraphMLReadsBack(t *testing.T) {
	if got := spelled(read(t, "GraphML", coarse(t, "graphml"), Options{})); got != "<c>&~=1+1 <c>&~@d" {
		t.Errorf("got %q", got)
	}
}

func TestGraphMLReadsBackInNetworkx(t *testing.T) {
	cmd := exec.Command(pythonWith(t, "networkx"), "-c", `import sys, networkx
g = networkx.read_graphml(sys.stdin.buffer)
print(len(g), g.size(), [(d["label"], d["mass"]) for _, d in g.nodes(data=True)])`)
	cmd.Stdin = strings.NewReader(coarse(t, "graphml"))
	out, err := cmd.CombinedOutput()
	if err != nil || string(out) != "3 2 [('=1+1', 2), ('<c>&', 1), ('@d', 1)]\n" {
		t.Errorf("got %s, %v", out, err)
	}
}
