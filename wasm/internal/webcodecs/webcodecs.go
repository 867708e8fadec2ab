//go:build js && wasm

// Package webcodecs encodes video with the browser's own H.264 encoder.
package webcodecs

import (
	"context"
	"errors"
	"fmt"
	"image"
	"syscall/js"
	"time"

	"rsrlab/render/task"
	"rsrlab/wasm/internal/jsbytes"
	"rsrlab/wasm/internal/mp4"
)

type encoder struct {
	browser js.Value // a VideoEncoder
	video   mp4.Video
	yuv     []byte   // one frame
	pixels  js.Value // a Uint8Array for the same
	frames  int
	// failure is what the browser has reported, if anything.
	failure   error
	callbacks []js.Func
}

// Start starts an encoder for frames of an even width and height.
func Start(_ context.Context, width, height, framesPerSecond int) (task.VideoEncoder, error) {
	class := js.Global().Get("VideoEncoder")
	if !class.Truthy() {
		return nil, errors.New("this browser offers no video encoder here (it needs https, localhost or a file); export a GIF, or use rsr-view export video")
	}
	const bitsPerPixel = 0.06 // ample for flat colours and lines
	config := map[string]any{
		// The baseline profile plays everywhere, and never reorders frames.
		"codec":     "avc1.42e0" + level(width, height),
		"width":     width,
		"height":    height,
		"framerate": framesPerSecond,
		"bitrate":   int(bitsPerPixel * float64(width*height*framesPerSecond)),
		"avc":       map[string]any{"format": "annexb"},
	}
	support, err := await(class.Call("isConfigSupported", config))
	if err != nil || !support.Get("supported").Truthy() {
		return nil, fmt.Errorf("this browser cannot encode H.264 video of %d × %d; export a GIF, or use rsr-view export video", width, height)
	}
	e := &encoder{
		video:  mp4.Video{Width: width, Height: height, FramesPerSecond: framesPerSecond},
		pixels: js.Global().Get("Uint8Array").New(mp4.YUVSize(width, height)),
		yuv:    make([]byte, mp4.YUVSize(width, height)),
	}
	e.browser = class.New(map[string]any{"output": e.callback(e.receive), "error": e.callback(e.fail)})
	e.browser.Call("configure", config)
	return e, nil
}

// level returns the lowest usual H.264 level that allows a size, in hexadecimal.
func level(width, height int) string {
	switch blocks := ((width + 15) / 16) * ((height + 15) / 16); {
	case blocks <= 3600:
		return "1f" // 3.1
	case blocks <= 8192:
		return "28" // 4.0
	}
	return "34" // 5.2
}

func (e *encoder) callback(handle func(args []js.Value)) js.Func {
	f := js.FuncOf(func(_ js.Value, args []js.Value) any {
		handle(args)
		return nil
	})
	e.callbacks = append(e.callbacks, f)
	return f
}

// receive takes an encoded frame.
func (e *encoder) receive(args []js.Value) {
	chunk := args[0]
	data := js.Global().Get("Uint8Array").New(chunk.Get("byteLength"))
	chunk.Call("copyTo", data)
	e.video.Add(jsbytes.In(data))
}

func (e *encoder) fail(args []js.Value) {
	e.failure = errors.New("the browser's video encoder failed: " + args[0].Get("message").String())
}

func (e *encoder) Add(picture *image.RGBA) error {
	// Sleeping lets the browser deliver frames, which would otherwise pile up in memory.
	const mostQueued = 4
	for e.failure == nil && e.browser.Get("encodeQueueSize").Int() > mostQueued {
		time.Sleep(time.Millisecond)
	}
	if e.failure != nil {
		return e.failure
	}
	rate := e.video.FramesPerSecond
	mp4.ToYUV(e.yuv, picture)
	js.CopyBytesToJS(e.pixels, e.yuv)
	frame := js.Global().Get("VideoFrame").New(e.pixels, map[string]any{
		"format": "I420", "codedWidth": e.video.Width, "codedHeight": e.video.Height,
		"colorSpace": map[string]any{"primaries": "bt709", "transfer": "bt709", "matrix": "bt709", "fullRange": false},
		"timestamp":  e.frames * 1e6 / rate, "duration": 1e6 / rate, // in microseconds
	})
	const secondsBetweenKeyFrames = 5
	e.browser.Call("encode", frame, map[string]any{"keyFrame": e.frames%(secondsBetweenKeyFrames*rate) == 0})
	frame.Call("close")
	e.frames++
	return nil
}

func (e *encoder) Finish() ([]byte, error) {
	var err error
	if e.failure == nil {
		_, err = await(e.browser.Call("flush"))
	}
	if e.browser.Get("state").String() != "closed" {
		e.browser.Call("close")
	}
	for _, f := range e.callbacks {
		f.Release()
	}
	switch {
	case e.failure != nil:
		return nil, e.failure
	case err != nil:
		return nil, fmt.Errorf("the browser's video encoder failed: %w", err)
	}
	return e.video.File()
}

// await waits for a promise.
func await(promise js.Value) (value js.Value, err error) {
	done := make(chan struct{})
	fulfilled := js.FuncOf(func(_ js.Value, args []js.Value) any {
		value = args[0]
		close(done)
		return nil
	})
	defer fulfilled.Release()
	rejected := js.FuncOf(func(_ js.Value, args []js.Value) any {
		err = js.Error{Value: args[0]}
		close(done)
		return nil
	})
	defer rejected.Release()
	promise.Call("then", fulfilled, rejected)
	<-done
	return value, err
}
