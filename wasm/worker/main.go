//go:build js && wasm

// Worker does the page's background work inside a web worker: ensembles, fits,
// file reading and exports. Its other half is site/page/worker/main.js.
package main

import (
	"context"
	"syscall/js"

	"rsrlab/render/task"
	"rsrlab/wasm/internal/jsbytes"
)

func main() {
	script := js.Global().Get("rsrlabWorker")
	requests := make(chan []byte)
	script.Call("listen", js.FuncOf(func(_ js.Value, args []js.Value) any {
		requests <- jsbytes.In(args[0])
		return nil
	}))

	runner := task.NewRunner()
	progress := func(data []byte) { script.Call("reply", jsbytes.Out(data), false) }
	for request := range requests {
		// A busy worker hears no message, so the page cancels by terminating it.
		reply := runner.Do(context.Background(), request, progress)
		script.Call("reply", jsbytes.Out(reply), true)
	}
}
