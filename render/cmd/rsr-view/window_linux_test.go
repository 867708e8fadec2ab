package main

import (
	"bufio"
	"bytes"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"
)

// A screen is an X server whose pixels are in a file.
type screen struct {
	*testing.T
	display, pixels string
}

func startScreen(t *testing.T) screen {
	for _, tool := range []string{"Xvfb", "xdotool", "xclip"} {
		if _, err := exec.LookPath(tool); err != nil {
			t.Skip("SKIPPED: no " + tool + ". Install it: apt-get install xvfb xdotool xclip libgl1-mesa-dri")
		}
	}
	dir := t.TempDir()
	server := exec.Command("Xvfb", "-displayfd", "1", "-screen", "0", "1280x720x24", "-fbdir", dir, "-nolisten", "tcp", "-noreset")
	out, _ := server.StdoutPipe()
	if err := server.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = server.Process.Signal(os.Interrupt); _ = server.Wait() })
	number, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		t.Fatal("Xvfb did not start: ", err)
	}
	return screen{t, "DISPLAY=:" + strings.TrimSpace(number), dir + "/Xvfb_screen0"}
}

func (s screen) run(line string) string {
	words := strings.Fields(line)
	cmd := exec.Command(words[0], words[1:]...)
	cmd.Env = append(os.Environ(), s.display)
	out, _ := cmd.Output()
	return string(out)
}

func (s screen) until(what string, done func() bool) {
	s.Helper()
	for deadline := time.Now().Add(2 * time.Minute); !done(); time.Sleep(100 * time.Millisecond) {
		if time.Now().After(deadline) {
			s.Fatal("waited in vain for ", what)
		}
	}
}

// count returns how many pixels have a colour, given as blue, green and red.
func (s screen) count(colour string) int {
	data, _ := os.ReadFile(s.pixels)
	return bytes.Count(data, []byte(colour))
}

func TestTheWindow(t *testing.T) {
	const hub, largestSize, lightBackground = "\xff\x9b\xc7", "\x64\xf2\xd6", "\xf9\xf5\xf3"
	s := startScreen(t)
	t.Chdir(t.TempDir())
	var stdout, stderr strings.Builder
	app := view("https://example.org/lab/#sizes=200,400&precision=10&t=70&play=0", "--theme", "dark")
	app.Env = append(app.Env, s.display)
	app.Stdout, app.Stderr = &stdout, &stderr
	if err := app.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = app.Process.Kill() })
	s.until("the hub and the curves", func() bool { return s.count(hub) > 5000 && s.count(largestSize) > 200 })
	if s.run("xdotool search --name ^RSR.Lab$") == "" {
		t.Error("the window has no title")
	}

	s.run("xdotool mousemove 300 30 key Home")
	s.until("the hub to go", func() bool { return s.count(hub) < 500 })
	s.run("xdotool mousemove 133 675 click 1 key d")
	s.until("the light theme", func() bool { return s.count(lightBackground) > 200_000 })

	// Each dialog is operated from its first control after Close.
	dialog := func(key string) {
		before := s.count("\xff\xff\xff")
		s.run("xdotool key " + key)
		s.until("a dialog", func() bool { return s.count("\xff\xff\xff") != before })
		s.run("xdotool key --delay 600 Tab Return")
	}
	const link = "https://example.org/lab/#sizes=200,400&t=1&play=0&precision=10&theme=light"
	dialog("l")
	s.until("the link", func() bool { return s.run("xclip -selection clipboard -out") == link })
	dialog("e")
	s.until("the export", func() bool { _, err := os.Stat("rsr-m_max.svg"); return err == nil })

	s.run("xdotool keydown ctrl sleep 0.5 key q sleep 0.5 keyup ctrl")
	err := app.Wait()
	if err != nil || stdout.String() != link+"\n" || !strings.Contains(stderr.String(), "Saved /") {
		t.Errorf("got %v, %q and %q", err, &stdout, &stderr)
	}
}

func TestNoDisplayIsExplained(t *testing.T) {
	t.Chdir(t.TempDir())
	out, err := view().CombinedOutput()
	if err == nil || !strings.Contains(string(out), "no display") {
		t.Errorf("got %v, %q", err, out)
	}
}
