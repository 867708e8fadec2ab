package export

import (
	"archive/zip"
	"context"
	"fmt"
	"image/png"
	"io"
)

func (j *Job) report(share float64) {
	if j.Progress != nil {
		j.Progress(share)
	}
}

func (j *Job) writeAnimation(ctx context.Context, out io.Writer) error {
	if j.Format == "gif" {
		return j.writeGIF(ctx, out)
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

// Frames makes a PNG of each step at rest, or of 300 evenly spaced steps in a
// longer run, and hands them to save as frame-000.png and so on.
func (j *Job) Frames(ctx context.Context, save func(name string, write func(io.Writer) error) error) error {
	if err := j.prepare(); err != nil {
		return err
	}
	p, err := j.newPicture(1280, 800)
	if err != nil {
		return err
	}
	const mostFrames = 300
	steps, shoot, encoder := p.player.Run().Steps(), p.camera(1), png.Encoder{CompressionLevel: png.BestSpeed}
	last := min(steps, mostFrames-1)
	for i := 0; i <= last; i++ {
		if err := p.settleAt(ctx, i*steps/max(last, 1)); err != nil {
			return err
		}
		if err := save(fmt.Sprintf("frame-%03d.png", i), func(w io.Writer) error { return encoder.Encode(w, shoot()) }); err != nil {
			return err
		}
		j.report(float64(i) / float64(last+1))
	}
	return nil
}

// writeGIF films the whole run as the stage plays it.
func (j *Job) writeGIF(ctx context.Context, out io.Writer) error {
	// GIF counts time in hundredths of a second.
	const delay, lastDelay, longestSeconds = 8, 250, 90
	p, err := j.newPicture(800, 500)
	if err != nil {
		return err
	}
	steps := float64(p.player.Run().Steps())
	if p.player.Speed > 0 {
		p.player.Speed = max(p.player.Speed, steps/longestSeconds)
	}
	if err := p.settleAt(ctx, 0); err != nil {
		return err
	}
	film, shoot := newGIF(out, p.theme), p.camera(1)
	for p.player.Play(); p.player.Playing() || !p.stage.Settled(); {
		if err := film.add(shoot(), delay); err != nil {
			return err
		}
		p.player.Advance(delay / 100.0)
		if err := p.prepare(ctx); err != nil {
			return err
		}
		p.stage.Update(delay / 100.0)
		j.report(float64(p.player.T()) / (steps + 1))
	}
	if err := film.add(shoot(), lastDelay); err != nil {
		return err
	}
	return film.close()
}
