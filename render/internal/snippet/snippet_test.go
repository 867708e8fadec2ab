package snippet

import (
	"os"
	"strings"
	"testing"
)

// The deck tests build from the manual, so this ties them to what Share gives.
func TestTheManualShowsWhatShareGives(t *testing.T) {
	manual, err := os.ReadFile("../../../docs/lecturers.md")
	if err != nil {
		t.Fatal(err)
	}
	const file = "file:///home/ada/talk/rsrlab.html#"
	for _, tool := range Tools() {
		e := Embed{Link: file + "t=70&play=0&theme=light&embed=stage", Still: "hub.png"}
		if tool.HasStops {
			e = Embed{Link: file + "theme=dark&embed=stage&stops=1,2,70", Stops: 3}
		}
		if markup := tool.Markup(e); !strings.Contains(string(manual), markup) {
			t.Errorf("docs/lecturers.md lacks the markup for %s:\n%s", tool.Name, markup)
		}
	}
}

func TestTheExampleLectureHasTheSameScript(t *testing.T) {
	lecture, err := os.ReadFile("../../../site/lecture/index.html")
	if err != nil {
		t.Fatal(err)
	}
	script := revealTemplate[strings.Index(revealTemplate, "<script>"):]
	if !strings.Contains(string(lecture), script) {
		t.Errorf("site/lecture/index.html lacks\n%s", script)
	}
}

func TestALinkStaysInsideItsAttribute(t *testing.T) {
	for _, tool := range Tools() {
		markup := tool.Markup(Embed{Link: `https://example.org/lab/?graph="><b>{stops}`, Stops: 1})
		if want := `src="https://example.org/lab/?graph=&#34;&gt;&lt;b&gt;{stops}"`; !strings.Contains(markup, want) {
			t.Errorf("%s: got\n%s\nwant it to hold %s", tool.Name, markup, want)
		}
	}
}

func TestScenesHaveStillsOfTheirOwn(t *testing.T) {
	if StillName("t=1") == StillName("t=2") {
		t.Error("two scenes share the name", StillName("t=1"))
	}
}
