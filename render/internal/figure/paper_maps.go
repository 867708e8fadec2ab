package figure

import (
	"rsrlab/engine/ensemble"
	"rsrlab/engine/paper"
	"rsrlab/render/internal/chart"
)

// heat lays out a ragged table whose rows go up the plot, from a first row and column.
func heat(name string, rows [][]int64, first int, xEdge, yEdge func(i int) float64) *chart.Heat {
	h, columns := &chart.Heat{Label: name}, 0
	for _, row := range rows {
		columns = max(columns, len(row))
	}
	if len(rows) <= first || columns <= first {
		return nil
	}
	for i := first; i <= columns; i++ {
		h.XEdges = append(h.XEdges, xEdge(i))
	}
	for j := first; j <= len(rows); j++ {
		h.YEdges = append(h.YEdges, yEdge(j))
	}
	for _, row := range rows[first:] {
		counts := make([]float64, columns)
		for i, count := range row {
			counts[i] = float64(count)
		}
		h.Counts = append(h.Counts, counts[first:]...)
	}
	return h
}

func hitBands(d *Data) []chart.Plot {
	main := chart.Plot{X: flowAxis(), Y: chart.Axis{Label: label("t"), Max: 0.5, Locked: true}}
	main.X.Locked = true
	inset := chart.Plot{X: chart.Axis{Label: "hits on the hub", Min: -0.5, Max: 4.5, Whole: true, Locked: true}, Y: chart.Axis{Label: "share of runs", Zero: true}}
	for _, g := range largest(d.paper(paper.Degrees)) {
		rows, dt, dx := g.Density()
		main.Heat = heat("runs", rows, 0, func(i int) float64 { return float64(i) * dx }, func(j int) float64 { return (float64(j) - 0.5) * dt })
		main.Notes, inset.Notes = []string{g.name}, []string{"While k_{max}/N_{0} > 0.1"}

		s, runs := chart.Series{Ink: chart.Ramp(0, 1), Marker: chart.Disc, Line: chart.Dotted}, float64(g.Runs())
		var counts [5]float64
		for _, end := range g.Ends() {
			counts[min(end.HubHits, len(counts)-1)]++
		}
		for hits, count := range counts {
			s.X, s.Y = append(s.X, float64(hits)), append(s.Y, count/runs)
		}
		inset.Series = []chart.Series{s}
	}
	return []chart.Plot{main, inset}
}

func binEdge(bin int) float64 { return float64(ensemble.BinStart(bin)) - 0.5 }

func binMiddle(bin int) float64 { return (binEdge(bin) + binEdge(bin+1)) / 2 }

func jointDistribution(d *Data) []chart.Plot {
	main := chart.Plot{X: chart.Axis{Label: "degree k", Log: true, Locked: true}, Y: chart.Axis{Label: "mass m", Log: true, Locked: true}}
	inset := chart.Plot{X: chart.Axis{Label: "m or k", Log: true}, Y: chart.Axis{Label: "clusters in a graph", Log: true}}
	for _, g := range largest(d.paper(paper.Degrees)) {
		byMass := g.Joint()
		var byDegree [][]int64
		for m, row := range byMass {
			for k, count := range row {
				for len(byDegree) <= k {
					byDegree = append(byDegree, make([]int64, len(byMass)))
				}
				byDegree[k][m] = count
			}
		}
		main.Heat, main.Notes = heat("clusters", byMass, 1, binEdge, binEdge), []string{g.name + ", at each graph's mean-field x_{c}"}
		meanDegree, masses := margins(byMass, float64(g.Runs()), "⟨k⟩ at given m", "w_{m}", chart.Theory, chart.Disc)
		meanMass, degrees := margins(byDegree, float64(g.Runs()), "⟨m⟩ at given k", "w_{k}", chart.Other, chart.Square)
		meanDegree.X, meanDegree.Y = meanDegree.Y, meanDegree.X
		main.Series, inset.Series = []chart.Series{meanDegree, meanMass}, []chart.Series{masses, degrees}
	}
	return []chart.Plot{main, inset}
}

// margins returns, against each row's bin, the mean over its columns' bins, and
// the row's count for one value in one run.
func margins(rows [][]int64, runs float64, meanName, countName string, ink chart.Ink, marker chart.Marker) (mean, count chart.Series) {
	mean = chart.Series{Name: meanName, Ink: ink, Line: chart.Solid, Marker: marker, Thin: true}
	count = mean
	count.Name = countName
	for i, row := range rows {
		var total, sum float64
		for j, n := range row {
			total, sum = total+float64(n), sum+float64(n)*binMiddle(j)
		}
		if i > 0 && total > 0 {
			mean.X, mean.Y = append(mean.X, binMiddle(i)), append(mean.Y, sum/total)
			count.X, count.Y = append(count.X, binMiddle(i)), append(count.Y, total/runs/(binEdge(i+1)-binEdge(i)))
		}
	}
	return mean, count
}
