package e2e

import (
	"image"
	"os/exec"
	"path/filepath"
	"testing"

	bt "rsrlab/site/browsertest"
)

func TestTheWelcomeSceneExplainsItself(t *testing.T) {
	p := open(t, "")
	for _, text := range []string{"Random Sequential Renormalization", "Pick a node at random", "phase transition", "318 nodes", "infinite graph"} {
		p.waitForText(text)
	}
	p.Wait("location.search.includes('panels=m_max,crossing')")
	p.Wait("[1000, 10000, 100000].every(size => rsrlab.state().runs[size] > 0)")
	p.waitForInk(curveInk, 200)
	p.Run("rsrlab.pause(), rsrlab.seek(57)")
	p.waitForText("it holds 52 of the 318 nodes")
	p.click("swap")
	p.box("exponent.collapse")
}

func trace(t *testing.T, flags ...string) string {
	t.Helper()
	out, err := exec.Command(filepath.Join(shared.dir, "rsr"), append([]string{"trace"}, flags...)...).Output()
	if err != nil {
		t.Fatal(flags, err)
	}
	return string(out)
}

func TestBothComparedRunsEqualTheirTraces(t *testing.T) {
	p := open(t, "panels=none&play=0")
	p.want("rsrlab.state().compare", "null")
	p.click("compare", "compare.rule:link")
	p.Wait("location.search.includes('compare=rule:link')")
	for change, flag := range map[string]string{"rule:link": "--rule=link", "b:2": "--b=2", "model:ba": "--model=ba"} {
		differences := p.text(`(async (compare, firstTrace, secondTrace) => {
			await rsrlab.set({compare});
			const [first, second] = [firstTrace, secondTrace].map(text => text.trim().split("\n").map(JSON.parse));
			const differ = (got, want) => ["t", "nodes", "links", "m_max", "k_max"].some(key => got[key] !== want[key]);
			const wrong = [];
			for (const line of first.filter(line => line.t %% 7 == 0 || line.nodes == 1)) {
				const got = await rsrlab.seek(line.t);
				const matching = second.find(other => other.nodes * first[0].nodes <= line.nodes * second[0].nodes) ?? second.at(-1);
				if (differ(got, line) || differ(got.compare, matching) || got.compare.n0 != second[0].nodes) wrong.push(line.t);
			}
			return first.length > 2 ? wrong : "no steps";
		})(%s, %s, %s)`, change, trace(t), trace(t, flag))
		if differences != "" {
			t.Errorf("%s differs at steps %s", change, differences)
		}
	}
}

// within returns the part of a screenshot that a control covers.
func within(picture image.Image, box bt.Box) image.Image {
	from, to := box.At(0, 0), box.At(1, 1)
	part := image.NewRGBA(image.Rect(0, 0, int(to.X-from.X), int(to.Y-from.Y)))
	for y := range part.Rect.Dy() {
		for x := range part.Rect.Dx() {
			part.Set(x, y, picture.At(int(from.X)+x, int(from.Y)+y))
		}
	}
	return part
}

func TestALatticeIsDrawnAsTiles(t *testing.T) {
	p := open(t, "model=square&n=40000&view=clusters&t=9900&play=0&panels=none")
	p.waitForText("edges wrap")
	p.settle()
	// Tiles fill their square, so the largest patch covers as much of it as it holds of the
	// nodes, less its outline. Discs with gaps between them would cover far less.
	stage := within(p.Screenshot(), p.box("stage"))
	side := float64(min(stage.Bounds().Dx(), stage.Bounds().Dy()))
	covered := float64(count(stage, hubInk)) / (side * side)
	held := bt.Eval[float64](p.Page, "rsrlab.state().m_max / rsrlab.state().n0")
	if held < 0.2 || covered < 0.6*held || covered > held {
		t.Errorf("the largest holds %.2f of the nodes, and covers %.2f of the stage", held, covered)
	}
}

func TestFiguresAndScenesAreChosenByTheirPictures(t *testing.T) {
	p := open(t, "panels=none&play=0&sizes=200,400&precision=10")
	p.click("figures")
	p.Until("the curves of a thumbnail", func() bool { return count(within(p.Screenshot(), p.box("choose.fig3")), curveInk) > 20 })
	p.click("choose.fig3")
	p.Wait("location.search.includes('figure=fig3')")

	p.Press("p")
	p.Until("the picture of a scene", func() bool { return count(within(p.Screenshot(), p.box("scene.hub")), hubInk) > 50 })
	p.click("scene.reach")
	p.Wait("rsrlab.state().compare?.n0 == 318")
}
