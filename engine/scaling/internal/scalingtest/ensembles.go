package scalingtest

import (
	"strings"
	"testing"

	"rsrlab/engine"
	"rsrlab/engine/ensemble"
	"rsrlab/engine/param"
)

// Ensembles runs the default setup after changes such as "model=ba m=3".
func Ensembles(t *testing.T, changes string, runs int, sizes ...int) []*ensemble.Ensemble {
	t.Helper()
	setup := engine.NewSetup(param.Model().Defaults())
	for change := range strings.FieldsSeq(changes) {
		name, value, _ := strings.Cut(change, "=")
		var err error
		setup, err = setup.With(name, value)
		if err != nil {
			t.Fatal(err)
		}
	}
	const runsPerGraph = 2
	result := ensemble.NewResult(ensemble.NewSpec(setup, runsPerGraph, false), sizes, runs)
	if err := result.Run(t.Context(), ensemble.Options{Workers: 2}); err != nil {
		t.Fatal(err)
	}
	return result.Ensembles
}
