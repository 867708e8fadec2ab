package e2e

import (
	"bytes"
	"image/png"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// export presses a button of the open Export dialog, which may have scrolled out of sight.
func (p lab) export(id string) {
	p.box(id)
	p.Run("document.querySelector(%s).focus()", selector(id))
	p.Press("Enter")
}

func TestThePageWritesScenesAndEncodesVideo(t *testing.T) {
	if _, err := exec.LookPath("ffmpeg"); err != nil {
		t.Skip("SKIPPED: no ffmpeg. Install it: apt-get install ffmpeg")
	}
	p := open(t, quick+"n=12&speed=10&t=2&play=0&panels=m_max&compare=rule:link&theme=dark")
	dir := p.downloads()
	p.settle()
	p.click("export")
	p.export("export.scene.svg")
	scene := p.downloaded(dir, "rsr-scene-step2.svg")
	for _, text := range []string{"Merge along one link", ">all neighbours<", ">one link<"} {
		if !strings.Contains(scene, text) {
			t.Errorf("the scene lacks %q", text)
		}
	}

	p.Press("Escape")
	p.click("export")
	p.export("animation.options")
	p.export("animation.size.360")
	p.export("export.animation.mp4")
	p.downloaded(dir, "rsr-run.mp4")
	video := filepath.Join(dir, "rsr-run.mp4")
	format, err := exec.Command("ffprobe", "-v", "error", "-of", "csv=p=0", "-show_entries", "stream=codec_name,width,height,pix_fmt", video).Output()
	if err != nil || strings.TrimSpace(string(format)) != "h264,640,360,yuv420p" {
		t.Fatalf("got %s, %v", format, err)
	}
	frame, _ := exec.Command("ffmpeg", "-v", "error", "-sseof", "-0.5", "-i", video, "-frames:v", "1", "-c:v", "png", "-f", "image2pipe", "pipe:1").Output()
	last, err := png.Decode(bytes.NewReader(frame))
	if err != nil {
		t.Fatal(err)
	}
	// Each run ends as one disc. A wrong colour matrix would shift its violet by more than this.
	const tolerance = 4
	near := func(got uint32, want uint8) bool {
		return max(int(got>>8)-int(want), int(want)-int(got>>8)) <= tolerance
	}
	violet := 0
	for y := range 360 {
		for x := range 640 {
			r, g, b, _ := last.At(x, y).RGBA()
			if near(r, hubInk.R) && near(g, hubInk.G) && near(b, hubInk.B) {
				violet++
			}
		}
	}
	if violet < 2000 {
		t.Errorf("the video ends with %d violet pixels", violet)
	}
}
