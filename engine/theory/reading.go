package theory

// The columns that differ between histories, as indexes of a reading.
const (
	readT = iota
	readMMax
	readKMax
	readKMean
	readKappa
	// A history passes x unless a hit makes it jump over x. These two are 1 and ⟨k⟩
	// if it does, and otherwise 0.
	readPassing
	readPassingKMean
	readings
)

// A reading is what an ensemble would measure of one state.
type reading [readings]float64

func (r *reading) add(weight float64, other *reading) {
	for i := range r {
		r[i] += weight * other[i]
	}
}

// columns names the values of a mean reading as an ensemble does.
func (r *reading) columns() map[string]float64 {
	return map[string]float64{
		"t":           r[readT],
		"m_max":       r[readMMax],
		"k_max":       r[readKMax],
		"k_mean":      r[readKMean],
		"k_mean_near": r[readPassingKMean] / r[readPassing],
		"kappa":       r[readKappa],
	}
}

func (st state) read() reading {
	kappa, meanDegree := st.shape()
	return reading{
		readT:     st.values[stepsTaken],
		readMMax:  min(1, st.mass()[0]/st.start.giantShare),
		readKMax:  kappa * st.x(),
		readKMean: meanDegree,
		readKappa: kappa,
	}
}

// shape returns κ and ⟨k⟩. Both are ratios of counts for each link end, so they stay
// accurate however few nodes are left.
func (st state) shape() (kappa, meanDegree float64) {
	h := st.values[giantChance]
	q := st.componentChance()
	touching := st.nodesPerEnd(h)
	connected := max(touching, st.nodesPerEnd(q))
	// A link between small supernodes is in a small component if neither end leads on to the giant.
	cutOff := (1 - q) / (1 - h)
	smallEnds := (1 - h) * (1 - cutOff*cutOff)
	return touching / connected, (smallEnds + 2*touching) / connected
}
