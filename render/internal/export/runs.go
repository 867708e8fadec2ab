package export

import (
	"fmt"

	"rsrlab/render/internal/scene"
)

// runs are the players of the drawn run and of any that is compared with it.
type runs struct{ first, second *scene.Player }

// newRuns returns new players. The runs themselves are computed once for a job.
func (j *Job) newRuns() (*runs, error) {
	if err := j.computeRuns(); err != nil {
		return nil, err
	}
	r := &runs{first: scene.NewPlayer(j.firstRun)}
	if j.secondRun != nil {
		r.second = scene.NewFollower(j.secondRun, r.first)
	}
	return r, nil
}

func (j *Job) computeRuns() error {
	if j.firstRun != nil {
		return nil
	}
	first, err := j.model.Run(j.state.Picks)
	if err != nil {
		return err
	}
	if j.secondModel != nil {
		j.secondRun, err = j.secondModel.Run(nil)
		if err != nil {
			return fmt.Errorf("in compare, %w", err)
		}
	}
	j.firstRun = first
	return nil
}

func (r *runs) players() []*scene.Player {
	if r.second == nil {
		return []*scene.Player{r.first}
	}
	return []*scene.Player{r.first, r.second}
}

// checkStep reports a parameter that names a step beyond the end of the run.
func (r *runs) checkStep(name string, t int) error {
	if last := r.first.Run().Steps(); t > last {
		return fmt.Errorf("%s must be at most %d, where this run ends, not %d", name, last, t)
	}
	return nil
}
