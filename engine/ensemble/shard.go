package ensemble

import (
	"fmt"
	"strconv"
	"strings"
)

// A Shard is one of Count parts of a job: the graphs whose number leaves the
// remainder Index. The zero value is the whole job.
type Shard struct {
	Index int `json:"index"`
	Count int `json:"count"`
}

const maxShards = 100_000

// ParseShard reads "I/N".
func ParseShard(text string) (Shard, error) {
	indexText, countText, _ := strings.Cut(text, "/")
	index, indexErr := strconv.Atoi(indexText)
	count, countErr := strconv.Atoi(countText)
	if indexErr != nil || countErr != nil || index < 0 || index >= count || count > maxShards {
		return Shard{}, fmt.Errorf("shard must be I/N with I from 0 to N − 1 and N at most %d, not %.40q", maxShards, text)
	}
	if count == 1 {
		return Shard{}, nil
	}
	return Shard{Index: index, Count: count}, nil
}

func (s Shard) String() string { return fmt.Sprintf("%d/%d", s.Index, s.parts()) }

// parts is the number of shards in the job.
func (s Shard) parts() int { return max(s.Count, 1) }

func (s Shard) check() error {
	if s == (Shard{}) {
		return nil
	}
	_, err := ParseShard(fmt.Sprintf("%d/%d", s.Index, s.Count))
	return err
}

func (s Shard) holds(graph int) bool { return graph%s.parts() == s.Index }

// Runs returns how many of the runs below the given number are the shard's.
func (s Shard) Runs(below, perGraph int) int {
	if perGraph < 1 {
		return 0
	}
	// In each round of this many runs, every shard gets one graph.
	round := s.parts() * perGraph
	inLastRound := below%round - s.Index*perGraph
	return below/round*perGraph + min(max(inLastRound, 0), perGraph)
}
