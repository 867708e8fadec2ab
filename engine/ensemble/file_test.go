package ensemble

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"testing"

	"rsrlab/engine"
	"rsrlab/engine/graph"
)

// releasedCurves is the SHA-256 of what release fa32cba prints for
// "rsr run --model ba --sizes 500 --runs 70". That release also wrote
// result-v1-default-grid.json, which has the first three of those runs.
const releasedCurves = "a6a1d68cf4c615b0ae24b8bc1542db5a27f1d3e2b881353e14744d5fb715c4e3"

func fixture(t testing.TB, name string) []byte {
	data, err := os.ReadFile("testdata/" + name + ".json")
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func edited(t *testing.T, file []byte, from, to string) []byte {
	t.Helper()
	if !bytes.Contains(file, []byte(from)) {
		t.Fatalf("the file has no %s", from)
	}
	return bytes.Replace(file, []byte(from), []byte(to), 1)
}

func curvesDigest(t *testing.T, r *Result) string {
	hash := sha256.New()
	if err := r.WriteTable(hash, "curves"); err != nil {
		t.Fatal(err)
	}
	return fmt.Sprintf("%x", hash.Sum(nil))
}

// inVersion1Layout returns a job that measures what version 1 did.
func inVersion1Layout(r *Result) *Result {
	for _, e := range r.Ensembles {
		e.layout = version1Layout(e.Spec, e.Size)
	}
	return r
}

// asVersion1 returns the version 1 file of a result in that layout.
func asVersion1(t *testing.T, r *Result) []byte {
	return edited(t, written(t, r), `"version": 2`, `"version": 1`)
}

// The fixtures must open for ever, and hold what their parameters give today.
func TestEveryVersionOpensWhole(t *testing.T) {
	for _, name := range []string{"result-v1", "result-v1-default-grid", "result-v2"} {
		stored := parsed(t, fixture(t, name))
		fresh := computed(t, NewResult(stored.Spec, stored.Sizes(), stored.Ensembles[0].Runs()), 1)
		for i, e := range stored.Ensembles {
			if !bytes.Equal(e.Tallies(), fresh.Ensembles[i].narrowed(e.layout).Tallies()) {
				t.Errorf("%s: size %d differs from a fresh one", name, e.Size)
			}
		}
		saved := written(t, stored)
		if !bytes.Equal(written(t, parsed(t, saved)), saved) {
			t.Errorf("%s changes when it is saved again", name)
		}
	}
}

func TestVersion1ExtendsAndMergesToTheReleasedNumbers(t *testing.T) {
	stored := parsed(t, fixture(t, "result-v1-default-grid"))
	job := func() *Result { return NewResult(stored.Spec, stored.Sizes(), 70) }
	if curvesDigest(t, computed(t, job(), 1)) == releasedCurves {
		t.Fatal("the default grid has no more points than that of version 1")
	}

	extended := job()
	if err := extended.Resume(stored); err != nil {
		t.Fatal(err)
	}
	if curvesDigest(t, parsed(t, written(t, computed(t, extended, 2)))) != releasedCurves {
		t.Error("the extended result differs from the release's")
	}

	old := inVersion1Layout(job())
	old.Shard = Shard{Index: 0, Count: 2}
	old = parsed(t, asVersion1(t, computed(t, old, 1)))
	current := job()
	current.Shard = Shard{Index: 1, Count: 2}
	computed(t, current, 1)
	for _, shards := range [][]*Result{{old, current}, {current, old}} {
		merged, err := merge(shards...)
		if err != nil {
			t.Fatal(err)
		}
		if curvesDigest(t, merged) != releasedCurves {
			t.Error("shards of both versions merge to other numbers than the release's")
		}
	}
}

func TestTalliesOfBothVersionsAreRead(t *testing.T) {
	var f file
	if err := json.Unmarshal(fixture(t, "result-v1"), &f); err != nil {
		t.Fatal(err)
	}
	want := parsed(t, fixture(t, "result-v1")).Ensembles[0]
	for _, tallies := range [][]byte{f.Ensembles[0].Tallies, want.Tallies()} {
		got, err := FromTallies(want.Spec, want.Size, want.Next, tallies)
		if err != nil || !bytes.Equal(got.Tallies(), want.Tallies()) {
			t.Errorf("the ensemble differs, or %v", err)
		}
		_, err = FromTallies(want.Spec, want.Size, want.Next, tallies[:len(tallies)-1])
		wantError(t, "cut short", err, "damaged")
	}
}

func TestAFileMayLackOrAddColumns(t *testing.T) {
	older := parsed(t, fixture(t, "result-v1")).Ensembles[0]
	if !older.Has("m_ratio") || older.Has("k_mean_near") || len(older.Curve("k_mean_near").X) > 0 {
		t.Errorf("version 1 has the columns %v", older.columns)
	}

	r := computed(t, NewResult(NewSpec(er(), 1, false), []int{50}, 4), 1)
	columns := r.Ensembles[0].columns
	columns[slices.Index(columns, "m2")] = "from_a_later_release"
	newer := parsed(t, written(t, r))
	e := newer.Ensembles[0]
	if !slices.Equal(e.Curve("m2_ex").Y, r.Ensembles[0].Curve("m2_ex").Y) || e.Runs() != 4 {
		t.Error("an unknown column spoils the known ones")
	}
	e.Goal = 8
	wantError(t, "extending", newer.Run(t.Context(), Options{}), `"from_a_later_release"`)
}

func TestAnEditedParameterIsNoticed(t *testing.T) {
	for _, name := range []string{"result-v1", "result-v2"} {
		for _, edit := range [][2]string{
			{`"k": 2`, `"k": 3`},
			{`"b": 1`, `"b": 2`},
			{`"seed": 1`, `"seed": 2`},
			{`"target": "uniform"`, `"target": "mass"`},
			{`"mass": "unit"`, `"mass": "degree"`},
			{`"per_graph": 2`, `"per_graph": 3`},
			{`"x": "0.8,0.5"`, `"x": "0.7,0.5"`},
			{`"size": 50`, `"size": 51`},
		} {
			_, err := Parse(edited(t, fixture(t, name), edit[0], edit[1]))
			wantError(t, name+" with "+edit[1], err, "changed after it was saved")
		}
	}
}

// Parse cannot repeat the runs of a user's network, so Run has to.
func TestAnEditedVersion1FileOfANetworkIsNotExtended(t *testing.T) {
	options := Options{Network: new(graph.Builder).Ring(40)}
	r := inVersion1Layout(NewResult(NewSpec(er().On("ring", engine.OwnNetwork), 1, false), []int{40}, 4))
	if err := r.Run(t.Context(), options); err != nil {
		t.Fatal(err)
	}
	extend := func(file []byte) error {
		stored := parsed(t, file)
		stored.Ensembles[0].Goal = 8
		return stored.Run(t.Context(), options)
	}
	if err := extend(asVersion1(t, r)); err != nil {
		t.Error(err)
	}
	wantError(t, "b edited", extend(edited(t, asVersion1(t, r), `"b": 1`, `"b": 2`)), "changed after it was saved")
}

func TestAReformattedFileStillOpens(t *testing.T) {
	var values map[string]any
	if err := json.Unmarshal(fixture(t, "result-v2"), &values); err != nil {
		t.Fatal(err)
	}
	sortedAndCompact, _ := json.Marshal(values)
	if !bytes.Equal(written(t, parsed(t, sortedAndCompact)), written(t, parsed(t, fixture(t, "result-v2")))) {
		t.Error("the result differs")
	}
}

func TestBadFilesSayWhatIsWrong(t *testing.T) {
	for version, name := range map[string]string{"1": "result-v1", "2": "result-v2"} {
		good := fixture(t, name)
		for _, c := range []struct {
			file []byte
			want string
		}{
			{nil, "empty"},
			{good[:len(good)/2], "truncated"},
			{good[:9], "truncated"},
			{[]byte("size,x\n1,2"), "not an RSR Lab result"},
			{[]byte(`{"nodes": []}`), "not an RSR Lab result"},
			{edited(t, good, `"version": `+version, `"version": 3`), "newer"},
			{edited(t, good, `"tallies": "A`, `"tallies": "B`), "damaged"},
			{edited(t, good, `"degrees": true`, `"degrees": false`), "damaged"},
			{edited(t, good, `"runs": 6`, `"runs": 7`), "damaged"},
			{edited(t, good, `"per_graph": 2`, `"per_graph": 0`), "damaged"},
		} {
			_, err := Parse(c.file)
			wantError(t, fmt.Sprintf("%s as %.60q", name, c.file), err, c.want)
		}
	}
}

func TestWhatIsWrittenCanBeRead(t *testing.T) {
	spec := NewSpec(er(), 1, false)
	unsorted := parsed(t, written(t, computed(t, NewResult(spec, []int{200, 100}, 4), 1)))
	resumed := NewResult(spec, []int{200, 100}, 6)
	if err := resumed.Resume(unsorted); err != nil {
		t.Fatal(err)
	}
	if !bytes.Equal(written(t, computed(t, resumed, 1)), written(t, computed(t, NewResult(spec, []int{100, 200}, 6), 1))) {
		t.Error("the order of the sizes changes the file")
	}

	mixed := NewResult(spec, []int{100}, 4)
	mixed.Ensembles = append(mixed.Ensembles, New(NewSpec(er(), 1, true), 200))
	wantError(t, "mixed specs", mixed.Write(io.Discard), "other parameters")
	wantError(t, "a repeated size", NewResult(spec, []int{100, 100}, 4).Write(io.Discard), "given twice")
	wantError(t, "no sizes", NewResult(spec, nil, 4).Write(io.Discard), "no sizes")
}

func TestTheFileSaysWhatItHolds(t *testing.T) {
	spec := NewSpec(with(t, er(), "model=regular rule=link"), 1, false)
	file := written(t, computed(t, NewResult(spec, []int{50}, 2), 1))
	for _, want := range []string{`"model": "regular"`, `"rule": "link"`, `"degrees": false`, `"m_second"`, "0.995"} {
		if !strings.Contains(string(file), want) {
			t.Errorf("the file has no %s", want)
		}
	}
	if got := parsed(t, file).Spec; got != spec {
		t.Errorf("got %+v, want %+v", got, spec)
	}
}
