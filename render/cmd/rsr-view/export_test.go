package main

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"rsrlab/render/internal/figure"
)

func TestAVideoIsH264ThatSlidesPlay(t *testing.T) {
	if _, err := exec.LookPath("ffprobe"); err != nil {
		t.Skip("SKIPPED: no ffprobe. Install it: apt-get install ffmpeg")
	}
	t.Chdir(t.TempDir())
	file := exported(t, "video --n 30 --speed 10 --to 5 --width 321 --panels m_max --sizes 100 --runs 8 --out a.mp4", "a.mp4")
	if bytes.Index(file, []byte("moov")) > bytes.Index(file, []byte("mdat")) {
		t.Error("the index is not at the start")
	}
	got, err := exec.Command("ffprobe", "-v", "error", "-of", "csv=p=0", "-show_entries", "stream=codec_name,width,height,pix_fmt", "a.mp4").Output()
	if err != nil || strings.TrimSpace(string(got)) != "h264,322,180,yuv420p" {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestAMissingOrFailingFFmpegIsExplainedAndLeavesNoFile(t *testing.T) {
	t.Chdir(t.TempDir())
	programs := t.TempDir()
	t.Setenv("PATH", programs)
	expect := func(want string) {
		t.Helper()
		out, err := view("export", "video", "--n", "30", "--out", "a.mp4").CombinedOutput()
		left, _ := filepath.Glob("*.mp4*")
		if err == nil || !strings.Contains(string(out), want) || len(left) > 0 {
			t.Errorf("got %q and the files %v, want %q", out, left, want)
		}
	}
	expect("ffmpeg, which is not on the PATH")
	if runtime.GOOS == "windows" {
		return // it runs no shell script
	}
	script := "#!/bin/sh\necho \"Unknown encoder 'libx264'\" >&2\nexit 1\n"
	if err := os.WriteFile(filepath.Join(programs, "ffmpeg"), []byte(script), 0o755); err != nil {
		t.Fatal(err)
	}
	expect("Unknown encoder 'libx264'")
}

func TestAnAnimationStartsAtTheStepOfTheFlagAndNotOfTheLink(t *testing.T) {
	t.Chdir(t.TempDir())
	gif := func(settings string) []byte {
		return exported(t, "gif --n 30 --speed 5 --width 200 --out a.gif "+settings, "a.gif")
	}
	whole, late := gif(""), gif("--t 4")
	if bytes.Equal(whole, late) || !bytes.Equal(late, gif("--from 4")) || !bytes.Equal(whole, gif("page.html#t=4")) {
		t.Error("--t is not --from, or a link's step was used")
	}
}

func TestAFlagWithNoEffectGetsAWarning(t *testing.T) {
	t.Chdir(t.TempDir())
	for line, want := range map[string]string{
		"stage --t 3 --view clusters --out a.svg":            "",
		"stage --speed 3 --out a.svg":                        "--speed has no effect",
		"stage --model ba --k 3 --out a.svg":                 "--k has no effect",
		"stage --header yes --out a.svg":                     "--header has no effect",
		"frames --to 1 --width 200 --runs 8 --out a":         "--runs has no effect",
		"scene --panels none --t 1 --stops 2 --out a.svg":    "--t has no effect",
		"figure m_max --sizes 100 --width 300 --out a.csv":   "--width has no effect",
		"gif --width 160 --to 1 --speed 0.002 --out a.gif":   "the speed is raised",
		"gif --width 160 --t 1 --from 2 --to 2 --out a.gif":  "--t has no effect",
		"scene --sizes 100 --panels m_max --t 2 --out a.pdf": "",
	} {
		out, err := view(strings.Fields("export " + line + " --n 30")...).CombinedOutput()
		if err != nil || !strings.Contains(string(out), want) || bytes.Count(out, []byte("\n")) != min(len(want), 1) {
			t.Errorf("%s: got %q, %v, want %q", line, out, err, want)
		}
	}
}

func TestASceneWithNoSettingsIsWhatThePageWouldOpen(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, text := range map[string]string{"rsrlab.html": "<!doctype html>", "net.txt": "a b\nb c\nc d\nd a\nd e\n"} {
		if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	for argument, panel := range map[string]string{"rsrlab.html": "crossing", "net.txt": "m2_ex"} {
		svg := exported(t, "scene --runs 2 --out a.svg "+argument, "a.svg")
		if !bytes.Contains(svg, []byte(figure.Find(panel).Title)) {
			t.Errorf("the scene of %s lacks the panel %s", argument, panel)
		}
	}
}
