package dialog

import (
	"rsrlab/render/internal/job"
	"rsrlab/render/internal/state"
)

// SaveScene saves a PNG of a state, as a frame of the given size would show it. The
// state must be of the model on screen, whose curves go into the picture.
func (d *Export) SaveScene(s state.State, name string, width, height int) {
	request := d.request("scene", "png")
	request.Export.Query = s.Query()
	request.Export.Width, request.Export.Height = width, height
	d.running.Cancel()
	d.running = d.Study.Start(request, func(reply *job.Message) {
		d.UI.Invalidate()
		if reply.Error != "" {
			d.Notices.Problem("The picture for the handout was not saved: " + reply.Error + ".")
			return
		}
		d.Host.Save(name, reply.MediaType, reply.Data)
	})
}
