package ensemble

import (
	"bytes"
	"context"
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"rsrlab/engine"
	"rsrlab/engine/graph"
	"rsrlab/engine/internal/shared"
	"rsrlab/engine/scaling"
	"rsrlab/engine/theory"
)

func er() engine.Setup {
	return engine.Setup{Model: "er", K: 2, B: 1, Target: "uniform", Mass: "unit", Seed: 1}
}

type failer interface{ Fatal(...any) }

// with returns a setup after changes such as "model=ba m=3".
func with(t failer, s engine.Setup, changes string) engine.Setup {
	for change := range strings.FieldsSeq(changes) {
		name, value, _ := strings.Cut(change, "=")
		var err error
		s, err = s.With(name, value)
		if err != nil {
			t.Fatal(err)
		}
	}
	return s
}

func computed(t failer, r *Result, workers int) *Result {
	if err := r.Run(context.Background(), Options{Workers: workers}); err != nil {
		t.Fatal(err)
	}
	return r
}

func written(t failer, r *Result) []byte {
	var file bytes.Buffer
	if err := r.Write(&file); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func parsed(t failer, file []byte) *Result {
	r, err := Parse(file)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func wantError(t *testing.T, what string, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("%s: got %v, want an error with %q", what, err, want)
	}
}

func TestMeansAgreeWithTheIndependentImplementation(t *testing.T) {
	for name, changes := range map[string]string{
		"er-k2-n10000":             "",
		"er-k2-n10000-b2":          "b=2",
		"er-k2-n10000-target-mass": "target=mass",
		"er-k4-n10000":             "k=4",
		"ba-m2-n10000":             "model=ba m=2",
	} {
		t.Run(name, func(t *testing.T) {
			rows := shared.Table(t, "reference/"+name+".tsv")
			s := with(t, er(), changes)
			spec := NewSpec(s, 1, true)
			spec.X = "0.9,0.8,0.7,0.6,0.5,0.4,0.3,0.2,0.1"
			e := computed(t, NewResult(spec, []int{10000}, 2048), 2).Ensembles[0]
			for _, column := range []string{"t", "m_max", "m_second", "m2_ex", "k_max", "k_mean"} {
				c := e.Curve(column)
				for _, row := range rows {
					number := func(name string) float64 { v, _ := strconv.ParseFloat(row[name], 64); return v }
					i := slices.Index(c.X, number("x"))
					// Four standard errors, for 270 comparisons.
					if se := math.Hypot(c.DY[i], number(column+"_se")); !(math.Abs(c.Y[i]-number(column)) <= 4*se) {
						t.Errorf("%s at x = %s: got %g, want %g ± %.2g", column, row["x"], c.Y[i], number(column), se)
					}
				}
			}
		})
	}
}

func TestAnnealedModelFollowsMeanFieldTheory(t *testing.T) {
	s := er()
	s.Model = "annealed"
	e := computed(t, NewResult(NewSpec(s, 1, false), []int{100_000}, 64), 2).Ensembles[0]
	field := theory.ER(2)
	for column, predict := range map[string]func(float64) float64{"t": field.Time, "k_mean": field.MeanDegree, "k2": field.SecondMoment} {
		c := e.Curve(column)
		for _, x := range []float64{0.95, 0.9, 0.85} {
			if i := slices.Index(c.X, x); !(math.Abs(c.Y[i]-predict(x)) <= 4*c.DY[i]) {
				t.Errorf("%s at x = %g: got %g ± %.2g, want %g", column, x, c.Y[i], c.DY[i], predict(x))
			}
		}
	}
	flow, err := theory.DegreeFlow(theory.ERDegrees(2), []float64{0.85}, 40)
	if err != nil {
		t.Fatal(err)
	}
	h := e.Degrees(0.85)
	for k, total := 1, float64(h.Total()); k < 8; k++ {
		if got, want := float64(h[k])/total, flow[0][k]; math.Abs(got-want) > 4*math.Sqrt(want/total) {
			t.Errorf("p_%d at x = 0.85: got %g, want %g", k, got, want)
		}
	}
}

// On a ring of five, every run has masses 3, 1, 1 after one step, and ends at the second.
func TestEveryColumnOnARingOfFive(t *testing.T) {
	s := er()
	s.Model = "ring"
	spec := NewSpec(s, 1, true)
	spec.X = "1,0.8,0.1"
	r := computed(t, NewResult(spec, []int{5}, 2), 1)
	for table, want := range map[string]string{
		"curves": "size,x,runs,t,t_se,m_max,m_max_se,m_second,m_second_se,m2,m2_se,m2_ex,m2_ex_se,k_max,k_max_se,k_second,k_second_se,k_mean,k_mean_se,k2,k2_se,kappa,kappa_se\n" +
			"5,1,2,0,0,0.2,0,0.2,0,1,0,0.8,0,0.4,0,0.4,0,2,0,4,0,0.5,0\n" +
			"5,0.8,2,0.2,0,0.6,0,0.2,0,3.66666667,0,0.666666667,0,0.4,0,0.4,0,2,0,4,0,1,0\n" +
			"5,0.1,2,0.4,0,1,0,0,0,25,0,0,0,0,0,0,0,0,0,0,0,,\n",
		"masses":  "size,x,m_lo,m_hi,count,p\n5,1,1,1,10,1\n5,0.8,1,1,4,0.666666667\n5,0.8,3,3,2,0.333333333\n5,0.1,5,5,2,1\n",
		"degrees": "size,x,k_lo,k_hi,count,p\n5,1,2,2,10,1\n5,0.8,2,2,6,1\n5,0.1,0,0,2,1\n",
		"ends":    "size,run,n0,t_end,n_last,hub_hits\n5,0,5,2,3,2\n5,1,5,2,3,2\n",
	} {
		var got strings.Builder
		if err := r.WriteTable(&got, table); err != nil || got.String() != want {
			t.Errorf("%s: got %v\n%s\nwant\n%s", table, err, &got, want)
		}
	}
	if _, x := r.Ensembles[0].AtFixedTime(); x[0] != 1 || x[50] != 0.6 || x[51] != 0.2 {
		t.Errorf("N/N0 at t = 0, 1, 2: got %v, %v, %v", x[0], x[50], x[51])
	}
}

// In a path of three, the first step leaves M_max = 2 or, one time in three, 3.
func TestVarianceAndErrorsOfAKnownCoin(t *testing.T) {
	const runs = 6400
	path, _, _ := graph.FromPairs(3, []int32{0, 1, 1, 2})
	spec := NewSpec(er().On("path", engine.OwnNetwork), 1, false)
	spec.X = "0.9"
	e, err := (&Worker{Network: path}).Compute(t.Context(), Piece{Spec: spec, Size: 3, To: runs})
	if err != nil {
		t.Fatal(err)
	}
	mean, variance := e.Counted("m_max"), e.Counted("m_max_var")
	if share := mean.Y[0] - 2; math.Abs(variance.Y[0]-share*(1-share)*runs/(runs-1)) > 1e-6 {
		t.Errorf("got variance %v for the mean %v", variance.Y[0], mean.Y[0])
	}
	// An error from 50 blocks is itself good to 10%.
	if want := math.Sqrt(2.0 / 9 / runs); math.Abs(mean.DY[0]/want-1) > 0.35 || math.Abs(mean.Y[0]-7.0/3) > 4*want {
		t.Errorf("got %v ± %v, want 7/3 ± %v", mean.Y[0], mean.DY[0], want)
	}
}

func merge(shards ...*Result) (*Result, error) {
	return Merge(strings.Split("abcde", "")[:len(shards)], func(name string) (*Result, error) { return shards[name[0]-'a'], nil })
}

func TestDividingTheWorkChangesNothing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := with(t, er(), rapid.SampledFrom([]string{"model=er", "model=annealed", "model=tree", "model=ring", "model=regular", "rule=link"}).Draw(t, "setup"))
		spec := NewSpec(s, rapid.IntRange(1, 20).Draw(t, "per graph"), rapid.Bool().Draw(t, "degrees"))
		spec.X = "0.8,0.3"
		sizes := []int{20, 40}
		runs := rapid.IntRange(1, 200).Draw(t, "runs")
		count := rapid.IntRange(2, 5).Draw(t, "shards")
		var shards []*Result
		for _, i := range rapid.Permutation([]int{0, 1, 2, 3, 4}[:count]).Draw(t, "order") {
			early := NewResult(spec, sizes, rapid.IntRange(0, runs).Draw(t, "break"))
			early.Shard = Shard{i, count}
			whole := NewResult(spec, sizes, runs)
			whole.Shard = early.Shard
			if err := whole.Resume(parsed(t, written(t, computed(t, early, 1)))); err != nil {
				t.Fatal(err)
			}
			shards = append(shards, computed(t, whole, 3))
		}
		merged, err := merge(shards...)
		if err != nil || !bytes.Equal(written(t, merged), written(t, computed(t, NewResult(spec, sizes, runs), 1))) {
			t.Fatalf("the merged shards differ from one process: %v", err)
		}
	})
}

