package figure

import (
	"math"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/paper"
	"rsrlab/engine/theory"
	"rsrlab/render/internal/chart"
)

// heatMap lays out a ragged table whose rows go up the plot, leaving out the rows
// and columns before first. It returns nil if that leaves nothing.
func heatMap(name string, rows [][]int64, first int, xEdge, yEdge func(i int) float64) *chart.Heat {
	columns := widestRow(rows)
	if len(rows) <= first || columns <= first {
		return nil
	}
	h := &chart.Heat{Label: name}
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

func widestRow(rows [][]int64) (columns int) {
	for _, row := range rows {
		columns = max(columns, len(row))
	}
	return columns
}

func transposed(rows [][]int64) [][]int64 {
	columns := make([][]int64, widestRow(rows))
	for j := range columns {
		columns[j] = make([]int64, len(rows))
	}
	for i, row := range rows {
		for j, count := range row {
			columns[j][i] = count
		}
	}
	return columns
}

// hitBands is Fig. 15.
func hitBands(d *Data) []chart.Plot {
	bands := chart.Plot{Title: "All runs", X: flowAxis(), Y: chart.Axis{Label: label("t"), Max: 0.5, Locked: true}}
	bands.X.Locked = true
	hits := chart.Plot{
		Title: "Hits while k_{max}/N_{0} > 0.1",
		X:     chart.Axis{Label: "hits on the hub", Min: -0.5, Max: 4.5, Whole: true, Locked: true},
		Y:     chart.Axis{Label: "share of runs", Zero: true},
	}
	for _, g := range largest(d.paper(paper.Degrees)) {
		rows, dt, dx := g.Density()
		xEdge := func(i int) float64 { return float64(i) * dx }
		tEdge := func(j int) float64 { return (float64(j) - 0.5) * dt }
		bands.Heat = heatMap("runs that pass through a cell", rows, 0, xEdge, tEdge)
		bands.Series = d.infiniteHistories(g)
		bands.Notes = []string{g.name + ". The lines are three runs on the infinite graph, derived in this project."}
		hits.Series = []chart.Series{hitShares(g)}
	}
	return []chart.Plot{bands, hits}
}

// infiniteHistories returns the infinite graph's runs with no, one and two hits.
func (d *Data) infiniteHistories(g group) (series []chart.Series) {
	flow := d.infiniteFlow(g.Spec.Setup)
	if flow == nil {
		return nil
	}
	names := []string{"no hit", "one hit", "two hits"}
	lines := []chart.Line{chart.Solid, chart.Dashed, chart.Dotted}
	for _, h := range flow.Histories {
		from := firstHit(h)
		series = append(series, chart.Series{
			Name: names[h.Hits], X: h.X[from:], Y: h.T[from:], Ink: chart.Theory, Line: lines[h.Hits], Guide: true,
		})
	}
	return series
}

// firstHit returns the point at which a history leaves the one with no hit, or 0.
func firstHit(h theory.History) int {
	for i := range len(h.T) - 1 {
		if h.T[i] == h.T[i+1] && h.X[i] > h.X[i+1] {
			return i
		}
	}
	return 0
}

// hitShares returns the share of the runs with 0, 1, 2, 3, and 4 or more hits.
func hitShares(g group) chart.Series {
	var counts [5]float64
	for _, end := range g.Ends() {
		counts[min(end.HubHits, len(counts)-1)]++
	}
	s := chart.Series{Ink: chart.Ramp(0, 1), Marker: chart.Disc}
	runs := float64(g.Runs())
	for hits, count := range counts {
		share := count / runs
		s.AddWithError(float64(hits), share, math.Sqrt(share*(1-share)/runs))
	}
	return s
}

func binEdge(bin int) float64 { return float64(ensemble.BinStart(bin)) - 0.5 }

func binMiddle(bin int) float64 { return (binEdge(bin) + binEdge(bin+1)) / 2 }

// jointDistribution is Fig. 24.
func jointDistribution(d *Data) []chart.Plot {
	pairs := chart.Plot{
		Title: "Mass against degree",
		X:     chart.Axis{Label: "degree k", Log: true, Locked: true},
		Y:     chart.Axis{Label: "mass m", Log: true, Locked: true},
	}
	counts := chart.Plot{
		Title: "How many there are",
		X:     chart.Axis{Label: "m or k", Log: true},
		Y:     chart.Axis{Label: "supernodes in one graph", Log: true},
	}
	for _, g := range largest(d.paper(paper.Degrees)) {
		byMass, x := g.CriticalJoint()
		where := "at x = " + chart.Number(x, 3)
		if math.IsNaN(x) {
			byMass = g.Joint()
			where = "at each graph's mean-field x_{c}, near 0.719, as this older result stored it"
		}
		byDegree := transposed(byMass)
		pairs.Heat = heatMap("supernodes in a cell", byMass, 1, binEdge, binEdge)
		pairs.Notes = []string{g.name + ", " + where}

		meanDegree := chart.Series{Name: "⟨k⟩ at given m", Ink: chart.Theory, Line: chart.Solid, Marker: chart.Disc, Thin: true}
		meanDegree.Y, meanDegree.X = rowMeans(byMass)
		meanMass := chart.Series{Name: "⟨m⟩ at given k", Ink: chart.Drawn, Line: chart.Solid, Marker: chart.Square, Thin: true}
		meanMass.X, meanMass.Y = rowMeans(byDegree)
		pairs.Series = []chart.Series{meanDegree, meanMass}

		masses := chart.Series{Name: "w_{m}", Label: "w_{m}, of mass m", Ink: chart.Ramp(1, 2), Marker: chart.Triangle}
		masses.X, masses.Y = rowCounts(byMass, g.Runs())
		degrees := chart.Series{Name: "w_{k}", Label: "w_{k}, of degree k", Ink: chart.Ramp(0, 2), Marker: chart.Ring}
		degrees.X, degrees.Y = rowCounts(byDegree, g.Runs())
		counts.Series = []chart.Series{masses, degrees}
	}
	return []chart.Plot{pairs, counts}
}

// rowMeans returns the middle of each row's bin, and the mean over its columns'
// bins. The bin of 0 and empty rows are left out.
func rowMeans(rows [][]int64) (middles, means []float64) {
	for i, row := range rows {
		total := ensemble.Histogram(row).Total()
		if i == 0 || total == 0 {
			continue
		}
		var sum float64
		for j, count := range row {
			sum += float64(count) * binMiddle(j)
		}
		middles = append(middles, binMiddle(i))
		means = append(means, sum/float64(total))
	}
	return middles, means
}

// rowCounts is like rowMeans, but gives each row's count for one value in one run.
func rowCounts(rows [][]int64, runs int) (middles, counts []float64) {
	for i, row := range rows {
		total := ensemble.Histogram(row).Total()
		if i == 0 || total == 0 {
			continue
		}
		width := binEdge(i+1) - binEdge(i)
		middles = append(middles, binMiddle(i))
		counts = append(counts, float64(total)/float64(runs)/width)
	}
	return middles, counts
}
