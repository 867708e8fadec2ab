// Package engine runs Random Sequential Renormalization (RSR): again and again
// a random node, the target, is merged with every node within distance b.
//
// A Setup and a size define a run. All choices are drawn with integers, so they
// give the same steps on every processor and in every release.
package engine
