package app

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"strings"
	"testing"

	"rsrlab/engine/ensemble"
	"rsrlab/render/host"
)

// wheel is a ring of named nodes with some chords, a self-loop and a stray pair.
func wheel(n int) []byte {
	text := []byte("source,target\nx,y\nx,x\n")
	for i := range n {
		text = fmt.Appendf(text, "town %d,town %d\n", i, (i+1)%n)
		if i%5 == 0 {
			text = fmt.Appendf(text, "town %d,town %d\n", i, (i*7+3)%n)
		}
	}
	return text
}

func (r *rig) drop(name string, data []byte) {
	r.send(host.File{Name: name, Data: data})
	r.until("the file", func() bool { return !r.app.files.Busy() })
	r.app.Update(0)
}

func TestANetworkIsShownBesideItsNullModels(t *testing.T) {
	r := start(t, quick+"play=0")
	r.drop("towns.csv", wheel(200))
	r.want("n0", "200")
	r.wantIn(r.state("notices"), "Dropped 1 self-loop")
	r.wantIn(r.state("notices"), "2 nodes outside")
	r.set("t", "20", "play", "0")
	r.settle()
	for _, part := range []string{"this network", "rewired", "random", "x* = ", "mean-field x_c"} {
		r.wantIn(r.table("m2_ex"), part)
	}
	hub := r.view().Run().Largest(20)
	r.wantIn(fmt.Sprint(r.view().Describe(hub)), "holds town ")

	r.click("export", "export.graph.members")
	r.settle()
	r.wantIn(string(r.saved["rsr-supernodes-step20-members.csv"]), "town 199,")
	r.click("share")
	r.wantIn(r.control("share.file").Label, "cannot carry")
	r.press("Escape")
	r.set("panels", "collapse")
	r.app.Update(0)
	r.wantIn(r.control("figure.collapse").Value, "several sizes")

	// The link waits for the same file, and then shows the same step.
	again := start(t, r.address)
	again.wantIn(again.control("undrawn").Label, "cannot carry")
	if strings.Contains(r.address, "town") {
		t.Error("the address gives the file's name away")
	}
	again.drop("copy.csv", wheel(200))
	again.want("nodes", r.state("nodes"))
}

func TestABrokenFileLeavesTheScreenAlone(t *testing.T) {
	r := start(t, "panels=none&t=9&play=0")
	r.drop("cut.txt", []byte("1 2\n2 3\n3\n4 5\n"))
	r.wantIn(r.state("notices"), "cut.txt was not opened: line 3")
	r.set("graph", "gone.gml")
	r.send(host.File{Name: "gone.gml", Address: r.fetched[0], Err: errors.New("the server answered 404")})
	r.wantIn(r.state("notices"), "404")
	r.send(host.File{Name: "towns.csv", Data: wheel(50)})
	r.click("reading.cancel")
	r.settle()
	r.want("address", "t=9&play=0&panels=none")
}

// ratings gives 4 nodes if users and items share their ids, and 7 if not.
const ratings = "user,item,stars\n1,2,5\n2,2,4\n2,3,5\n3,3,4\n3,4,5\n4,4,5\n"

func (r *rig) untilNodes(n0 string) {
	r.until(n0+" nodes", func() bool { return r.state("n0") == n0 })
}

func TestAnAmbiguousFileAsksAndAKeyAnswers(t *testing.T) {
	r := start(t, "panels=none")
	r.drop("ratings.csv", []byte(ratings))
	r.wantIn(r.control("reading.lead").Label, "ratings.csv is ambiguous")
	r.wantIn(r.control("reading.1").Label, "4 nodes, 3 links")
	r.wantIn(r.control("reading.2").Label, "7 nodes, 6 links")
	r.press("2")
	r.untilNodes("7")
	r.wantIn(r.address, "bipartite=yes")
	if !r.control("reading.2").Pressed {
		t.Error("the reading in use is not marked")
	}
	r.click("reading.1")
	r.untilNodes("4")
	r.click("reading.settings")
	r.send(host.Input{ID: "field.columns", Value: "1,3", Done: true})
	r.untilNodes("5")
}

