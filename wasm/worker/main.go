//go:build js && wasm

// Worker computes the page's ensembles and theory curves inside a web worker. The
// first curve waits for its download, so all other work is left to wasm/tools.
package main

import (
	"context"

	"rsrlab/render/task/compute"
	"rsrlab/wasm/internal/serve"
)

func main() {
	var runner compute.Runner
	serve.Requests(func(ctx context.Context, request []byte, _ func([]byte)) []byte {
		return runner.Do(ctx, request)
	})
}
