//go:build js && wasm

// Package serve is the Go half of a web worker. The other is site/page/worker/main.js.
package serve

import (
	"syscall/js"

	"rsrlab/wasm/internal/jsbytes"
)

// Requests answers the page's requests with do, one at a time, and never returns.
// A busy worker hears no message, so the page cancels by terminating it.
func Requests(do func(request []byte, progress func([]byte)) []byte) {
	script := js.Global().Get("rsrlabWorker")
	requests := make(chan []byte)
	script.Call("listen", js.FuncOf(func(_ js.Value, args []js.Value) any {
		requests <- jsbytes.In(args[0])
		return nil
	}))

	progress := func(data []byte) { script.Call("reply", jsbytes.Out(data), false) }
	for request := range requests {
		script.Call("reply", jsbytes.Out(do(request, progress)), true)
	}
}
