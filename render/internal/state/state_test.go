package state

import (
	"crypto/sha256"
	"fmt"
	"maps"
	"strings"
	"testing"

	"rsrlab/engine/graphio"
	"rsrlab/render/internal/tour"
)

// A shared link must replay the same steps for ever. Never change a digest: add a
// parameter for the new behaviour instead.
func TestLinksArePinned(t *testing.T) {
	network, err := graphio.Read(t.Context(), []byte("a b\nb c\nc a\nc d\nd e\ne f\nf g\ng h\nh d\nh i\n"), graphio.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range [][2]string{
		{"", "122 steps d85cdff49667"},
		{"seed=2&k=3.5&n=2000&b=2", "17 steps 35664c647c8d"},
		{"target=mass&pick=10:5,11:0", "46 steps f833fbb700e9"},
		{"target=degree&mass=degree", "51 steps d9daa300aeab"},
		{"model=ba", "194 steps b7aa11c15c9e"},
		{"model=ba&m=3&target=mass&mass=degree", "4 steps 3c53c976af2c"},
		{"model=annealed", "139 steps 601b22a79323"},
		{"model=annealed&target=degree&b=2", "15 steps 48a910d78c4d"},
		{"model=ring&n=101&b=2", "25 steps fccd6da99790"},
		{"model=square", "127 steps d50cc0cd1dd4"},
		{"model=triangular&seed=0", "73 steps 41cae9d7c952"},
		{"model=tree&seed=9007199254740991", "201 steps 3413afcb5f6b"},
		{"graph=small.txt&seed=3", "3 steps 137cd6e73cf6"},
		{"n=20000", "6230 steps d4c770b3e462"},
	} {
		v, problems := Parse(c[0])
		m := ModelOf(v, nil, "")
		if v["graph"] != "" {
			m = ModelOf(v, network.Graph, network.Graph.Fingerprint())
		}
		run, err := m.Run(v)
		if err != nil || problems != nil {
			t.Fatal(c[0], err, problems)
		}
		digest := sha256.New()
		fmt.Fprint(digest, run.Links(), m.Setup.Network)
		for step := 1; step <= run.Steps(); step++ {
			fmt.Fprint(digest, run.Target(step), run.Departed(step), run.Counts(step))
		}
		if got := fmt.Sprintf("%d steps %x", run.Steps(), digest.Sum(nil)[:6]); got != c[1] {
			t.Errorf("{%q, %q}, want %q", c[0], got, c[1])
		}
	}
}

func TestAnAddressHoldsTheWholeState(t *testing.T) {
	const query = "model=ba&graph=a%20b%26c.gml&m=3&seed=9007199254740991&sizes=100,2000&columns=2,3&pick=4:7,9:0&t=12&play=0&view=clusters&" +
		"panels=fig9,masses&collapse=fig9.hold_x_c:1,fig9.x_c:0.7&toggled=masses.log.x&theme=light&embed=stage&loop=1"
	if v, problems := Parse(query); problems != nil || Query(v) != query {
		t.Errorf("got %v and\n%s", problems, Query(v))
	}
	for link, want := range map[string]string{
		"https://example.org/rsr/?n=1e3#b=2": "b=2&n=1000", "?figure=9&embed&utm_source=x": "figure=fig9&embed=1", "https://example.org/": "",
	} {
		if v, problems := Parse(QueryOf(link)); problems != nil || Query(v) != want {
			t.Errorf("%s: got %q, %v", link, Query(v), problems)
		}
	}
}

func TestBadSettingsAreNamedAndKeepTheirDefaults(t *testing.T) {
	for query, want := range map[string]string{
		"b=0": "b must be a whole number from 1 to 100", "k=1": "k must be a number above 1", "k=NaN": "k must be", "n=1e9": "to 20000",
		"modle=ba": "did you mean model?", "model=grid": "one of er, ba", "zzz=1": "the parameters are", "seed=1.5": "whole number",
		"sizes=1,2": "sizes must be", "sizes=2,3,4,5,6,7,8,9,10": "at most 8", "pick=3:1,2:1": "rising steps", "panels=m_max,x": "panels must name",
		"collapse=m_max.x_c:1": "is a collapse", "collapse=collapse.x_c:9": "x_c must be", "toggled=x.y": "toggled must", "tour=10": "tour must",
	} {
		v, problems := Parse(query)
		if len(problems) != 1 || !strings.Contains(problems[0].Error(), want) || !maps.Equal(v, Base(0)) {
			t.Errorf("%s: got %v, want %q", query, problems, want)
		}
	}
}

func TestEachChapterHasItsOwnLink(t *testing.T) {
	for i, c := range tour.Chapters {
		link := fmt.Sprint("tour=", i+1)
		v, _ := Parse(link)
		if _, problems := Parse(c.Scene + "&" + c.Does); problems != nil || Query(v) != link {
			t.Errorf("%s: got %v and %q", link, problems, Query(v))
		}
		// A setting that is put back to the default must survive a reload.
		v["panels"] = Base(0)["panels"]
		if again, _ := Parse(Query(v)); !maps.Equal(again, v) {
			t.Errorf("%s: got %v, want %v", link, again, v)
		}
	}
}
