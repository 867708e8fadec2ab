// Package dialog holds the dialogs that the top bar opens. Each is a type with its
// own state, whose exported fields are what it needs of the rest of the app.
package dialog