func TestDegreesDoNotChangeTheMasses(t *testing.T) {
	for _, changes := range []string{"", "rule=link"} {
		s := with(t, er(), changes)
		full := computed(t, NewResult(NewSpec(s, 2, true), []int{3000}, 20), 1).Ensembles[0]
		masses := computed(t, NewResult(NewSpec(s, 2, false), []int{3000}, 20), 1).Ensembles[0]
		before := full.Tallies()
		stripped := full.WithoutDegrees()
		if stripped.Spec != masses.Spec || !bytes.Equal(stripped.Tallies(), masses.Tallies()) {
			t.Errorf("%q: the masses differ", changes)
		}
		stripped.Add(masses)
		if !bytes.Equal(full.Tallies(), before) {
			t.Errorf("%q: a change to the copy changed the original", changes)
		}
	}
}

// An annealed state has ⟨k⟩ = 2 + (k0 − 2)/x at its own x, so a mean leaves that
// curve only by counting states that belong to another x.
func TestKMeanNearLeavesOutRunsThatJumped(t *testing.T) {
	e := computed(t, NewResult(NewSpec(with(t, er(), "model=annealed"), 1, true), []int{10_000}, 256), 2).Ensembles[0]
	all := e.Curve("k_mean")
	near := e.Curve("k_mean_near")
	const x = 0.3
	excess := (all.At(1) - 2) / x
	// The states are up to 2% below x, and k0 varies by 3% of k0 − 2 between graphs.
	if got := near.At(x) - 2; !(math.Abs(got/excess-1) < 0.03) {
		t.Errorf("runs near x: ⟨k⟩ − 2 = %g, want %g", got, excess)
	}
	if got := all.At(x) - 2; !(got/excess > 1.1) {
		t.Errorf("all runs: ⟨k⟩ − 2 = %g, which shows no jumps beside %g", got, excess)
	}
}

