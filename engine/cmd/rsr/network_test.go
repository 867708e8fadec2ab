package main

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"
)

func TestInfoListsTheReadingsOfAnAmbiguousFile(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "ratings.csv", "user,item\n1,2\n2,3\n3,1\n3,2\n")
	stdout, stderr, status := outcome(command("info ratings.csv"))
	var report struct {
		Readings []struct {
			Says         string
			Flags        []string
			Nodes, Edges int
		}
	}
	err := json.Unmarshal([]byte(stdout), &report)
	if err != nil || status != 1 || strings.Count(stderr, "\n") != 1 || len(report.Readings) != 2 {
		t.Fatalf("got status %d, %q and %s", status, stderr, stdout)
	}
	for i, want := range []string{"3 3 [[1 2] [2 3] [3 1]]", "6 4 [[1 2′] [2 3′] [3 1′] [3 2′]]"} {
		r := report.Readings[i]
		info := object(t, rsr(t, "info ratings.csv "+strings.Join(r.Flags, " ")))
		got := fmt.Sprint(info["nodes"], info["edges"], info["first_links"])
		if got != want || !strings.HasPrefix(want, fmt.Sprint(r.Nodes, r.Edges)) || r.Says == "" {
			t.Errorf("%+v gave %s, want %s", r, got, want)
		}
	}
	fails(t, command("trace --graph ratings.csv"), 1, "bipartite to yes")
}
