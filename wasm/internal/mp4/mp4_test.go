package mp4

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func run(t *testing.T, line string, more ...string) []byte {
	t.Helper()
	words := append(strings.Fields(line), more...)
	if _, err := exec.LookPath(words[0]); err != nil {
		t.Skip("SKIPPED: no " + words[0] + ". Install it: apt-get install ffmpeg")
	}
	var messages bytes.Buffer
	command := exec.Command(words[0], words[1:]...)
	command.Stderr = &messages
	out, err := command.Output()
	if err != nil || messages.Len() > 0 {
		t.Fatalf("%s: %v: %s", line, err, &messages)
	}
	return out
}

func TestAFileDecodesToTheFramesOfItsStream(t *testing.T) {
	stream := run(t, "ffmpeg -v error -f lavfi -i testsrc=size=64x48:rate=30 -frames:v 25 -pix_fmt yuv420p "+
		"-c:v libx264 -profile:v baseline -g 10 -x264-params aud=1 -f h264 pipe:1")
	video := Video{Width: 64, Height: 48, FramesPerSecond: 30}
	delimiter := []byte{0, 0, 0, 1, delimiterUnit}
	for _, frame := range bytes.Split(stream, delimiter)[1:] {
		video.Add(append(bytes.Clone(delimiter), frame...))
	}
	file, err := video.File()
	if err != nil {
		t.Fatal(err)
	}
	streamPath, filePath := filepath.Join(t.TempDir(), "a.h264"), filepath.Join(t.TempDir(), "a.mp4")
	for path, data := range map[string][]byte{streamPath: stream, filePath: file} {
		if err := os.WriteFile(path, data, 0o666); err != nil {
			t.Fatal(err)
		}
	}

	decode := func(path string) []byte { return run(t, "ffmpeg -v error -i", path, "-f", "rawvideo", "pipe:1") }
	if got := decode(filePath); len(got) != 25*64*48*3/2 || !bytes.Equal(got, decode(streamPath)) {
		t.Errorf("the file decodes to %d bytes that differ from the stream's", len(got))
	}
	const want = "h264,64,48,bt709,30/1,0.833333,25"
	got := run(t, "ffprobe -v error -of csv=p=0 -show_entries stream=codec_name,width,height,color_space,r_frame_rate,duration,nb_frames", filePath)
	if strings.TrimSpace(string(got)) != want || len(video.keyFrames) != 3 {
		t.Errorf("got %s and key frames %v, want %s", got, video.keyFrames, want)
	}
}

// The values are those of the standard's colour bars.
func TestColoursBecomeBT709InTheLimitedRange(t *testing.T) {
	for rgb, want := range map[color.RGBA][3]byte{
		{0, 0, 0, 255}: {16, 128, 128}, {255, 255, 255, 255}: {235, 128, 128},
		{255, 0, 0, 255}: {63, 102, 240}, {0, 255, 0, 255}: {173, 42, 26}, {0, 0, 255, 255}: {32, 240, 118},
	} {
		frame := image.NewRGBA(image.Rect(0, 0, 4, 2))
		draw.Draw(frame, image.Rect(2, 0, 4, 2), image.NewUniform(rgb), image.Point{}, draw.Src)
		got := make([]byte, YUVSize(4, 2))
		ToYUV(got, frame)
		y, u, v := want[0], want[1], want[2]
		if !bytes.Equal(got, []byte{16, 16, y, y, 16, 16, y, y, 128, u, 128, v}) {
			t.Errorf("%v beside black: got %v, want %v", rgb, got, want)
		}
	}
}

func TestNoFramesMakeNoFile(t *testing.T) {
	if _, err := new(Video).File(); err == nil {
		t.Error("got no error")
	}
}
