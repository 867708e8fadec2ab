package e2e

import (
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"strings"
	"testing"
)

// server serves the site, but lets a test answer for one of the programs.
func server(t *testing.T, program string, answer http.HandlerFunc) string {
	s := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if strings.HasPrefix(r.URL.Path, sitePath+program+"-") {
			answer(w, r)
		} else {
			plainHost(w, r)
		}
	}))
	t.Cleanup(func() { s.CloseClientConnections(); s.Close() })
	return s.URL + sitePath
}

func TestAPictureAndRealProgressComeFirst(t *testing.T) {
	p := blank(t, 800, 600)
	rest := make(chan bool)
	app := shared.build.Program("app").Gzipped
	p.Go(server(t, "app", func(w http.ResponseWriter, r *http.Request) {
		_, _ = w.Write(app[:len(app)/3])
		w.(http.Flusher).Flush()
		select {
		case <-rest:
			_, _ = w.Write(app[len(app)/3:])
		case <-r.Context().Done():
		}
	}) + "?panels=none")
	p.Wait("progress.value > 20 && progress.value < 70")
	p.waitForInk(hubInk, 500)
	close(rest)
	p.want("rsrlab.ready.then(() => poster.hidden)", "true")
}

func TestWhatKeepsItFromStartingIsExplained(t *testing.T) {
	p := blank(t, 800, 600)
	p.Tolerate("404")
	p.Go(server(t, "app", http.NotFound))
	p.waitForText("could not be downloaded")
	p.want("rsrlab.ready.catch(e => e.message.includes('404'))", "true")

	p.Go("file://" + filepath.Join(shared.dir, "index.html"))
	p.waitForText("needs a web server")
	source, _ := filepath.Abs("../../index.html")
	p.Go("file://" + source)
	p.waitForText("make run")

	p.Preload("HTMLCanvasElement.prototype.getContext = () => null")
	p.Go(site())
	p.waitForText("needs WebGL 2")
}

func TestWorkersThatFailAreExplained(t *testing.T) {
	p := blank(t, 1100, 680)
	p.Tolerate("404")
	p.visit(server(t, "worker", http.NotFound) + "?speed=20")
	p.waitForText("computing is paused")
	p.Wait("rsrlab.state().t > 3")

	p.Preload("window.workers = []; Worker = class extends Worker { constructor(url) { super(url); workers.push(this) } }")
	p.visit(site() + "?play=0")
	p.Wait("rsrlab.state().runs[1000] > 0")
	p.Run("workers[0].terminate(), workers[0].dispatchEvent(new ErrorEvent('error', {message: 'out of memory'}))")
	p.waitForText("worker stopped (out of memory)")
	p.Wait("rsrlab.state().runs[100000] > 8")
}

func TestStateSurvivesALostContextAndANewPixelRatio(t *testing.T) {
	p := open(t, "panels=none&t=70&play=0")
	p.settle()
	_, width := p.hub()
	p.Resize(1100, 680, 2)
	p.Wait("document.querySelector('canvas').getAttribute('width') == 2200")
	p.Until("a hub of twice the pixels", func() bool { _, now := p.hub(); return now > width*19/10 })
	p.Resize(1100, 680, 1)

	text := ""
	for i := range 90 {
		text += "n" + string(rune('A'+i%26)) + string(rune('a'+i/26)) + " n" + string(rune('A'+(i+1)%26)) + string(rune('a'+(i+1)/26)) + "\n"
	}
	p.Drop(p.box("stage").At(0.5, 0.5), publish(t, "path.txt", text))
	p.Wait("rsrlab.state().n0 == 91")
	p.Run("rsrlab.pause(), rsrlab.seek(20)")
	p.Press("h")
	before := p.text("rsrlab.state().address")
	p.Run("window.old = document.querySelector('canvas'); old.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext()")
	p.Wait("!old.isConnected && rsrlab.state().drawn && rsrlab.state().address == %s && rsrlab.state().n0 == 91", before)
	p.waitForInk(hubInk, 300)
}

func TestTheOfflineFileNeedsNoNetwork(t *testing.T) {
	p := blank(t, 1100, 680)
	p.visit("file://" + filepath.Join(shared.dir, "rsrlab.html") + "#" + quick + "t=70&play=0")
	p.waitForInk(curveInk, 200)
	dir := p.downloads()
	p.Drop(p.box("stage").At(0.5, 0.5), publish(t, "small.txt", "a b\nb c\n"))
	p.Wait("rsrlab.state().n0 == 3")
	p.click("export", "export.stage.png")
	p.Until("a picture", func() bool { files, _ := filepath.Glob(dir + "/*.png"); return len(files) > 0 })
	p.want("performance.getEntriesByType('resource').filter(r => !/^(blob|data):/.test(r.name)).length", "0")

	publish(t, "sandbox.html", pageStart+`<iframe sandbox="allow-scripts" width=1100 height=680 src="rsrlab.html#`+quick+`play=0"></iframe>
		<script>onmessage = ({data}) => { window.state = data.state; setTimeout(() => frames[0].postMessage({rsrlab: "seek", args: [70]}, "*"), 200) }</script>`)
	requests := requestsSince()
	p.Go(site() + "sandbox.html")
	p.Wait("window.state.t == 70 && state.runs[1600] > 0")
	p.waitForInk(hubInk, 1000)
	if len(requests()) != 2 {
		t.Errorf("it asked for %v", requests())
	}
}
