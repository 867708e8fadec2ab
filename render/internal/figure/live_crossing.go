package figure

import "rsrlab/render/internal/chart"

func crossing(d *Data) []chart.Plot {
	p := d.timePlot("m_ratio")
	p.Y.Percent = true
	p.Y.Max = 1
	for _, s := range d.sides() {
		p.Series = append(p.Series, s.curves(d.live(s), func(g group) chart.Series { return cropped(d.line(g, "m_ratio"), 0, 1) })...)
	}
	return []chart.Plot{p}
}
