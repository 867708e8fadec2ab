package state

import (
	"crypto/sha256"
	"fmt"
	"reflect"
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
		m := v.Model()
		if v.Graph != "" {
			m = m.On(network.Graph, network.Graph.Fingerprint())
		}
		run, err := m.Run(v.Picks)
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
	if v, problems := Parse(query); problems != nil || v.Query() != query {
		t.Errorf("got %v and\n%s", problems, v.Query())
	}
	for link, want := range map[string]string{
		"https://example.org/rsr/?n=1e3#b=2": "b=2&n=1000", "?figure=9&embed&utm_source=x": "figure=fig9&embed=1", "https://example.org/": "model=er",
	} {
		if v, problems := Parse(QueryOf(link)); problems != nil || v.Query() != want {
			t.Errorf("%s: got %q, %v", link, v.Query(), problems)
		}
	}
}

func TestBadSettingsAreNamedAndKeepTheirDefaults(t *testing.T) {
	for query, want := range map[string]string{
		"b=0": "b must be a whole number from 1 to 100", "k=1": "k must be a number above 1", "k=NaN": "k must be", "n=1e9": "to 250000",
		"modle=ba": "did you mean model?", "model=grid": "one of er, ba", "zzz=1": "the parameters are", "seed=1.5": "whole number",
		"sizes=1,2": "sizes must be", "sizes=2,3,4,5,6,7,8,9,10": "at most 8", "pick=3:1,2:1": "rising steps", "panels=m_max,x": "panels must name",
		"collapse=m_max.x_c:1": "is a collapse", "collapse=collapse.x_c:9": "x_c must be", "toggled=x.y": "toggled must", "tour=99": "tour must",
		"compare=b": "compare must be a list of name:value", "compare=t:3": "with names from model", "compare=b:0": "in compare, b must be",
		"text=3": "text must be a number from 0.75 to 2", "stops=1,x": "stops must be",
	} {
		v, problems := Parse(query)
		if len(problems) != 1 || !strings.Contains(problems[0].Error(), want) || v.Query() != Defaults().Query() {
			t.Errorf("%s: got %v, want %q", query, problems, want)
		}
	}
}

func TestEachChapterHasItsOwnLink(t *testing.T) {
	for _, c := range tour.Chapters {
		link := fmt.Sprint("tour=", c.Number)
		v, _ := Parse(link)
		if _, problems := Parse(c.Scene + "&" + c.Does); problems != nil || v.Query() != link {
			t.Errorf("%s: got %v and %q", link, problems, v.Query())
		}
		// A setting that is put back to the default must survive a reload.
		v.Panels = Defaults().Panels
		if again, _ := Parse(v.Query()); !reflect.DeepEqual(again, v) {
			t.Errorf("%s: got %v, want %v", link, again, v)
		}
	}
}

// A row of the table that no field carries would be taken for a setting of the readers.
func TestOnlyTheReadersSettingsStayText(t *testing.T) {
	if got, want := Defaults().Reading, graphio.Params().Defaults(); !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	for _, p := range Table() {
		if p.Name != "panels" && Defaults().Get(p.Name) != p.Default {
			t.Errorf("%s: got %q, want %q", p.Name, Defaults().Get(p.Name), p.Default)
		}
	}
}

func TestTheSecondRunDiffersOnlyAsCompareSays(t *testing.T) {
	s, problems := Parse("k=3&seed=5&pick=2:1&compare=n:1e3,b:3,b:2")
	if problems != nil || s.Get("compare") != "b:2,n:1000" {
		t.Fatalf("got %q, %v", s.Get("compare"), problems)
	}
	want, _ := Parse("k=3&seed=5&b=2&n=1000")
	if got, err := s.SecondModel(s.Model()); err != nil || !reflect.DeepEqual(got, want.Model()) {
		t.Errorf("the second run is %+v, %v", got, err)
	}
	// What a change rules out gives way, but what does not apply is refused.
	s, _ = Parse("b=2&compare=rule:link")
	if got, err := s.SecondModel(s.Model()); err != nil || got.Setup.Rule != "link" || got.Setup.B != 1 {
		t.Errorf("the second run is %+v, %v", got, err)
	}
	s, _ = Parse("compare=m:3")
	if _, err := s.SecondModel(s.Model()); !strings.Contains(fmt.Sprint(err), "in compare, m") {
		t.Errorf("got %v", err)
	}
}

func TestTheDefaultKIsTheModels(t *testing.T) {
	for query, want := range map[string]float64{"model=regular": 3, "k=4&model=regular": 4, "k=2&model=regular": 2, "k=3": 3, "model=regular&tour=9": 3} {
		s, _ := Parse(query)
		again, _ := Parse(s.Query())
		if s.Run.K != want || again.Run.K != want {
			t.Errorf("%s: k is %g, and %g after a reload of %s", query, s.Run.K, again.Run.K, s.Query())
		}
	}
}
