package host

// Event is something that a host tells the app.
type Event interface{ event() }

// Phase is the part of a gesture that a [Pointer] event reports.
type Phase int

// The phases of a gesture.
const (
	Move Phase = iota
	Down
	Up
	Cancel // the system took the gesture over
	Leave  // the mouse left the surface
)

// Pointer is the mouse's main button or one finger, in logical pixels.
type Pointer struct {
	Phase Phase
	ID    int
	X, Y  float64
	Touch bool
}

// Wheel scrolls by DY logical pixels at X, Y; positive is towards the user.
type Wheel struct{ X, Y, DY float64 }

// Key is a key press, named as in the web's KeyboardEvent.key: "a", "?", " ",
// "ArrowLeft", "Escape". Presses with Control, Alt or Meta are not sent.
type Key struct {
	Name  string
	Shift bool
}

// Text is typed into a text box, where the host does not own the focus.
type Text struct{ Text string }

// Focus says which control has the keyboard's focus; ID is empty for none.
type Focus struct {
	ID      string
	Visible bool // it came by keyboard, and so needs a ring
}

// Activate presses a button or a toggle.
type Activate struct{ ID string }

// Input sets a slider (Value is a number) or a text box. Done is false while
// the text is still being typed.
type Input struct {
	ID, Value string
	Done      bool
}

// File is a network or a result that was dropped, picked, pasted or fetched.
type File struct {
	Name    string
	Address string // where it was fetched from; empty for a local file
	Data    []byte
	Err     error // why it could not be had
}

// Notice is a short message to show.
type Notice struct {
	Text    string
	Problem bool
}

// Address replaces the whole state with the one in a query string.
type Address struct{ Query string }

// DisplayChanged says that [Host.Display] has a new answer.
type DisplayChanged struct{}

func (Pointer) event()        {}
func (Wheel) event()          {}
func (Key) event()            {}
func (Text) event()           {}
func (Focus) event()          {}
func (Activate) event()       {}
func (Input) event()          {}
func (File) event()           {}
func (Notice) event()         {}
func (Address) event()        {}
func (DisplayChanged) event() {}
