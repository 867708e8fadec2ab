package state

import (
	"fmt"
	"strconv"
	"strings"

	"rsrlab/render/internal/scene"
)

func picksField() field {
	return newField(func(s *State) *[]scene.Pick { return &s.Picks }, parsePicks, spellPicks)
}

// parsePicks reads step:node,step:node.
func parsePicks(text string) ([]scene.Pick, error) {
	var picks []scene.Pick
	lastStep := 0
	for _, item := range splitList(text) {
		stepText, nodeText, _ := strings.Cut(item, ":")
		step, stepErr := strconv.Atoi(stepText)
		node, nodeErr := strconv.ParseInt(nodeText, 10, 32)
		if stepErr != nil || nodeErr != nil || step <= lastStep || node < 0 {
			return nil, fmt.Errorf("pick must be a list of step:node with rising steps from 1, such as 40:7,41:0, not %.40q", text)
		}
		picks = append(picks, scene.Pick{Step: step, Node: int32(node)})
		lastStep = step
	}
	return picks, nil
}

func spellPicks(picks []scene.Pick) string {
	items := make([]string, len(picks))
	for i, p := range picks {
		items[i] = fmt.Sprintf("%d:%d", p.Step, p.Node)
	}
	return joinList(items)
}
