package main

import (
	"errors"
	"math"
	"slices"

	"github.com/spf13/cobra"

	"rsrlab/engine"
	"rsrlab/engine/cli"
	"rsrlab/engine/graph"
	"rsrlab/engine/param"
	"rsrlab/engine/theory"
)

// finite returns v, or nil for JSON's null if it is undefined.
func finite(v float64) *float64 {
	if math.IsNaN(v) || math.IsInf(v, 0) {
		return nil
	}
	return &v
}

// theoryReport is the output of the theory command. Its first four fields are the
// paper's mean field.
type theoryReport struct {
	K0   float64          `json:"k0"`
	U0   float64          `json:"u0"`
	XC   *float64         `json:"x_c"`
	Flow []meanFieldPoint `json:"flow,omitempty"`

	Infinite *infiniteReport `json:"infinite"`
	// Unsolved says why Infinite is null, or has only x_c and t.
	Unsolved       string                      `json:"unsolved,omitempty"`
	ExactExponents map[theory.Quantity]float64 `json:"exact_exponents,omitempty"`
}

type meanFieldPoint struct {
	X     float64   `json:"x"`
	T     *float64  `json:"t"`
	KMean *float64  `json:"k_mean"`
	U     *float64  `json:"u"`
	K2    *float64  `json:"k2"`
	PK    []float64 `json:"p_k,omitempty"`
}

type infiniteReport struct {
	XC     float64         `json:"x_c"`
	Source string          `json:"source,omitempty"`
	Flow   []infinitePoint `json:"flow"`
}

type infinitePoint struct {
	X     float64   `json:"x"`
	T     *float64  `json:"t"`
	MMax  *float64  `json:"m_max"`
	KMax  *float64  `json:"k_max"`
	KMean *float64  `json:"k_mean"`
	Kappa *float64  `json:"kappa"`
	M2    *float64  `json:"m2"`
	K2    *float64  `json:"k2"`
	PK    []float64 `json:"p_k,omitempty"`
}

func theoryCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "theory",
		Short: "Print the infinite graph's solution and the paper's mean field as JSON",
		Long: `Print what is known without simulation, for b = 1, uniform targets and unit masses.

"infinite" is the solution for an infinite er or regular graph, derived in this project
and checked by simulation. With --rule link it is ordinary percolation. What is not
known is null, as are m2 and k2 from x_c down.

k0, u0, x_c and flow are the paper's mean field of RSR, which is exact for annealed.
For er and annealed they are those of an infinite graph; otherwise they come from the
degrees of the traced graph. This x_c is null where there is no transition.`,
		Example: "  rsr theory --x 0.9,0.5\n  rsr theory --k 4 --x 0.95 --max-degree 30\n  rsr theory --rule link --x 0.3\n  rsr theory --graph power.gml",
		Args:    cli.Files(0, 0, "only flags"),
	}
	v := cli.Flags(cmd, sourceParams(param.Table{
		{Name: "x", Help: "also give the flow at these N/N0", Kind: param.FloatList, AboveMin: true, Max: 1},
		{Name: "max-degree", Help: "also give the degree distribution at each x, up to this degree", Default: "0", Kind: param.Int, Max: 1000},
	}, "sizes", "b", "target", "mass"))
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		v["b"] = "1"
		v["target"] = "uniform"
		v["mass"] = "unit"
		xs := v.Floats("x")
		maxDegree := v.Int("max-degree")
		if maxDegree > 0 && len(xs) == 0 {
			return cli.Usage(errors.New("--max-degree needs --x"))
		}
		setup, degrees, err := startingDegrees(cmd, v)
		if err != nil {
			return err
		}
		report := theoryReport{ExactExponents: exactExponents(setup)}
		if err := report.addInfinite(setup, xs, maxDegree); err != nil {
			return err
		}
		if err := report.addMeanField(degrees, xs, maxDegree); err != nil {
			return err
		}
		return printJSON(cmd, report)
	}
	return cmd
}

func exactExponents(setup engine.Setup) map[theory.Quantity]float64 {
	exponents := map[theory.Quantity]float64{}
	for _, q := range []theory.Quantity{theory.InvNu, theory.D, theory.Tau, theory.Beta, theory.Sigma, theory.Gamma} {
		if value, known := theory.Exact(setup, q); known {
			exponents[q] = value
		}
	}
	return exponents
}

