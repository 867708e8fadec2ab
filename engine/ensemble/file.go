package ensemble

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"hash/crc32"
	"io"

	"rsrlab/engine"
)

const (
	formatName    = "rsrlab-result"
	formatVersion = 2
)

// fileHeader is the same in every version of the format.
type fileHeader struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
	Program string `json:"program"`
}

// A file is the JSON of a result. Version 1 has no Checksum, Columns, X or CriticalX.
type file struct {
	fileHeader
	Checksum   string          `json:"checksum"`
	Parameters json.RawMessage `json:"parameters"` // a Spec
	Shard      Shard           `json:"shard,omitzero"`
	Ensembles  []fileEnsemble  `json:"ensembles"`
}

type fileEnsemble struct {
	Size      int       `json:"size"`
	Runs      int       `json:"runs"`
	Next      int       `json:"next"`
	Goal      int       `json:"goal"`
	Columns   []string  `json:"columns"`
	X         []float64 `json:"x"`
	CriticalX float64   `json:"critical_x,omitempty"`
	Tallies   []byte    `json:"tallies"`
}

// checksum is the CRC-32 of the parameters, the shard and the ensembles. It goes
// by their values, so a tool may indent the file or sort its keys.
func (f *file) checksum() (string, error) {
	var parameters map[string]any
	if err := json.Unmarshal(f.Parameters, &parameters); err != nil {
		return "", errors.New("it has no parameters")
	}
	crc := crc32.NewIEEE()
	if err := json.NewEncoder(crc).Encode([]any{parameters, f.Shard, f.Ensembles}); err != nil {
		return "", err
	}
	return fmt.Sprintf("%08x", crc.Sum32()), nil
}

// Write writes the result file, with the smallest size first. It writes nothing
// that Parse would refuse.
func (r *Result) Write(w io.Writer) error {
	if err := r.checkWhole(); err != nil {
		return fmt.Errorf("the result cannot be saved: %w", err)
	}
	parameters, err := json.Marshal(r.Spec)
	if err != nil {
		return err
	}
	f := file{
		fileHeader: fileHeader{Format: formatName, Version: formatVersion, Program: "rsrlab " + engine.Version()},
		Parameters: parameters,
		Shard:      r.Shard,
	}
	for _, e := range r.bySize() {
		tallies := e.newWriter()
		e.writeMeasurements(tallies)
		f.Ensembles = append(f.Ensembles, fileEnsemble{
			Size: e.Size, Runs: e.Runs(), Next: e.Next, Goal: e.Goal,
			Columns: e.columns, X: e.grid, CriticalX: e.criticalX, Tallies: tallies.withChecksum(),
		})
	}
	f.Checksum, err = f.checksum()
	if err != nil {
		return err
	}
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", " ")
	return encoder.Encode(f)
}

// checkWhole reports why r is not one job with all its runs so far.
func (r *Result) checkWhole() error {
	if len(r.Ensembles) == 0 {
		return errors.New("it has no sizes")
	}
	if err := r.check(); err != nil {
		return err
	}
	for _, e := range r.Ensembles {
		if found := e.Spec.Differences(r.Spec); found != "" {
			return fmt.Errorf("size %d was run with other parameters: %s", e.Size, found)
		}
		if e.Runs() != r.Shard.Runs(e.Next, r.Spec.PerGraph) {
			return runsDoNotAddUp(e.Size)
		}
	}
	return nil
}

func runsDoNotAddUp(size int) error { return fmt.Errorf("its runs of size %d do not add up", size) }

// IsResult reports whether a file's first bytes are those of a result file.
func IsResult(start []byte) bool {
	start = trimmed(start)
	start = start[:min(len(start), 200)]
	return bytes.HasPrefix(start, []byte("{")) && bytes.Contains(start, []byte(`"`+formatName+`"`))
}

// trimmed drops a byte order mark and the white space around the text.
func trimmed(data []byte) []byte { return bytes.TrimSpace(bytes.TrimPrefix(data, []byte("\ufeff"))) }

// Parse reads a result file of any version so far. The error says whether it is
// cut short, foreign, newer than this program, or damaged or edited.
func Parse(data []byte) (*Result, error) {
	data = trimmed(data)
	if err := checkHeader(data); err != nil {
		return nil, err
	}
	r, err := parseFile(data)
	if errors.Is(err, errNewerParameters) {
		return nil, err
	}
	if err != nil {
		return nil, fmt.Errorf("the result file is damaged: %w", err)
	}
	return r, nil
}

func checkHeader(data []byte) error {
	if len(data) == 0 {
		return errors.New("the file is empty")
	}
	var header fileHeader
	err := json.NewDecoder(bytes.NewReader(data)).Decode(&header)
	cutBeforeItsName := len(data) < 30 && data[0] == '{'
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF) && (IsResult(data) || cutBeforeItsName):
		return errors.New("the result file is truncated")
	case header.Format != formatName && !IsResult(data):
		return errors.New("not an RSR Lab result file")
	case header.Version > formatVersion:
		return fmt.Errorf("the result file has format version %d, from a newer RSR Lab; this one reads up to version %d", header.Version, formatVersion)
	}
	return nil
}

func parseFile(data []byte) (*Result, error) {
	var f file
	if err := json.Unmarshal(data, &f); err != nil {
		return nil, err
	}
	switch f.Version {
	case 1:
		return parseVersion1(&f)
	case 2:
		return parseVersion2(&f)
	}
	return nil, errors.New("it has no version")
}

var errNewerParameters = errors.New("the result file is from a newer RSR Lab, with parameters that this one does not know")

func parseVersion2(f *file) (*Result, error) {
	checksum, err := f.checksum()
	if err != nil {
		return nil, err
	}
	if checksum != f.Checksum {
		return nil, errors.New("its checksum does not match, so its parameters or measurements were changed after it was saved")
	}
	var spec Spec
	decoder := json.NewDecoder(bytes.NewReader(f.Parameters))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&spec); err != nil {
		return nil, fmt.Errorf("%w (%w)", errNewerParameters, err)
	}
	return f.result(spec, func(stored fileEnsemble) layout {
		return layout{grid: stored.X, columns: stored.Columns, criticalX: stored.CriticalX}
	})
}

// result decodes the ensembles, each with the layout that its version gives it.
func (f *file) result(spec Spec, layoutOf func(fileEnsemble) layout) (*Result, error) {
	r := &Result{Spec: spec, Shard: f.Shard}
	for _, stored := range f.Ensembles {
		if err := spec.Check(stored.Size); err != nil {
			return nil, err
		}
		e, err := readEnsemble(newReader(stored.Tallies), spec, stored.Size, stored.Next, layoutOf(stored))
		if err != nil {
			return nil, err
		}
		if e.Runs() != stored.Runs {
			return nil, runsDoNotAddUp(e.Size)
		}
		e.Goal = max(stored.Goal, e.Next)
		r.Ensembles = append(r.Ensembles, e)
	}
	r.Ensembles = r.bySize()
	if err := r.checkWhole(); err != nil {
		return nil, err
	}
	return r, nil
}
