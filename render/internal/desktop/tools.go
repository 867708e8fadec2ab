package desktop

import (
	"errors"
	"os/exec"
	"runtime"
	"strings"

	"rsrlab/render/host"
)

// Ebitengine has no clipboard and no file chooser, so the system's own programs do
// these jobs. The first that is installed is used. The key "" stands for Linux and the BSDs.
var (
	copiers = map[string][][]string{
		"darwin":  {{"pbcopy"}},
		"windows": {{"clip"}},
		"":        {{"xclip", "-selection", "clipboard"}, {"xsel", "--clipboard", "--input"}, {"wl-copy"}},
	}
	pasters = map[string][][]string{
		"darwin":  {{"pbpaste"}},
		"windows": {powerShell("Get-Clipboard -Raw")},
		"":        {{"xclip", "-selection", "clipboard", "-out"}, {"xsel", "--clipboard", "--output"}, {"wl-paste"}},
	}
	pickers = map[string][][]string{
		"darwin": {{"osascript", "-e", "POSIX path of (choose file)"}},
		"windows": {powerShell("Add-Type -AssemblyName System.Windows.Forms; $d = New-Object System.Windows.Forms.OpenFileDialog; " +
			"if ($d.ShowDialog() -eq 'OK') { $d.FileName }")},
		"": {{"zenity", "--file-selection"}, {"kdialog", "--getopenfilename"}},
	}
)

func powerShell(script string) []string {
	return []string{"powershell", "-NoProfile", "-STA", "-Command", "[Console]::OutputEncoding = [Text.Encoding]::UTF8; " + script}
}

// useTool runs the first installed one of this system's tools.
func useTool(tools map[string][][]string, run func(*exec.Cmd) error) error {
	candidates, known := tools[runtime.GOOS]
	if !known {
		candidates = tools[""]
	}
	for _, tool := range candidates {
		if path, err := exec.LookPath(tool[0]); err == nil {
			return run(exec.Command(path, tool[1:]...))
		}
	}
	return &exec.Error{Name: candidates[0][0], Err: exec.ErrNotFound}
}

func output(tools map[string][][]string) (out []byte, err error) {
	err = useTool(tools, func(cmd *exec.Cmd) error {
		out, err = cmd.Output()
		return err
	})
	return out, err
}

func (w *window) Copy(text string) {
	go func() {
		err := useTool(copiers, func(cmd *exec.Cmd) error {
			cmd.Stdin = strings.NewReader(text)
			return cmd.Run()
		})
		if err != nil {
			w.reportProblem("The clipboard cannot be reached (%v), so this is also printed in the terminal: %s", err, text)
		} else {
			w.report("Copied %s", text)
		}
	}()
}

func (w *window) Paste() {
	go func() {
		text, err := output(pasters)
		if err != nil {
			w.reportProblem("The clipboard holds no text, or cannot be reached (%v).", err)
		} else {
			w.events <- host.File{Name: "pasted text", Data: text}
		}
	}()
}

func (w *window) PickFile() {
	go func() {
		answer, err := output(pickers)
		if errors.Is(err, exec.ErrNotFound) {
			w.reportProblem("There is no file chooser (install zenity or kdialog). Drop the file on this window, or type its path under Open.")
			return
		}
		// PowerShell starts its output with a byte order mark.
		path := strings.TrimRight(strings.TrimPrefix(string(answer), "\ufeff"), "\r\n")
		cancelled := err != nil || path == ""
		if !cancelled {
			w.openLocal(path)
		}
	}()
}
