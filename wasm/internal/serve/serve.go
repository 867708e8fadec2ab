//go:build js && wasm

// Package serve is the Go half of a web worker. The other is site/page/worker/main.js.
package serve

import (
	"context"
	"runtime"
	"syscall/js"

	"rsrlab/wasm/internal/jsbytes"
)

// Requests answers the page's requests with do, one at a time, and never returns.
// A busy worker hears no message, so the page cancels by terminating it.
func Requests(do func(ctx context.Context, request []byte, progress func([]byte)) []byte) {
	script := js.Global().Get("rsrlabWorker")
	requests := make(chan []byte)
	script.Call("listen", js.FuncOf(func(_ js.Value, args []js.Value) any {
		requests <- jsbytes.In(args[0])
		return nil
	}))

	progress := func(data []byte) { script.Call("reply", jsbytes.Out(data), false) }
	ctx := &yielding{Context: context.Background()}
	for request := range requests {
		script.Call("reply", jsbytes.Out(do(ctx, request, progress)), true)
	}
}

// yielding is a context that lets other goroutines run now and then, when it is asked
// whether to stop.
//
// In WebAssembly nothing interrupts a goroutine. Runs allocate nothing, so without this
// a garbage collection that has begun would never end, and every store of a pointer
// would go on paying for it.
type yielding struct {
	context.Context
	calls int
}

func (y *yielding) Err() error {
	y.calls++
	if y.calls%256 == 0 {
		runtime.Gosched()
	}
	return y.Context.Err()
}
