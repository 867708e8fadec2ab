//go:build js && wasm

// App is RSR Lab with a web page as its host. The page's scripts, in site/page,
// put their half of the host in the global rsrlabHost before they start it.
package main

import (
	"syscall/js"

	"rsrlab/render"
)

func main() {
	script := js.Global().Get("rsrlabHost")
	h := newPage(script)
	app := render.New(h, script.Call("query").String())
	// After a lost context the query is where the user was, and not the slide's scene.
	_ = app.Command("setScene", []any{script.Call("scene").String()})
	script.Call("attach", expose(app, h))
	if err := app.Run(); err != nil {
		// The page shows the first line that a program prints as it ends.
		println(err.Error())
	}
}