func TestALoadedTableShowsItsColumnsAndTakesOthers(t *testing.T) {
	r := start(t, "panels=none")
	r.drop("towns.csv", []byte("from,to,via\na,b,x\nb,c,x\n"))
	r.want("n0", "3")
	r.press("o")
	r.click("open.reading")
	marked := func() (columns string) {
		for _, c := range []string{"1", "2", "3"} {
			if r.control("preview.column." + c).Pressed {
				columns += c
			}
		}
		return columns
	}
	r.wantIn(r.control("preview.column.3").Label, "via, x, x")
	for _, step := range []struct{ press, want string }{{"3", "23"}, {"1", "13"}, {"2", "12"}} {
		r.click("preview.column." + step.press)
		r.until("columns "+step.want, func() bool { return marked() == step.want })
	}
	r.wantIn(r.address, "columns=1,2")
}

func TestAnArchiveKeepsOfferingItsOtherNetworks(t *testing.T) {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for _, member := range [][2]string{{"pair.gml", "graph [ edge [ source 1 target 2 ] ]"}, {"star.dot", "graph { a -- {b c d} }"}} {
		w, _ := archive.Create(member[0])
		_, _ = w.Write([]byte(member[1]))
	}
	_ = archive.Close()
	r := start(t, "panels=none")
	r.drop("years.zip", packed.Bytes())
	r.click("reading.2")
	r.untilNodes("4")
	r.click("reading.1")
	r.untilNodes("2")
	r.wantIn(r.address, "member=pair.gml")
}

func TestAFileThatArrivesTooLateIsIgnored(t *testing.T) {
	r := start(t, "graph=a.txt&panels=none")
	r.send(host.File{Name: "a.txt", Address: "a.txt", Data: []byte("1 2\n2 3\n")})
	r.untilNodes("3")
	r.set("graph", "b.txt")
	r.set("graph", "a.txt")
	r.send(host.File{Name: "b.txt", Address: "b.txt", Data: []byte("1 2\n")})
	r.settle()
	r.want("n0", "3")
	r.wantIn(r.address, "graph=a.txt")
}

func TestANetworkReplacesThePanelsThatNeedSeveralSizes(t *testing.T) {
	r := start(t, "sizes=100,200&panels=m_max,crossing")
	r.drop("path.txt", []byte("1 2\n2 3\n"))
	r.wantIn(r.address, "panels=m_max,m2_ex")
}

func TestALinkedNetworkKeepsItsStep(t *testing.T) {
	r := start(t, "graph=towns.csv&t=4&pick=2:7&play=0&panels=none")
	r.send(host.File{Name: "towns.csv", Address: r.fetched[0], Data: wheel(50)})
	r.settle()
	r.want("address", "graph=towns.csv&pick=2:7&t=4&play=0&panels=none")
	r.set("model", "ring")
	r.want("address", "model=ring&play=0&panels=none")
}

func TestANetworkTooLargeToDrawGetsItsPanels(t *testing.T) {
	r := start(t, "precision=50")
	r.drop("large.csv", wheel(21_000))
	r.wantIn(r.control("undrawn").Label, "21000 nodes")
	r.until("a curve", func() bool { return strings.Contains(r.table("m_max"), "this network") })
}

func TestResultsAreSavedAndOpened(t *testing.T) {
	r := start(t, quick+"model=ba&play=0")
	r.settle()
	r.click("export", "export.results.json")
	r.settle()
	saved := r.saved["rsr-results.json"]
	if result, err := ensemble.Parse(saved); err != nil || result.Spec.Model != "ba" {
		t.Fatal(err)
	}
	other := start(t, "play=0")
	other.drop("cut.json", saved[:len(saved)/2])
	other.wantIn(other.state("notices"), "truncated")
	other.drop("ba.json", saved)
	other.settle()
	other.want("runs", r.state("runs"))
	if other.table("m_max") != r.table("m_max") {
		t.Error("the opened result is not shown as it was saved")
	}

	linked := start(t, "graph=ba.json&t=5&play=0")
	linked.send(host.File{Name: "ba.json", Address: linked.fetched[0], Data: saved})
	linked.settle()
	linked.want("runs", r.state("runs"))
	linked.want("address", "model=ba&graph=ba.json&sizes=200,400,800&t=5&play=0")
	linked.set("b", "2")
	linked.want("address", "model=ba&b=2&sizes=200,400,800&play=0")
}
