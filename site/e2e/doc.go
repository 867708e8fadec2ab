// Package e2e tests and benchmarks the built page in Chromium, with real input.
package e2e
