// Package ffmpeg encodes video with the program of that name.
package ffmpeg

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"image"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"

	"rsrlab/render/internal/export"
)

// Find returns the program's path, or an error that says how to get it.
func Find() (string, error) {
	path, err := exec.LookPath("ffmpeg")
	if err != nil {
		return "", errors.New("a video needs the program ffmpeg, which is not on the PATH; install it, or export a GIF")
	}
	return path, nil
}

type encoder struct {
	command  *exec.Cmd
	input    io.WriteCloser
	messages bytes.Buffer
	// folder holds the file. A pipe will not do, as ffmpeg goes back to put the index first.
	folder string
}

const fileName = "video.mp4"

// Start starts an encoder for frames of an even width and height. It ends with ctx.
func Start(ctx context.Context, width, height, framesPerSecond int) (export.VideoEncoder, error) {
	program, err := Find()
	if err != nil {
		return nil, err
	}
	folder, err := os.MkdirTemp("", "rsr-video")
	if err != nil {
		return nil, err
	}
	e := &encoder{folder: folder}
	e.command = exec.CommandContext(ctx, program, "-loglevel", "error",
		"-f", "rawvideo", "-pixel_format", "rgba", "-video_size", fmt.Sprintf("%dx%d", width, height),
		"-framerate", strconv.Itoa(framesPerSecond), "-i", "pipe:0",
		// PowerPoint and Keynote play H.264 in yuv420p. Naming the colour space keeps players from guessing it.
		"-vf", "scale=out_color_matrix=bt709", "-pix_fmt", "yuv420p",
		"-colorspace", "bt709", "-color_primaries", "bt709", "-color_trc", "bt709",
		"-c:v", "libx264", "-preset", "veryfast", "-crf", "25",
		"-movflags", "+faststart", filepath.Join(folder, fileName))
	e.command.Stderr = &e.messages
	e.input, err = e.command.StdinPipe()
	if err == nil {
		err = e.command.Start()
	}
	if err != nil {
		os.RemoveAll(folder)
		return nil, fmt.Errorf("cannot start ffmpeg: %w", err)
	}
	return e, nil
}

func (e *encoder) Add(frame *image.RGBA) error {
	_, err := e.input.Write(frame.Pix)
	if err != nil {
		return fmt.Errorf("ffmpeg stopped taking frames: %w", err)
	}
	return nil
}

func (e *encoder) Finish() ([]byte, error) {
	defer os.RemoveAll(e.folder)
	e.input.Close()
	if err := e.command.Wait(); err != nil {
		cause, _, _ := strings.Cut(strings.TrimSpace(e.messages.String()), "\n")
		return nil, fmt.Errorf("ffmpeg failed (%w): %s", err, cause)
	}
	return os.ReadFile(filepath.Join(e.folder, fileName))
}
