package export

import (
	"archive/zip"
	"cmp"
	"context"
	"errors"
	"fmt"
	"image"
	"image/png"
	"io"
	"math"
)

// A VideoEncoder makes an MP4 file of H.264 video.
type VideoEncoder interface {
	// Add appends a frame. It must not keep the image.
	Add(frame *image.RGBA) error
	// Finish returns the file and frees the encoder. It is called also after an error.
	Finish() ([]byte, error)
}

// An animation is a picture and the steps that it goes through.
type animation struct {
	*picture
	from, to int
}

func (j *Job) newAnimation(ctx context.Context, width, height float64) (*animation, error) {
	a := &animation{from: j.From, to: j.To}
	var err error
	if j.Panels {
		a.picture, err = j.newScenePicture(ctx, width, height)
	} else {
		a.picture, err = j.newStagePicture(width, height)
	}
	if err == nil {
		err = j.computeRuns() // a figure alone does without, but then nothing would move
	}
	if err != nil {
		return nil, err
	}
	if a.to == 0 {
		a.to = a.runs.first.Run().Steps()
	}
	if err := errors.Join(a.runs.checkStep("from", a.from), a.runs.checkStep("to", a.to)); err != nil {
		return nil, err
	}
	if a.from < 0 || a.from > a.to {
		return nil, fmt.Errorf("from must be from 0 to %d, the last step shown, not %d", a.to, a.from)
	}
	return a, nil
}

func (j *Job) writeAnimation(ctx context.Context, out io.Writer) error {
	switch j.Format {
	case "gif":
		return j.writeGIF(ctx, out)
	case "mp4":
		return j.writeVideo(ctx, out)
	}
	archive := zip.NewWriter(out)
	err := j.Frames(ctx, func(name string, write func(io.Writer) error) error {
		w, err := archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Store})
		if err != nil {
			return err
		}
		return write(w)
	})
	if err != nil {
		return err
	}
	return archive.Close()
}

// Frames makes a PNG of each step at rest, or of 300 evenly spaced steps if there
// are more, and hands them to save as frame-000.png and so on.
func (j *Job) Frames(ctx context.Context, save func(name string, write func(io.Writer) error) error) error {
	if err := j.prepare(); err != nil {
		return err
	}
	width, height := j.size(1280, 800)
	a, err := j.newAnimation(ctx, width, height)
	if err != nil {
		return err
	}
	const mostFrames = 300
	renderer := a.newRenderer(1)
	encoder := png.Encoder{CompressionLevel: png.BestSpeed}
	write := func(w io.Writer) error { return encoder.Encode(w, renderer.render()) }
	last := min(a.to-a.from, mostFrames-1)
	for i := 0; i <= last; i++ {
		if err := a.settleAt(ctx, a.from+i*(a.to-a.from)/max(last, 1)); err != nil {
			return err
		}
		if err := save(fmt.Sprintf("frame-%03d.png", i), write); err != nil {
			return err
		}
		j.report(float64(i) / float64(last+1))
	}
	return nil
}

// A pace says how an animation is played.
type pace struct {
	framesPerSecond int
	// longestAutomatic is how many seconds the automatic pace may take. It is sped up to fit.
	longestAutomatic float64
}

const (
	// longestFilm is how many seconds an animation may take at a chosen speed.
	longestFilm = 300
	// finalPause is how many seconds the last picture stays.
	finalPause = 2.5
)

// speedUp returns the factor by which the player must hurry for the animation to end in time.
func (j *Job) speedUp(a *animation, p pace) float64 {
	player := a.runs.first
	seconds := 0.0
	for t := a.from; t < a.to; t++ {
		seconds += player.Dwell(t)
	}
	if player.Speed == 0 {
		return max(seconds/p.longestAutomatic, 1)
	}
	if seconds > longestFilm {
		player.Speed *= seconds / longestFilm
		j.warn(fmt.Sprintf("the speed is raised to %.3g steps a second, since an animation lasts at most %d seconds", player.Speed, longestFilm))
	}
	return 1
}

// play shows the animation as the stage plays it, and gives add each frame.
func (j *Job) play(ctx context.Context, a *animation, p pace, r *renderer, add func(*image.RGBA) error) error {
	player := a.runs.first
	player.Speed = j.state.Speed
	speedUp := j.speedUp(a, p)
	dt := 1 / float64(p.framesPerSecond)
	if a.from < a.to {
		player.Play()
	}
	if err := a.settleAt(ctx, a.from); err != nil {
		return err
	}
	frame := r.render()
	for settled := false; player.Playing() || !settled; {
		if err := add(frame); err != nil {
			return err
		}
		changed := player.Advance(dt * speedUp)
		if player.T() >= a.to {
			player.Pause()
			player.Seek(a.to)
		}
		if err := a.prepare(ctx); err != nil {
			return err
		}
		settled = true
		if a.stageArea != nil {
			var moved bool
			moved, settled = a.stageArea.update(dt)
			changed = changed || moved
		}
		if changed {
			frame = r.render()
		}
		j.report(float64(player.T()-a.from) / float64(a.to-a.from+1))
	}
	for range int(finalPause * float64(p.framesPerSecond)) {
		if err := add(frame); err != nil {
			return err
		}
	}
	return nil
}

func (j *Job) writeGIF(ctx context.Context, out io.Writer) error {
	width, height := j.size(800, 500)
	if j.Panels {
		width, height = j.size(960, 540)
	}
	a, err := j.newAnimation(ctx, width, height)
	if err != nil {
		return err
	}
	// A GIF stores every pixel that changes, so its size is in proportion to its frames.
	p := pace{framesPerSecond: 10, longestAutomatic: 30}
	renderer := a.newRenderer(1)
	renderer.raster.noGlow = true // its few colours would show as bands
	file := newGIFWriter(a.inks(), 100/p.framesPerSecond)
	if err := j.play(ctx, a, p, renderer, file.add); err != nil {
		return err
	}
	return file.finish(out)
}

func (j *Job) writeVideo(ctx context.Context, out io.Writer) error {
	if j.StartVideo == nil {
		return errors.New("there is no video encoder here; a GIF needs none")
	}
	// H.264 keeps one colour for each square of four pixels, so both sides must be even.
	width, height := j.size(1280, 720)
	width, height = 2*math.Ceil(width/2), 2*math.Ceil(height/2)
	a, err := j.newAnimation(ctx, width, height)
	if err != nil {
		return err
	}
	p := pace{framesPerSecond: 30, longestAutomatic: 75}
	encoder, err := j.StartVideo(ctx, int(width), int(height), p.framesPerSecond)
	if err != nil {
		return err
	}
	playErr := j.play(ctx, a, p, a.newRenderer(1), encoder.Add)
	data, finishErr := encoder.Finish()
	// An encoder that has failed knows the cause better than the frame that it refused.
	if err := cmp.Or(ctx.Err(), finishErr, playErr); err != nil {
		return err
	}
	_, err = out.Write(data)
	return err
}