func TestTheMassRatioIsThatOfTheMeans(t *testing.T) {
	e := computed(t, NewResult(NewSpec(er(), 1, false), []int{1000}, 256), 2).Ensembles[0]
	ratio := e.Curve("m_ratio")
	first, second := e.Curve("m_max"), e.Curve("m_second")
	i := slices.Index(ratio.X, 0.65)
	want := scaling.Bootstrap(second.Y[i]/first.Y[i], func(replica int) float64 {
		return second.Resample(replica).Y[i] / first.Resample(replica).Y[i]
	})
	// A bootstrap error is itself good to 7%.
	if math.Abs(ratio.Y[i]-want.Value) > 1e-9 || !(math.Abs(ratio.DY[i]/want.SE-1) < 0.21) {
		t.Errorf("got %g ± %g, want %g ± %g", ratio.Y[i], ratio.DY[i], want.Value, want.SE)
	}
}

func TestCriticalJointCountsTheSupernodesAtItsX(t *testing.T) {
	spec := NewSpec(er(), 1, true)
	spec.X = "0.688"
	e := computed(t, NewResult(spec, []int{1000}, 8), 2).Ensembles[0]
	rows, x := e.CriticalJoint()
	var degrees counts
	for _, row := range rows {
		degrees.addRow(0, row)
	}
	if x != 0.688 || !slices.Equal(degrees.row(0), e.Degrees(x)) {
		t.Errorf("at x = %g the degrees are %v, want %v", x, degrees.row(0), e.Degrees(x))
	}
}

func TestSumsCarryIntoTheHighWord(t *testing.T) {
	const value = 3 << 30 // two fit in the low word, and eight do not
	total := []sum{{}}
	for range 8 {
		addSums(total, []sum{toSum(value)})
	}
	if total[0] != (sum{hi: 1, lo: 1 << 63}) || total[0].float() != 8*value {
		t.Errorf("got %+v, which is %g", total[0], total[0].float())
	}
	if got := toSum(8 * value); got != total[0] {
		t.Errorf("converted at once: got %+v, want %+v", got, total[0])
	}
}

