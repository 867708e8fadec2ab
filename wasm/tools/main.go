//go:build js && wasm

// Tools does the page's fits, file reading and exports inside a web worker, and is
// fetched when first needed. It also does all that wasm/worker does, so the offline
// file carries only this one.
package main

import (
	"rsrlab/render/task"
	"rsrlab/wasm/internal/serve"
	"rsrlab/wasm/internal/webcodecs"
)

func main() {
	runner := task.NewRunner()
	runner.StartVideo = webcodecs.Start
	serve.Requests(runner.Do)
}
