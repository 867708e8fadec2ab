package ensemble_test

import (
	"bytes"
	"context"
	"fmt"
	"log"

	"rsrlab/engine"
	"rsrlab/engine/ensemble"
	"rsrlab/engine/graph"
	"rsrlab/engine/param"
)

// The largest supernode's share of an Erdős–Rényi graph, before and after the transition.
func Example() {
	setup := engine.NewSetup(param.Model().Defaults())
	result := ensemble.NewResult(ensemble.NewSpec(setup, 1, false), []int{1000, 10_000}, 100)
	if err := result.Run(context.Background(), ensemble.Options{Workers: 2}); err != nil {
		log.Fatal(err)
	}
	for _, e := range result.Ensembles {
		share := e.Curve("m_max")
		fmt.Printf("N* = %d: %.3f at x = 0.8, %.3f at x = 0.5\n", e.Size, share.At(0.8), share.At(0.5))
	}
	// Output:
	// N* = 1000: 0.025 at x = 0.8, 0.200 at x = 0.5
	// N* = 10000: 0.006 at x = 0.8, 0.189 at x = 0.5
}

// On a star of five nodes, a step on the centre ends the run, and one on a leaf
// makes a supernode of mass 2. So after one step the largest has 2.6 on average.
func Example_network() {
	star, _, _ := graph.FromPairs(5, []int32{0, 1, 0, 2, 0, 3, 0, 4})
	setup := engine.NewSetup(param.Model().Defaults()).On(star.Fingerprint(), engine.OwnNetwork)
	spec := ensemble.NewSpec(setup, 1, false)
	spec.X = "0.8"
	result := ensemble.NewResult(spec, []int{star.Nodes()}, 10_000)
	if err := result.Run(context.Background(), ensemble.Options{Network: star}); err != nil {
		log.Fatal(err)
	}
	mass := result.Ensembles[0].Counted("m_max")
	fmt.Printf("%.1f ± %.2f\n", mass.Y[0], mass.DY[0])
	// Output: 2.6 ± 0.01
}

// A saved result is extended by a new one that asks for more runs.
func ExampleResult_Resume() {
	spec := ensemble.NewSpec(engine.NewSetup(param.Model().Defaults()), 1, false)
	first := ensemble.NewResult(spec, []int{1000}, 10)
	if err := first.Run(context.Background(), ensemble.Options{}); err != nil {
		log.Fatal(err)
	}
	var file bytes.Buffer
	if err := first.Write(&file); err != nil {
		log.Fatal(err)
	}

	saved, err := ensemble.Parse(file.Bytes())
	if err != nil {
		log.Fatal(err)
	}
	more := ensemble.NewResult(saved.Spec, saved.Sizes(), 25)
	if err := more.Resume(saved); err != nil {
		log.Fatal(err)
	}
	fmt.Println(more.Ensembles[0].Runs(), "runs resumed")
	if err := more.Run(context.Background(), ensemble.Options{}); err != nil {
		log.Fatal(err)
	}
	fmt.Println(more.Ensembles[0].Runs(), "runs in all")
	// Output:
	// 10 runs resumed
	// 25 runs in all
}
