package wasmfile

import (
	"bytes"
	"testing"
)

func TestShortGapsAreFilledAndLongOnesLeftOut(t *testing.T) {
	// "a" at 1, "b" at 4, and "c" at 8192, which takes three bytes for its sign's sake.
	const far = "\x00\x41\x80\xc0\x00\x0b\x01c"
	memory, err := DecodeMemory([]byte("\x03" + "\x00\x41\x01\x0b\x01a" + "\x00\x41\x04\x0b\x01b" + far))
	if err != nil || len(memory) != 8193 || !bytes.HasPrefix(memory, []byte("\x00a\x00\x00b\x00")) {
		t.Fatalf("got %d bytes, %v", len(memory), err)
	}
	want := "\x02" + "\x00\x41\x01\x0b\x04a\x00\x00b" + far
	if got := string(EncodeMemory(memory)); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestOtherDataSectionsAreRefused(t *testing.T) {
	for _, section := range []string{"\x01", "\x01\x01\x03abc", "\x01\x00\x41\x01\x0b\x05a"} {
		if _, err := DecodeMemory([]byte(section)); err == nil {
			t.Errorf("%q was accepted", section)
		}
	}
}
