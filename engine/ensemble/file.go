package ensemble

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"rsrlab/engine"
)

const (
	formatName    = "rsrlab-result"
	formatVersion = 1
)

type fileHeader struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
	Program string `json:"program"`
}

type file struct {
	fileHeader
	Parameters Spec           `json:"parameters"`
	Shard      Shard          `json:"shard,omitzero"`
	Ensembles  []fileEnsemble `json:"ensembles"`
}

type fileEnsemble struct {
	Size    int    `json:"size"`
	Runs    int    `json:"runs"`
	Next    int    `json:"next"`
	Goal    int    `json:"goal"`
	Tallies []byte `json:"tallies"`
}

// Write writes the result file.
func (r *Result) Write(w io.Writer) error {
	f := file{fileHeader: fileHeader{formatName, formatVersion, "rsrlab " + engine.Version()}, Parameters: r.Spec, Shard: r.Shard}
	for _, e := range r.Ensembles {
		f.Ensembles = append(f.Ensembles, fileEnsemble{e.Size, e.Runs(), e.Next, e.Goal, e.Tallies()})
	}
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", " ")
	return encoder.Encode(f)
}

// IsResult reports whether a file's first bytes are those of a result file.
func IsResult(start []byte) bool {
	start = trimmed(start)
	return bytes.HasPrefix(start, []byte("{")) && bytes.Contains(start[:min(len(start), 200)], []byte(`"`+formatName+`"`))
}

func trimmed(data []byte) []byte { return bytes.TrimSpace(bytes.TrimPrefix(data, []byte("\ufeff"))) }

// Parse reads a result file. The error says whether it is cut short, foreign,
// newer than this program or damaged.
func Parse(data []byte) (*Result, error) {
	data = trimmed(data)
	var header fileHeader
	err := json.NewDecoder(bytes.NewReader(data)).Decode(&header)
	switch {
	case len(data) == 0:
		return nil, errors.New("the file is empty")
	case errors.Is(err, io.ErrUnexpectedEOF) && (IsResult(data) || len(data) < 30 && data[0] == '{'):
		return nil, errors.New("the result file is truncated")
	case header.Format != formatName && !IsResult(data):
		return nil, errors.New("not an RSR Lab result file")
	case header.Version > formatVersion:
		return nil, fmt.Errorf("the result file has format version %d, from a newer RSR Lab; this one reads up to version %d", header.Version, formatVersion)
	}
	r, err := parseVersion1(data)
	if err != nil {
		return nil, fmt.Errorf("the result file is damaged: %w", err)
	}
	return r, nil
}

func parseVersion1(data []byte) (*Result, error) {
	var f file
	if err := json.Unmarshal(data, &f); err != nil {
		return nil, err
	}
	if f.Version != 1 || len(f.Ensembles) == 0 {
		return nil, errors.New("it has no version or no ensembles")
	}
	if shard, err := ParseShard(f.Shard.String()); err != nil || shard != f.Shard {
		return nil, errors.New("its shard is impossible")
	}
	r := &Result{Spec: f.Parameters, Shard: f.Shard}
	for i, stored := range f.Ensembles {
		e, err := FromTallies(r.Spec, stored.Size, stored.Next, stored.Tallies)
		if err != nil {
			return nil, err
		}
		if e.Runs() != stored.Runs || e.Runs() != r.Shard.Runs(e.Next, r.Spec.PerGraph) || i > 0 && e.Size <= f.Ensembles[i-1].Size {
			return nil, fmt.Errorf("its runs of size %d do not add up", e.Size)
		}
		e.Goal = max(stored.Goal, e.Next)
		r.Ensembles = append(r.Ensembles, e)
	}
	return r, nil
}
