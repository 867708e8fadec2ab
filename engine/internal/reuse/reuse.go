// Package reuse keeps large arrays from one graph to the next.
package reuse

// Resized returns s with length n and any content, in the same memory if it fits.
// A little slack lets the next graph of an ensemble, whose size differs, fit too.
func Resized[T any](s []T, n int) []T {
	if cap(s) < n {
		return make([]T, n, n+n/128)
	}
	return s[:n]
}
