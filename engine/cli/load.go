package cli

import (
	"context"
	"fmt"

	"rsrlab/engine/ensemble"
	"rsrlab/engine/graphio"
	"rsrlab/engine/param"
)

// LoadResult reads a result file. The error names it.
func LoadResult(path string) (*ensemble.Result, error) {
	data, err := graphio.Load(path)
	if err != nil {
		return nil, err
	}
	r, err := ensemble.Parse(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return r, nil
}

// LoadNetwork reads a network file with the options among the values. The error names it.
func LoadNetwork(ctx context.Context, path string, v param.Values) (*graphio.Network, error) {
	data, err := graphio.Load(path)
	if err != nil {
		return nil, err
	}
	options := graphio.OptionsFrom(v)
	options.Name = path
	network, err := graphio.Read(ctx, data, options)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return network, nil
}
