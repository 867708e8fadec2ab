package e2e

import (
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
)

func TestDownloadsStayWithinTheirBudgets(t *testing.T) {
	built(t)
	offline, err := os.Stat(filepath.Join(shared.dir, "rsrlab.html"))
	if err != nil {
		t.Fatal(err)
	}
	page, err := os.Stat(filepath.Join(shared.dir, "index.html"))
	if err != nil {
		t.Fatal(err)
	}
	gzipped := func(name string) int64 { return int64(len(shared.build.Program(name).Gzipped)) }
	// The next Go makes programs about 9% larger.
	const room = 1.09
	for _, c := range []struct {
		what          string
		bytes, budget int64
	}{
		{"the first curve", page.Size() + gzipped("app") + gzipped("worker"), 5_600_000},
		{"the small worker", gzipped("worker"), 1_300_000},
		{"the offline file", offline.Size(), 12_000_000},
	} {
		t.Logf("%s: %d bytes", c.what, c.bytes)
		if room*float64(c.bytes) > float64(c.budget) {
			t.Errorf("%s takes %d bytes, which leaves less than 9%% of room under %d", c.what, c.bytes, c.budget)
		}
	}
}

func askedFor(requests []string, program string) bool {
	return slices.ContainsFunc(requests, func(request string) bool { return strings.Contains(request, "/"+program+"-") })
}

func TestTheFirstScreenNeedsNoTools(t *testing.T) {
	p := blank(t, 1100, 680)
	requests := requestsSince()
	p.visit(site())
	p.Wait("Object.values(rsrlab.state().runs).every(runs => runs > 0)")
	p.Run("rsrlab.set({sizes: '200,400,800', precision: 10, play: 0})")
	p.settle()
	if !askedFor(requests(), "worker") || askedFor(requests(), "tools") {
		t.Errorf("it asked for %v", requests())
	}
}

func TestTheToolsAreFetchedWhenNeededAndCanBeTriedAgain(t *testing.T) {
	p := blank(t, 1100, 680)
	p.Tolerate("503")
	var downloads atomic.Int32
	proceed := make(chan bool)
	p.visit(server(t, "tools", func(w http.ResponseWriter, r *http.Request) {
		if downloads.Add(1) == 1 {
			http.Error(w, "busy", http.StatusServiceUnavailable)
			return
		}
		select {
		case <-proceed:
			plainHost(w, r)
		case <-r.Context().Done():
		}
	}) + "?panels=none&play=0")
	drop := func(name, text string) { p.Drop(p.box("stage").At(0.5, 0.5), publish(t, name, text)) }

	drop("three.txt", "a b\nb c\n")
	p.waitForText("the tools for fits, files and exports could not be loaded")
	p.waitForText("503")

	drop("three.txt", "a b\nb c\n")
	p.waitForText("Loading the tools")
	close(proceed)
	p.Wait("rsrlab.state().n0 == 3")

	drop("four.txt", "a b\nb c\nc d\n")
	p.Wait("rsrlab.state().n0 == 4")
	if downloads.Load() != 2 {
		t.Errorf("the tools were asked for %d times", downloads.Load())
	}
}
