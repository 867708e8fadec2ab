//go:build js && wasm

package main

import (
	"errors"
	"syscall/js"

	"rsrlab/render"
	"rsrlab/render/host"
	"rsrlab/wasm/internal/jsbytes"
)

// expose returns the object that site/page/types.d.ts calls App.
func expose(app *render.App, h *page) map[string]any {
	return map[string]any{
		"handle": js.FuncOf(func(_ js.Value, args []js.Value) any {
			kind := args[0].String()
			if kind == "display" {
				h.readDisplay()
			}
			return app.Handle(event(kind, args[1:]))
		}),
		"command": js.FuncOf(func(_ js.Value, args []js.Value) any {
			if err := app.Command(args[0].String(), list(args[1])); err != nil {
				return err.Error()
			}
			return ""
		}),
		"state": js.FuncOf(func(js.Value, []js.Value) any { return app.State() }),
	}
}

// event builds a host.Event from its fields, in the order of their declaration.
func event(kind string, f []js.Value) host.Event {
	switch kind {
	case "pointer":
		return host.Pointer{Phase: host.Phase(f[0].Int()), ID: f[1].Int(), X: f[2].Float(), Y: f[3].Float(), Touch: f[4].Bool()}
	case "wheel":
		return host.Wheel{X: f[0].Float(), Y: f[1].Float(), DY: f[2].Float()}
	case "key":
		return host.Key{Name: f[0].String(), Shift: f[1].Bool()}
	case "focus":
		return host.Focus{ID: f[0].String(), Visible: f[1].Bool()}
	case "activate":
		return host.Activate{ID: f[0].String()}
	case "input":
		return host.Input{ID: f[0].String(), Value: f[1].String(), Done: f[2].Bool()}
	case "file":
		return host.File{Name: f[0].String(), Address: f[1].String(), Data: jsbytes.In(f[2]), Err: failure(f[3])}
	case "notice":
		return host.Notice{Text: f[0].String(), Problem: f[1].Bool()}
	case "address":
		return host.Address{Query: f[0].String()}
	case "display":
		return host.DisplayChanged{}
	}
	panic("the page sent an unknown event: " + kind)
}

// failure turns a cause into an error, and the empty string into nil.
func failure(cause js.Value) error {
	if !cause.Truthy() {
		return nil
	}
	return errors.New(cause.String())
}

// plain converts a value that came out of JSON.parse, as encoding/json would.
func plain(v js.Value) any {
	switch v.Type() {
	case js.TypeBoolean:
		return v.Bool()
	case js.TypeNumber:
		return v.Float()
	case js.TypeString:
		return v.String()
	case js.TypeObject:
		if v.InstanceOf(js.Global().Get("Array")) {
			return list(v)
		}
		fields := map[string]any{}
		for _, name := range list(js.Global().Get("Object").Call("keys", v)) {
			fields[name.(string)] = plain(v.Get(name.(string)))
		}
		return fields
	default:
		return nil
	}
}

func list(array js.Value) []any {
	items := make([]any, array.Length())
	for i := range items {
		items[i] = plain(array.Index(i))
	}
	return items
}
