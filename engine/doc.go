// Package engine runs Random Sequential Renormalization (RSR), as section II of
// Bizhani, Grassberger and Paczuski, Phys. Rev. E 84, 066111 (2011), defines it.
// Start from a connected graph of N0 nodes of mass 1, and repeat until one is left:
//
//  1. Choose a random node, the target.
//  2. Merge it with every node within distance b into one supernode, which gets
//     their total mass.
//  3. Give the supernode one link to each outside neighbour of the merged nodes.
//
// A Setup says which graphs and which rule, and a Process is one run. The step is in
// box.go, and that of ordinary percolation, for comparison, in link.go. The slow and
// literal form of both is in literal_test.go, and the tests hold them to it.
//
// A Setup and a size define a run. All choices are drawn with integers, so they
// give the same steps on every processor and in every release.
package engine
