package browsertest_test

import (
	"testing"

	"rsrlab/site/browsertest"
)

func TestInputReachesThePageAsAUsersWould(t *testing.T) {
	b := browsertest.Launch(t)
	t.Cleanup(b.Close)
	p := b.NewPage(t, 300, 200)
	p.Go(`data:text/html,<input onkeydown="if (event.key === 'x') event.preventDefault()">`)
	p.Click(p.Box("input").At(0.5, 0.5))
	p.Type("axb")
	p.Press("ArrowLeft", "C")
	if got := browsertest.Eval[string](p, "document.querySelector(%s).value", "input"); got != "aCb" {
		t.Errorf("the box holds %q, want %q", got, "aCb")
	}
	if got := p.Screenshot().Bounds().Dx(); got != 300 {
		t.Errorf("the screenshot is %d pixels wide, want 300", got)
	}
}
