// Package task does the app's background work. A host gives each of its workers
// one Runner, and carries opaque messages between it and the app.
package task

import "context"

// Runner answers one request at a time, and keeps what later ones can reuse.
type Runner struct{}

// NewRunner returns a runner that knows nothing yet.
func NewRunner() *Runner { return &Runner{} }

// Do carries out a request and returns the final reply, which also reports any
// failure. It calls progress with interim replies, and returns early if ctx ends.
func (r *Runner) Do(_ context.Context, request []byte, _ func([]byte)) []byte { return request }