func (r *theoryReport) addInfinite(setup engine.Setup, xs []float64, maxDegree int) error {
	g, unsolved := theory.InfiniteGraph(setup)
	if unsolved != nil {
		r.Unsolved = unsolved.Error()
		r.Infinite = percolationThreshold(setup, xs)
		return nil
	}
	flow, err := g.Solve()
	if err != nil {
		return err
	}
	degrees := make([][]float64, len(xs))
	if maxDegree > 0 && !g.Link {
		degrees, err = g.Degrees(xs, maxDegree)
		if err != nil {
			return err
		}
	}
	r.Infinite = &infiniteReport{XC: g.XC(), Source: g.Source(), Flow: []infinitePoint{}}
	for i, x := range xs {
		at := func(column string) *float64 { return finite(flow.At(column, x)) }
		r.Infinite.Flow = append(r.Infinite.Flow, infinitePoint{
			X: x, T: at("t"), MMax: at("m_max"), KMax: at("k_max"), KMean: at("k_mean"),
			Kappa: at("kappa"), M2: at("m2"), K2: at("k2"), PK: degrees[i],
		})
	}
	return nil
}

// percolationThreshold returns what is known of ordinary percolation on a graph
// whose curves are not solved, such as a lattice. It is nil if x_c is not known.
func percolationThreshold(setup engine.Setup, xs []float64) *infiniteReport {
	xc, known := theory.Exact(setup, theory.XC)
	if !known || setup.Rule != engine.LinkRule {
		return nil
	}
	report := &infiniteReport{XC: xc, Flow: []infinitePoint{}}
	for _, x := range xs {
		report.Flow = append(report.Flow, infinitePoint{X: x, T: finite(1 - x)})
	}
	return report
}

// addMeanField must follow addInfinite.
func (r *theoryReport) addMeanField(degrees, xs []float64, maxDegree int) error {
	field, err := theory.FromDegrees(degrees)
	if err != nil {
		return err
	}
	r.K0 = field.K0
	r.U0 = field.U0
	r.XC = finite(field.XC())

	// The mean field ends before the infinite graph's transition. Between the two,
	// only the infinite graph has a degree distribution, which is no error.
	var withDegrees []float64
	var rows [][]float64
	if maxDegree > 0 {
		for i, x := range xs {
			onlyInfinite := x < field.XC() && r.Infinite != nil && r.Infinite.Flow[i].PK != nil
			if !onlyInfinite {
				withDegrees = append(withDegrees, x)
			}
		}
		rows, err = theory.DegreeFlow(degrees, withDegrees, maxDegree)
		if err != nil {
			return err
		}
	}
	for _, x := range xs {
		point := meanFieldPoint{
			X: x, T: finite(field.Time(x)), KMean: finite(field.MeanDegree(x)),
			U: finite(field.U(x)), K2: finite(field.SecondMoment(x)),
		}
		if i := slices.Index(withDegrees, x); i >= 0 {
			point.PK = rows[i]
		}
		r.Flow = append(r.Flow, point)
	}
	return nil
}

// startingDegrees returns the setup that the flags describe, and the degree
// distribution from which its mean field starts.
func startingDegrees(cmd *cobra.Command, v param.Values) (engine.Setup, []float64, error) {
	setup := engine.NewSetup(v)
	if v["graph"] == "" && setup.DegreeLaw() == engine.PoissonDegrees {
		// Any size will do that has room for k links a node.
		const size = 10_000
		if err := setup.Check(size); err != nil {
			return setup, nil, cli.Usage(err)
		}
		return setup, theory.ERDegrees(setup.K), nil
	}
	r, err := startRun(cmd, v)
	if err != nil {
		return setup, nil, err
	}
	return r.setup, r.graph.DegreeCounts(), nil
}

func meanFieldXC(g *graph.Graph) *float64 {
	field, err := theory.FromDegrees(g.DegreeCounts())
	if err != nil {
		return nil
	}
	return finite(field.XC())
}
