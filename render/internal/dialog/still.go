package dialog

import "rsrlab/render/internal/state"

// SaveScene saves a PNG of a state, as a frame of the given size would show it. The
// state must be of the model on screen, whose curves go into the picture.
func (d *Export) SaveScene(s state.State, name string, width, height int) {
	request := d.request("scene", "png")
	request.Export.Query = s.Query()
	request.Export.Width, request.Export.Height = width, height
	d.start(request, name)
}