func TestMisuseIsAnError(t *testing.T) {
	twoLinksApart, _, _ := graph.FromPairs(4, []int32{0, 1, 2, 3})
	own := NewSpec(er().On("apart", engine.OwnNetwork), 1, false)
	good := NewSpec(er(), 1, false)
	beyondTheJob := NewResult(good, []int{100}, 4)
	beyondTheJob.Shard = Shard{Index: 3, Count: 3}
	for _, c := range []struct {
		name    string
		result  *Result
		network *graph.Graph
		want    string
	}{
		{"zero Spec", NewResult(Spec{}, []int{100}, 4), nil, "runs per graph"},
		{"zero Setup", NewResult(NewSpec(engine.Setup{}, 1, false), []int{100}, 4), nil, "model"},
		{"PerGraph 0", NewResult(Spec{Setup: er()}, []int{100}, 4), nil, "runs per graph"},
		{"repeated size", NewResult(good, []int{100, 200, 100}, 4), nil, "100 is given twice"},
		{"size 0", NewResult(good, []int{0}, 4), nil, "must be"},
		{"negative runs", NewResult(good, []int{100}, -1), nil, "runs must be"},
		{"shard 3 of 3", beyondTheJob, nil, "shard must be"},
		{"no network", NewResult(own, []int{4}, 4), nil, "network"},
		{"disconnected", NewResult(own, []int{4}, 4), twoLinksApart, "connected"},
	} {
		if c.result.Bytes() < 0 {
			t.Errorf("%s: the memory is negative", c.name)
		}
		wantError(t, c.name, c.result.Run(t.Context(), Options{Network: c.network}), c.want)
	}
	_, err := new(Worker).Compute(t.Context(), Piece{Spec: good, Size: 100, From: -1, To: 2})
	wantError(t, "run −1", err, "from -1 to 2")
}

func TestAnInterruptedRunCanBeResumed(t *testing.T) {
	r := NewResult(NewSpec(er(), 1, false), []int{100, 200}, 50)
	full := errors.New("full")
	if err := r.Run(t.Context(), Options{Workers: 2, Progress: func() error { return full }}); !errors.Is(err, full) || r.Finished() {
		t.Fatalf("got %v, finished %t", err, r.Finished())
	}
	if !bytes.Equal(written(t, computed(t, r, 2)), written(t, computed(t, NewResult(r.Spec, r.Sizes(), 50), 1))) {
		t.Error("the resumed result differs")
	}
}

func TestMergeRefusesWhatDoesNotBelong(t *testing.T) {
	shard := func(i, count, runs int, seed uint64) *Result {
		s := er()
		s.Seed = seed
		r := NewResult(NewSpec(s, 1, false), []int{20}, runs)
		r.Shard = Shard{i, count}
		return computed(t, r, 1)
	}
	unfinished := shard(1, 4, 4, 1)
	unfinished.Ensembles[0].Goal = 8
	links := shard(1, 4, 8, 1)
	links.Spec.Rule = engine.LinkRule
	for want, other := range map[string]*Result{
		"missing: 1/4, 3/4":         shard(2, 4, 8, 1),
		"0/4 is repeated":           shard(0, 4, 8, 1),
		`seed is "2", not "1"`:      shard(1, 4, 8, 2),
		`rule is "link", not "box"`: links,
		"one of 2 shards":           shard(1, 2, 8, 1),
		"runs is 9, not 8":          shard(1, 4, 9, 1),
		"unfinished":                unfinished,
	} {
		_, err := merge(shard(0, 4, 8, 1), other)
		wantError(t, "merging", err, want)
	}
}

func TestBinsTileTheIntegers(t *testing.T) {
	for bin := range 119 {
		if lo, hi := BinStart(bin), BinStart(bin+1)-1; Bin(lo) != bin || Bin(hi) != bin {
			t.Errorf("bin %d is %d to %d, which fall in bins %d and %d", bin, lo, hi, Bin(lo), Bin(hi))
		}
	}
	if got := nodesAt(0.29, 100); got != 29 {
		t.Errorf("0.29 of 100 nodes: got %d", got)
	}
}
