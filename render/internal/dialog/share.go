package dialog

import (
	"fmt"
	"html"
	"strings"

	"rsrlab/render/host"
	"rsrlab/render/internal/files"
	"rsrlab/render/internal/gfx"
	"rsrlab/render/internal/state"
	"rsrlab/render/internal/ui"
)

// Share is the dialog that copies a link, or a frame for a slide.
type Share struct {
	UI    *ui.UI
	Host  host.Host
	Store state.Store
	Files *files.Files
}

// Open shows the dialog.
func (d *Share) Open() {
	d.UI.OpenDialog(ui.Dialog{ID: "share", Anchor: "share", Title: "Share", Width: 440, Content: d.declare})
}

func (d *Share) declare(space *gfx.Rect) {
	u := d.UI
	u.Prose("share.what", space, u.Body(), "The link holds all that you see: the model, the step, your targets and the panels.")
	if d.usesLocalFile() {
		space.CutTop(6)
		u.Prose("share.file", space, u.Problem(), "A link cannot carry your file, which never leaves this device. Whoever opens the link needs the same file. "+
			"To share a network too, put it on the web and add graph= and its address to the link.")
	}
	space.CutTop(10)
	link := d.copyButton("link", "Copy the link", func() string { return d.Host.Link(d.Store.Current().Query()) })
	link.Primary = true
	u.Flow(space, link)
	u.Heading(space, "Copy a frame for a slide or a page")
	u.Flow(space, d.frameButton(state.EmbedStage, "The graph"), d.frameButton(state.EmbedFigure, "The figure"), d.frameButton(state.EmbedBoth, "Both"))
}

func (d *Share) usesLocalFile() bool {
	s := d.Store.Current()
	// On a page an address without a scheme is beside the page; on the desktop it is a path.
	isPath := s.Graph != "" && !strings.Contains(s.Graph, "://") && !d.Host.Display().OwnsFocus
	return s.File != "" || d.Files.ResultIsLocal() || isPath
}

func (d *Share) copyButton(id, label string, text func() string) ui.Action {
	return ui.Action{ID: "copy." + id, Button: ui.Button{Label: label}, Press: d.UI.Closing(func() { d.Host.Copy(text()) })}
}

func (d *Share) frameButton(embed state.Embed, label string) ui.Action {
	return d.copyButton(string(embed), label, func() string {
		s := d.Store.Current()
		s.Embed = embed
		s.Chapter = 0
		return fmt.Sprintf(`<iframe src="%s" title="RSR Lab" width="960" height="540" style="border:0" allow="fullscreen"></iframe>`,
			html.EscapeString(d.Host.Link(s.Query())))
	})
}
