package e2e

import (
	"testing"

	bt "rsrlab/site/browsertest"
)

func TestAnAmbiguousFileIsSettledByClicking(t *testing.T) {
	// Users and items may share their ids, which gives 4 nodes, or not, which gives 7.
	const ratings = "user,item,stars\n1,2,good\n2,2,fair\n2,3,good\n3,3,fair\n3,4,good\n4,4,good\n"
	p := open(t, "n=50&panels=none&play=0")
	p.Drop(bt.Point{X: 300, Y: 300}, publish(t, "ratings.csv", ratings))
	p.waitForText("ratings.csv is ambiguous")
	p.want("rsrlab.state().address.includes('file=')", "false")

	p.click("reading.2")
	p.Wait("rsrlab.state().n0 == 7 && location.href.includes('bipartite=yes')")
	p.Press("1")
	p.Wait("rsrlab.state().n0 == 4")

	p.click("reading.done", "open", "open.reading", "preview.column.3")
	p.Wait("rsrlab.state().n0 == 5 && rsrlab.state().address.includes('columns=2,3')")
	p.Wait("document.querySelector(%s).getAttribute('aria-pressed') == 'true'", selector("preview.column.3"))
}
