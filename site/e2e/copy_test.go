package e2e

import (
	"fmt"
	"net/http"
	"path/filepath"
	"strings"
	"testing"
)

// awkwardName would end a script, open a comment and draw an element, if it were markup.
const awkwardName = `</script><!--<b id=bold>"O'Neil" & Żółć`

// awkwardNetwork is a ring of 60 nodes with a few chords, and a hub with an awkward name.
func awkwardNetwork() string {
	text := "source,target\n"
	for i := range 60 {
		text += fmt.Sprintf("n%d,n%d\n", i, (i+1)%60)
		if i%7 == 0 {
			text += fmt.Sprintf("n%d,\"%s\"\n", i, strings.ReplaceAll(awkwardName, `"`, `""`))
		}
	}
	return text
}

// saveCopy returns the address of a copy of the page.
func (p lab) saveCopy(name string) string {
	p.tb.Helper()
	dir := p.downloads()
	p.click("export", "export.page.html")
	p.downloaded(dir, name)
	return "file://" + filepath.Join(dir, name)
}

// openWithoutWorkers opens an address where workers never answer, so that all that is
// shown must have come with the file.
func openWithoutWorkers(t *testing.T, address string) lab {
	p := blank(t, 1100, 680)
	p.Preload("Worker = class { postMessage() {} terminate() {} }")
	p.visit(address)
	return p
}

const sceneAndRuns = "JSON.stringify(['file', 'n0', 'links', 't', 'm_max'].map(name => rsrlab.state()[name]).concat(Object.entries(rsrlab.state().runs).sort()))"

func TestASavedCopyShowsItsNetworkAndCurvesAtOnce(t *testing.T) {
	p := open(t, quick+"play=0")
	p.Drop(p.box("stage").At(0.5, 0.5), publish(t, `<b id=bold>"my" net.csv`, awkwardNetwork()))
	p.Wait("rsrlab.state().n0 == 61")
	p.Run("rsrlab.pause().then(() => rsrlab.seek(5))")
	p.Wait("!rsrlab.state().computing")
	want := p.text(sceneAndRuns)
	copied := p.saveCopy("rsrlab-b-id-bold-my-net.html")

	slide := openWithoutWorkers(t, copied+"#embed=both")
	slide.want(sceneAndRuns, want)
	slide.want("rsrlab.state().notices.length", "0")
	slide.want("document.getElementById('bold')", "null")
	slide.want("performance.getEntriesByType('resource').filter(r => !/^(blob|data):/.test(r.name)).length", "0")
	// The network is still there after a look at another graph.
	slide.Run("rsrlab.set({model: 'ring', n: 30}).then(() => rsrlab.set({graph: %s}))", `<b id=bold>"my" net.csv`)
	slide.want("rsrlab.state().n0", "61")

	// A copy is an offline file like any other: it exports, and saves copies.
	p.visit(copied)
	dir := p.downloads()
	p.click("export", "export.graph.members")
	members := p.downloaded(dir, "rsr-supernodes-step5-members.csv")
	if !strings.Contains(members, strings.ReplaceAll(awkwardName, `"`, `""`)) {
		t.Errorf("the name is not in %s", members)
	}
	p.Run("rsrlab.seek(9)")
	want = p.text(sceneAndRuns)
	openWithoutWorkers(t, p.saveCopy("rsrlab-b-id-bold-my-net.html")).want(sceneAndRuns, want)
}

func TestACopyOfAModelComesFromAHostThatUnpacksItsFiles(t *testing.T) {
	p := blank(t, 1100, 680)
	p.visit(server(t, "tools", func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Encoding", "gzip")
		plainHost(w, r)
	}) + "?" + quick + "k=3&play=0&t=30")
	p.Wait("rsrlab.state().runs[1600] > 0 && !rsrlab.state().computing")
	want := p.text(sceneAndRuns)
	copied := p.saveCopy("rsrlab-copy.html")
	openWithoutWorkers(t, copied).want(sceneAndRuns, want)

	p.visit(copied + "#" + quick + "b=2&play=0")
	p.want("rsrlab.state().address.includes('k=3')", "false")
	p.Wait("rsrlab.state().runs[200] > 0")
}
