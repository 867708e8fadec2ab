//go:build js && wasm

// Package jsbytes copies bytes between Go and JavaScript.
package jsbytes

import "syscall/js"

// Out returns a Uint8Array with a buffer of its own, which can be transferred.
func Out(data []byte) js.Value {
	array := js.Global().Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(array, data)
	return array
}

// In returns the bytes of a Uint8Array, or nil for null.
func In(array js.Value) []byte {
	if !array.Truthy() {
		return nil
	}
	data := make([]byte, array.Length())
	js.CopyBytesToGo(data, array)
	return data
}
