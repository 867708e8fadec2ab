package task

import (
	"context"
	"fmt"

	"rsrlab/render/host"
	"rsrlab/render/internal/ffmpeg"
)

// Go starts a worker on a goroutine, for hosts that have threads.
func Go(listen func(host.Reply)) host.Worker {
	ctx, stop := context.WithCancel(context.Background())
	w := goroutine{requests: make(chan []byte, 1), stop: stop}
	go w.serve(ctx, func(r host.Reply) {
		if ctx.Err() == nil {
			listen(r)
		}
	})
	return w
}

type goroutine struct {
	requests chan []byte
	stop     func()
}

func (g goroutine) Send(request []byte) { g.requests <- request }
func (g goroutine) Stop()               { g.stop() }

func (g goroutine) serve(ctx context.Context, reply func(host.Reply)) {
	// As in a browser, a fault ends the worker and not the app.
	defer func() {
		cause := recover()
		if cause != nil {
			reply(host.Reply{Died: fmt.Errorf("%v", cause)})
		}
	}()
	runner := NewRunner()
	runner.StartVideo = ffmpeg.Start
	progress := func(data []byte) { reply(host.Reply{Data: data}) }
	for {
		select {
		case <-ctx.Done():
			return
		case request := <-g.requests:
			reply(host.Reply{Final: true, Data: runner.Do(ctx, request, progress)})
		}
	}
}
