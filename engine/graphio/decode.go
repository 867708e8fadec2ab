package graphio

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

var errBinary = errors.New("this is a binary file, not a network in a text format")

// decode sets the text, as UTF-8 with "\n" for every kind of line ending.
func (s *source) decode(data []byte) (err error) {
	if wide := wideEncoding(data); wide != nil {
		data, err = wide.NewDecoder().Bytes(data)
		if err != nil {
			return notANetwork{errBinary}
		}
	}
	const byteOrderMark, dosEndOfFile = "\ufeff", "\x1a"
	for bytes.HasPrefix(data, []byte(byteOrderMark)) {
		data = data[len(byteOrderMark):]
	}
	text := bytes.TrimRight(data, dosEndOfFile)
	isControl := func(r rune) bool { return r < '\t' }
	if bytes.IndexByte(text, 0) >= 0 || bytes.ContainsFunc(text[:min(len(text), 4096)], isControl) {
		return notANetwork{errBinary}
	}
	if !utf8.Valid(text) {
		text, err = s.fromCodePage(text)
		if err != nil {
			return err
		}
	}
	if bytes.IndexByte(text, '\r') >= 0 {
		text = bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n"))
		for i, c := range text {
			if c == '\r' {
				text[i] = '\n'
			}
		}
	}
	if len(bytes.TrimSpace(text)) == 0 {
		return notANetwork{errors.New("the file is empty")}
	}
	s.text = text
	return nil
}

// wideEncoding recognises UTF-16 and UTF-32 by their mark, and UTF-16 also by its zeros.
func wideEncoding(data []byte) encoding.Encoding {
	var zeros [2]int
	start := data[:min(len(data), 400)]
	for i, c := range start {
		if c == 0 {
			zeros[i%2]++
		}
	}
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	switch {
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case starts("\xff\xfe"), zeros[1] > len(start)/8 && zeros[1] > 8*zeros[0]:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case starts("\xfe\xff"), zeros[0] > len(start)/8 && zeros[0] > 8*zeros[1]:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// fromCodePage decodes a text that is not UTF-8. Distinct bytes stay distinct, so
// a wrong code page can misspell names but cannot change the graph.
func (s *source) fromCodePage(text []byte) ([]byte, error) {
	var declared string
	if m := regexp.MustCompile(`^\s*<\?xml[^>]*encoding=["']([\w-]+)`).FindSubmatch(text[:min(len(text), 200)]); m != nil {
		declared = string(m[1])
	}
	page := codePage(cmp.Or(s.options.Encoding, declared))
	if page == nil && s.options.Encoding != "" {
		return nil, fmt.Errorf("encoding must be a code page such as windows-1251, iso-8859-2 or macintosh, not %.40q", s.options.Encoding)
	}
	guessed := page == nil
	if guessed {
		page = charmap.Windows1252
		s.notes = append(s.notes, "Text that is not Unicode was read as windows-1252. If names look wrong, set encoding.")
	}
	out := make([]byte, 0, len(text)+len(text)/8)
	for len(text) > 0 {
		// A file that was joined from two may be partly UTF-8.
		r, size := utf8.DecodeRune(text)
		if size == 1 || !guessed {
			r = decodeByte(page, text[0])
			size = 1
		}
		out = utf8.AppendRune(out, r)
		text = text[size:]
	}
	return out, nil
}

// decodeByte gives a byte that the code page lacks a letter of its own, from Unicode's private use area.
func decodeByte(page *charmap.Charmap, c byte) rune {
	if r := page.DecodeByte(c); r != utf8.RuneError {
		return r
	}
	return 0xf700 + rune(c)
}

func codePage(name string) *charmap.Charmap {
	plain := strings.NewReplacer("-", "", " ", "", "_", "", "windows", "", "cp", "", "ibm", "", "codepage", "", "latin1", "iso88591")
	name = plain.Replace(strings.ToLower(name))
	for _, e := range charmap.All {
		if page, ok := e.(*charmap.Charmap); ok && plain.Replace(strings.ToLower(page.String())) == name {
			return page
		}
	}
	return nil
}
