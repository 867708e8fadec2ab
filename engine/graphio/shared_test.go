package graphio

import (
	"fmt"
	"strings"
	"testing"

	"rsrlab/engine/internal/shared"
)

// hasCounts reports whether a network has the counts in a row of an expected.tsv.
func hasCounts(n *Network, want map[string]string) bool {
	if n == nil {
		return false
	}
	i := n.Info
	for column, got := range map[string]int{"nodes": i.Nodes, "edges": i.Edges, "lcc_nodes": i.LCCNodes, "lcc_edges": i.LCCEdges, "lcc_max_degree": i.LCCMaxDegree} {
		if want[column] != "" && want[column] != fmt.Sprint(got) {
			return false
		}
	}
	return true
}

func TestPublicFilesGiveTheirCounts(t *testing.T) {
	for _, folder := range []string{"networks/real/", "networks/quirks/"} {
		for _, want := range shared.Table(t, folder+"expected.tsv") {
			for _, name := range []string{want["file"], ""} {
				n, err := Read(t.Context(), shared.Read(t, folder+want["file"]), Options{Name: name})
				if !hasCounts(n, want) {
					t.Errorf("%s, named %q: %s", want["file"], name, outcomeOf(n, err))
				}
			}
		}
	}
}

func outcomeOf(n *Network, err error) string {
	if err != nil {
		return "got the error: " + err.Error()
	}
	return "got: " + strings.Join(n.Info.Summary(), " ")
}

// follow reads a file with the settings of each reading that an error offers, and checks
// that it gives the counts that the reading states.
func follow(t *testing.T, data []byte, name string, readings []Reading) []*Network {
	t.Helper()
	var networks []*Network
	for _, r := range readings {
		o := OptionsFrom(r.Values())
		o.Name = name
		n, err := Read(t.Context(), data, o)
		if err != nil || n.Info.Nodes != r.Nodes || n.Info.Edges != r.Edges {
			t.Errorf("%s: the offer %+v, when followed, %s\n%.300s", name, r, outcomeOf(n, err), data)
			continue
		}
		networks = append(networks, n)
	}
	return networks
}

func TestMisreadFilesDoAsTheyMust(t *testing.T) {
	// What a note must mention, for each kind of file that is a matter of judgement.
	doubts := map[string]string{
		"header-not-recognised": "header", "one-id-spelled-two-ways": "NFC", "missing-partner": "missing",
		"zero-weight-rows": "weight of 0", "comment-read-as-link": "comment", "two-id-spaces": "two sets",
	}
	for _, want := range shared.Table(t, "networks/misread/expected.tsv") {
		name, must := want["file"], want["must"]
		data := shared.Read(t, "networks/misread/"+name)
		n, err := Read(t.Context(), data, Options{Name: name})
		offered := false
		for _, other := range follow(t, data, name, ReadingsOf(err)) {
			offered = offered || hasCounts(other, want)
		}
		right := hasCounts(n, want)
		switch must {
		case "read":
		case "read-or-offer":
			right = right || offered
		case "read-or-name":
			right = right || err != nil && strings.Contains(err.Error(), "file, which is not read")
		case "note":
			right = right || offered || n != nil && strings.Contains(strings.Join(n.Info.Notes, " "), doubts[want["kind"]])
		case "refuse":
			right = err != nil && strings.Contains(err.Error(), "table of nodes")
		default:
			t.Fatalf("%s: unknown demand %q", name, must)
		}
		if !right {
			t.Errorf("%s must %s, but %s", name, must, outcomeOf(n, err))
		}
	}
}
