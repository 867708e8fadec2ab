//go:build js && wasm

package main

import (
	"syscall/js"

	"rsrlab/render/host"
	"rsrlab/wasm/internal/jsbytes"
)

// page is the host.Host that site/page/host.js completes.
type page struct {
	script js.Value
	// display is kept here because the app asks for it on every frame.
	display host.Display
	mirror  mirror
}

func newPage(script js.Value) *page {
	p := &page{script: script}
	p.readDisplay()
	return p
}

func (p *page) readDisplay() {
	d := p.script.Call("display")
	p.display = host.Display{
		Scale:         d.Get("scale").Float(),
		Dark:          d.Get("dark").Bool(),
		ReducedMotion: d.Get("reducedMotion").Bool(),
		Hidden:        d.Get("hidden").Bool(),
		FirstVisit:    d.Get("firstVisit").Bool(),
		OwnsFocus:     true,
	}
}

func (p *page) Display() host.Display { return p.display }

func (p *page) Capacity() host.Capacity {
	c := p.script.Call("capacity")
	return host.Capacity{
		Workers:     c.Get("workers").Int(),
		Memory:      int64(c.Get("memory").Float()),
		WorkerLimit: int64(c.Get("workerLimit").Float()),
	}
}

func (p *page) PickFile()                { p.script.Call("pickFile") }
func (p *page) Fetch(address string)     { p.script.Call("fetch", address) }
func (p *page) Copy(text string)         { p.script.Call("copy", text) }
func (p *page) Paste()                   { p.script.Call("paste") }
func (p *page) SetAddress(query string)  { p.script.Call("setAddress", query) }
func (p *page) Link(query string) string { return p.script.Call("link", query).String() }
func (p *page) Focus(id string)          { p.script.Call("focus", id) }
func (p *page) Announce(text string)     { p.script.Call("announce", text) }
func (p *page) SetCursor(shape string)   { p.script.Call("setCursor", shape) }
func (p *page) ToggleFullScreen()        { p.script.Call("toggleFullScreen") }

func (p *page) Save(name, mediaType string, data []byte) {
	p.script.Call("save", name, mediaType, jsbytes.Out(data))
}

func (p *page) SavePage(name, query string, data []byte) {
	p.script.Call("savePage", name, query, jsbytes.Out(data))
}

func (p *page) Carried() []byte { return jsbytes.In(p.script.Call("carried")) }

func (p *page) SetControls(controls []host.Control) {
	changed, order := p.mirror.update(controls)
	p.script.Call("setControls", changed, order)
}

func (p *page) StartWorker(listen func(host.Reply)) host.Worker {
	return p.start("startWorker", listen)
}

func (p *page) StartTools(listen func(host.Reply)) host.Worker {
	return p.start("startTools", listen)
}

func (p *page) start(method string, listen func(host.Reply)) host.Worker {
	listener := js.FuncOf(func(_ js.Value, f []js.Value) any {
		listen(host.Reply{Data: jsbytes.In(f[0]), Final: f[1].Bool(), Died: failure(f[2])})
		return nil
	})
	return worker{script: p.script.Call(method, listener), listener: listener}
}

// worker is the host.Worker that site/page/workers.js completes.
type worker struct {
	script   js.Value
	listener js.Func
}

func (w worker) Send(request []byte) { w.script.Call("send", jsbytes.Out(request)) }

func (w worker) Stop() {
	w.script.Call("stop")
	w.listener.Release()
}
