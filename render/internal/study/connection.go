package study

import (
	"rsrlab/render/host"
	"rsrlab/render/internal/job"
)

// A connection is a worker and whoever is listening to it.
type connection struct {
	worker host.Worker
	// listen gets either a reply or the cause of the worker's death. It is nil once
	// the worker is stopped, so a reply that was already on its way is dropped.
	listen func(reply *job.Message, final bool, died error)
}

// connect starts a worker with one of the host's methods for that.
func (s *Study) connect(start func(func(host.Reply)) host.Worker) *connection {
	c := &connection{}
	c.worker = start(func(r host.Reply) {
		var reply *job.Message
		if r.Died == nil {
			reply = job.Decode(r.Data)
		}
		s.lock.Lock()
		defer s.lock.Unlock()
		if c.listen != nil {
			c.listen(reply, r.Final, r.Died)
		}
	})
	return c
}

func (c *connection) stop() {
	c.listen = nil
	c.worker.Stop()
}
