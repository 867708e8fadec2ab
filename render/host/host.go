// Package host defines what the app needs from the place it runs in: a web
// page or a desktop window. The app draws everything visible; a host supplies
// input, workers, files, the address and a voice for screen readers.
package host

// Host is a page or a window. No method may block on the user or call back
// into the app before it returns: outcomes arrive later, as an [Event].
type Host interface {
	// Display describes the surface and the user's preferences right now.
	Display() Display
	// Capacity says how many workers may run at once, and in how much memory.
	Capacity() Capacity
	// StartWorker starts a worker, which reports through listen.
	StartWorker(listen func(Reply)) Worker

	// PickFile asks the user for a file, which arrives as a [File].
	PickFile()
	// Fetch loads an address (on the desktop also a path) as a [File].
	Fetch(address string)
	// Save hands a file to the user, and may send a [Notice] that says where.
	Save(name, mediaType string, data []byte)
	// Copy puts text on the clipboard, and sends a [Notice] of the outcome.
	Copy(text string)
	// Paste asks for the clipboard's text, which arrives as a [File].
	Paste()

	// SetAddress records the app's whole state, as a query string without "?".
	SetAddress(query string)
	// Link returns the address that reopens the state in query.
	Link(query string) string

	// SetControls lists what can be operated or read, in tab order. It is
	// called only when the list changes.
	SetControls(controls []Control)
	// Focus moves the keyboard's focus to a control of the latest list.
	Focus(id string)
	// Announce says text politely to a screen reader.
	Announce(text string)
	// SetCursor shows a pointer shape: "default", "pointer", "grab",
	// "grabbing", "crosshair" or "text".
	SetCursor(shape string)
	// ToggleFullScreen enters or leaves full screen.
	ToggleFullScreen()
}

// ToolsHost is a Host whose ordinary workers only compute ensembles and theory,
// as package compute does. On a page that keeps the first download small.
type ToolsHost interface {
	// StartTools starts a worker that takes any request, as package task does.
	// Its program may have to be downloaded first. If that fails the worker dies,
	// and the next call tries again.
	StartTools(listen func(Reply)) Worker
}

// PageHost is a Host that can save a copy of itself, as one file.
type PageHost interface {
	// SavePage saves a copy that opens in the state in query and carries data. It
	// sends a [Notice] of the outcome.
	SavePage(name, query string, data []byte)
	// Carried returns that data in such a copy, and otherwise nil.
	Carried() []byte
}

// Display is the drawing surface and the user's preferences.
type Display struct {
	Scale         float64 // device pixels per logical pixel
	Dark          bool    // the system's theme is dark
	ReducedMotion bool
	Hidden        bool // the tab, slide or window cannot be seen
	FirstVisit    bool // the tour has never been offered here
	// OwnsFocus is true where the host moves focus among the controls and edits
	// text boxes itself, and reports it with [Focus] and [Input] events.
	// Otherwise the app handles Tab and [Text].
	OwnsFocus bool
}

// Capacity is what background work may use.
type Capacity struct {
	Workers     int
	Memory      int64 // bytes, for all workers together
	WorkerLimit int64 // bytes that one worker can address
}

// Worker runs one request at a time, away from the thread that draws.
type Worker interface {
	// Send starts a request. It may be called before the worker is ready.
	Send(request []byte)
	// Stop ends the worker at once, also in the middle of a request. No reply
	// is delivered afterwards.
	Stop()
}

// Reply is a message from a worker. A request yields any number of progress
// replies and then one that is Final.
type Reply struct {
	Data  []byte
	Final bool
	// Died, if not nil, says why the worker is gone for good.
	Died error
}

// Role says what kind of thing a [Control] is.
type Role string

// The roles of controls.
const (
	Button  Role = "button"
	Toggle  Role = "toggle"  // a button that is Pressed or not
	Slider  Role = "slider"  // with Min, Max, Step and Number
	TextBox Role = "textbox" // with Value
	Label   Role = "label"   // text to read; takes no focus
	Picture Role = "picture" // the stage or a figure; takes focus and arrow keys
)

// Control describes something drawn on the canvas, so that a host can mirror
// it for keyboards and screen readers.
type Control struct {
	ID    string
	Role  Role
	Label string
	// Group names the region that the control is in, such as "Playback".
	Group string
	// X, Y, W and H are its bounds in logical pixels.
	X, Y, W, H float64

	Pressed, Disabled      bool
	Value                  string // a text box's text, or a slider's value in words
	Min, Max, Step, Number float64
	// Table holds a figure's data; its first row is the header.
	Table [][]string
}
