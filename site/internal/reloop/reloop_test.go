package reloop

import (
	"bytes"
	"strings"
	"testing"

	"rsrlab/site/internal/wasmfile"
)

// Whole programs are rewritten and run in site/e2e.

const (
	prologue = "\x00\x23\x00\x21\x01"
	// Block 0 goes on to block 1, which jumps to itself while local 2 is set.
	dispatch = "\x03\x40\x02\x40\x02\x40\x20\x00\x0e\x01\x00\x01\x0b" +
		"\x01\x0b" +
		"\x20\x02\x04\x40\x41\x01\x21\x00\x0c\x01\x0b\x41\x00\x0f\x0b" +
		"\x00\x0b"
	direct = "\x20\x00\x45\x04\x40" +
		"\x02\x40\x01\x0c\x00\x0b" +
		"\x03\x40\x20\x02\x04\x40\x0c\x01\x0b\x41\x00\x0f\x0b" +
		"\x0b"
	names = "\x00\x0e\x04name\x01\x07\x02\x00\x01f\x01\x01g"
)

func module(bodies ...string) []byte {
	code := wasmfile.AppendNumber(nil, len(bodies))
	for _, body := range bodies {
		code = wasmfile.AppendSized(code, []byte(body))
	}
	return wasmfile.Join([]wasmfile.Section{{ID: wasmfile.Code, Content: code}})
}

func TestOnlyTheChosenFunctionGetsALoop(t *testing.T) {
	const body = prologue + dispatch
	got, err := Rewrite(append(module(body, body), names...), func(name string) bool { return name == "g" })
	if want := module(body, prologue+direct+dispatch); err != nil || !bytes.Equal(got, want) {
		t.Errorf("got %x, %v; want %x", got, err, want)
	}
}

func TestWhatIsNotUnderstoodStays(t *testing.T) {
	const body = prologue + dispatch
	bodies := []string{strings.Replace(body, "\x41\x01\x21\x00", "\x20\x03\x21\x00", 1), strings.Replace(body, "\x20\x02", "\xfd\x02", 1)}
	for length := range len(body) - 2 {
		bodies = append(bodies, body[:length])
	}
	for _, body := range bodies {
		if got := string(rewriteFunction([]byte(body))); got != body {
			t.Errorf("%x became %x", body, got)
		}
	}
}

func TestBadModulesSayWhatIsWrong(t *testing.T) {
	whole := string(module(prologue))
	for input, want := range map[string]string{"GIF89a": "not a WebAssembly", whole[:len(whole)-1]: "cut short", whole: "without -s"} {
		if _, err := Rewrite([]byte(input), nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%x: got %v, want %q", input, err, want)
		}
	}
}
