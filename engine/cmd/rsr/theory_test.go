package main

import (
	"encoding/json"
	"math"
	"strings"
	"testing"
)

func theoryOf(t *testing.T, flags string) theoryReport {
	t.Helper()
	var report theoryReport
	if err := json.Unmarshal([]byte(rsr(t, "theory "+flags)), &report); err != nil {
		t.Fatal(err)
	}
	return report
}

func isNear(got *float64, want, tolerance float64) bool {
	return got != nil && math.Abs(*got-want) <= tolerance
}

func TestTheoryGivesTheInfiniteGraphBesideTheMeanField(t *testing.T) {
	report := theoryOf(t, "--x 0.9,0.5")
	if !isNear(report.XC, 0.71883, 1e-5) || !isNear(&report.Infinite.XC, 0.69920, 1e-5) {
		t.Errorf("got x_c = %v for the mean field and %v for the infinite graph", *report.XC, report.Infinite.XC)
	}
	before, after := report.Infinite.Flow[0], report.Infinite.Flow[1]
	if !isNear(before.K2, 8.4038, 1e-4) || !isNear(before.MMax, 0, 0) {
		t.Errorf("before the transition: got %+v", before)
	}
	if !isNear(after.MMax, 0.21, 0.002) || after.M2 != nil || after.K2 != nil {
		t.Errorf("after the transition: got %+v", after)
	}
}

func TestTheoryGivesDegreesPastTheEndOfTheMeanField(t *testing.T) {
	report := theoryOf(t, "--x 0.9,0.71 --max-degree 5")
	if len(report.Flow[0].PK) != 6 || report.Flow[1].PK != nil || len(report.Infinite.Flow[1].PK) != 6 {
		t.Errorf("got %+v and %+v", report.Flow, report.Infinite.Flow)
	}
	fails(t, command("theory --x 0.5 --max-degree 5"), 1, "x = 0.5")
}

func TestTheoryOfSingleLinks(t *testing.T) {
	random := theoryOf(t, "--rule link --x 0.3").Infinite
	if point := random.Flow[0]; !isNear(&random.XC, 0.39841, 1e-5) || point.MMax == nil || point.KMax != nil || point.M2 != nil {
		t.Errorf("on a random graph: got %+v", random)
	}
	lattice := theoryOf(t, "--rule link --model square --x 0.3").Infinite
	if !isNear(&lattice.XC, 0.098076, 1e-6) || lattice.Flow[0].MMax != nil {
		t.Errorf("on a lattice: got %+v", lattice)
	}
}

func TestTheorySaysWhyAModelIsUnsolved(t *testing.T) {
	report := theoryOf(t, "--model ba")
	if report.Infinite != nil || !strings.Contains(report.Unsolved, "solved only for") {
		t.Errorf("got %+v", report)
	}
}
