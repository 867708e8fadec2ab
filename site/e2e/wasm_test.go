package e2e

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"rsrlab/site/internal/build"
	"rsrlab/site/internal/reloop"
)

func goTool(tb testing.TB, env []string, args ...string) string {
	cmd := exec.Command("go", args...)
	cmd.Env = append(os.Environ(), env...)
	out, err := cmd.CombinedOutput()
	if err != nil {
		tb.Fatalf("go %v: %v: %s", args, err, out)
	}
	return string(out)
}

// compile builds a package with the site's flags, by "build" or "test", "-c".
func compile(tb testing.TB, pkg string, command ...string) []byte {
	path := filepath.Join(tb.TempDir(), "program.wasm")
	goTool(tb, []string{"GOOS=js", "GOARCH=wasm"}, slices.Concat(command, []string{"-buildvcs=false", "-o", path}, build.CompilerFlags(), []string{pkg})...)
	wasm, err := os.ReadFile(path)
	if err != nil {
		tb.Fatal(err)
	}
	return wasm
}

func relooped(tb testing.TB, wasm []byte, chosen func(string) bool) []byte {
	wasm, err := reloop.Rewrite(wasm, chosen)
	if err != nil {
		tb.Fatal(err)
	}
	return wasm
}

// output runs a program in the page, and returns what it prints.
func (p lab) output(wasm []byte, args ...string) string {
	publish(p.tb, "program.wasm", string(wasm))
	publish(p.tb, "program.html", pageStart)
	p.Go(site() + "program.html")
	p.load(filepath.Join(strings.TrimSpace(goTool(p.tb, nil, "env", "GOROOT")), "lib/wasm/wasm_exec.js"))
	return p.text(`(async argv => {
		let out = "";
		fs.writeSync = (_, bytes) => { out += new TextDecoder().decode(bytes); return bytes.length };
		const go = Object.assign(new Go(), {argv});
		const wasm = await (await fetch("program.wasm", {cache: "no-store"})).arrayBuffer();
		await go.run((await WebAssembly.instantiate(wasm, go.importObject)).instance);
		go._scheduledTimeouts.forEach(clearTimeout); // or one could try to resume the program
		return out;
	})(%s)`, append([]string{"program"}, args...))
}

func TestRewrittenProgramsPrintWhatNativeOnesDo(t *testing.T) {
	p := blank(t, 100, 100)
	want := goTool(t, nil, "run", "-buildvcs=false", "./flows")
	wasm := compile(t, "./flows", "build")
	size := len(relooped(t, wasm, func(string) bool { return false }))
	for name, chosen := range map[string]func(string) bool{"the hot functions": build.IsHot, "every function": func(string) bool { return true }} {
		rewritten := relooped(t, wasm, chosen)
		if len(rewritten) < size+10_000 {
			t.Errorf("%s: only %d bytes were added, so Go's form of a function may have changed", name, len(rewritten)-size)
		}
		if got := p.output(shrunk(t, rewritten)); got != want {
			t.Errorf("%s: got\n%s\nwant\n%s", name, got, want)
		}
	}
}

func shrunk(tb testing.TB, wasm []byte) []byte {
	wasm, err := build.ShrinkData(wasm, false)
	if err != nil {
		tb.Fatal(err)
	}
	return wasm
}

func TestATracebackWithoutLineTablesNamesItsFunctions(t *testing.T) {
	p := blank(t, 100, 100)
	wasm := compile(t, "./flows", "build")
	if whole := p.output(wasm, "panic"); !strings.Contains(whole, "main.go:") {
		t.Errorf("with the tables: %s", whole)
	}
	got := p.output(shrunk(t, wasm), "panic")
	if !strings.HasPrefix(got, "panic: asked for") || !strings.Contains(got, "main.main") || strings.Contains(got, "main.go:") {
		t.Errorf("without the tables: %s", got)
	}
}
