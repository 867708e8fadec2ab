package task

import (
	"context"
	"fmt"

	"rsrlab/render/host"
)

// Go starts a worker on a goroutine, for hosts that have threads.
func Go(listen func(host.Reply)) host.Worker {
	ctx, stop := context.WithCancel(context.Background())
	w := goroutine{requests: make(chan []byte, 1), stop: stop}
	reply := func(r host.Reply) {
		if ctx.Err() == nil {
			listen(r)
		}
	}
	go func() {
		// As in a browser, a fault ends the worker and not the app.
		defer func() {
			if cause := recover(); cause != nil {
				reply(host.Reply{Died: fmt.Errorf("%v", cause)})
			}
		}()
		for runner := NewRunner(); ; {
			select {
			case <-ctx.Done():
				return
			case request := <-w.requests:
				reply(host.Reply{Final: true, Data: runner.Do(ctx, request, func(data []byte) { reply(host.Reply{Data: data}) })})
			}
		}
	}()
	return w
}

type goroutine struct {
	requests chan []byte
	stop     func()
}

func (g goroutine) Send(request []byte) { g.requests <- request }
func (g goroutine) Stop()               { g.stop() }
