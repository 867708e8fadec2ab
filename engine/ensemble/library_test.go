//go:build unix

package ensemble_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// codeBlock returns the first fenced block of a language in a Markdown page.
func codeBlock(t *testing.T, page, language string) string {
	t.Helper()
	_, rest, found := strings.Cut(page, "```"+language+"\n")
	if !found {
		t.Fatalf("the page has no %s block", language)
	}
	block, _, _ := strings.Cut(rest, "```")
	return block
}

func output(t *testing.T, cmd *exec.Cmd) string {
	t.Helper()
	var problems strings.Builder
	cmd.Stderr = &problems
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%v: %v\n%s", cmd.Args, err, &problems)
	}
	return string(out)
}

func TestTheManualsProgramRunsInAnotherModule(t *testing.T) {
	checkout, err := filepath.Abs("../..")
	if err != nil {
		t.Fatal(err)
	}
	page, err := os.ReadFile(filepath.Join(checkout, "docs", "library.md"))
	if err != nil {
		t.Fatal(err)
	}
	folder := t.TempDir()
	for name, content := range map[string]string{
		"main.go":     codeBlock(t, string(page), "go"),
		"network.txt": "a b\nb c\nc d\nd e\ne a\nc f\nf g\n",
	} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(content), 0o666); err != nil {
			t.Fatal(err)
		}
	}

	// This runs first, so that the module cache holds all that the steps need.
	rsr := exec.Command("go", "run", "rsrlab/engine/cmd/rsr", "run", "--graph", filepath.Join(folder, "network.txt"), "--runs", "200")
	want := output(t, rsr)

	steps := exec.Command("sh", "-ec", codeBlock(t, string(page), "sh"))
	steps.Dir = folder
	steps.Env = append(steps.Environ(), "RSRLAB="+checkout, "GOPROXY=off", "GOSUMDB=off", "GOWORK=off")
	got := output(t, steps)
	if got != want || !strings.Contains(got, "\n7,1,200,") {
		t.Errorf("the program printed\n%.300s\nand rsr\n%.300s", got, want)
	}
}
