// The other side of BenchmarkTick in render/internal/layout: the same graph, the same
// start and the same forces, in d3-force with its default accuracy.

/** Returns the milliseconds of a tick, and the relative error of the repulsion. */
window.d3Tick = (count, pairs) => {
  const nodes = Array.from({ length: count }, () => ({}));
  const links = pairs.map(([source, target]) => ({ source, target }));
  const charge = d3.forceManyBody();
  const simulation = d3.forceSimulation(nodes).stop().alpha(0.3).alphaDecay(0)
    .force("link", d3.forceLink(links)).force("charge", charge).force("x", d3.forceX()).force("y", d3.forceY());
  simulation.tick(100);
  const start = performance.now();
  let ticks = 0;
  for (; performance.now() - start < 1000; ticks++) simulation.tick();
  const ms = (performance.now() - start) / ticks;

  for (const node of nodes) node.vx = node.vy = 0;
  charge(1);
  let wrong = 0, whole = 0;
  for (const node of nodes) {
    let fx = 0, fy = 0;
    for (const other of nodes) {
      const dx = node.x - other.x, dy = node.y - other.y;
      if (other === node) continue;
      fx += (30 * dx) / (dx * dx + dy * dy);
      fy += (30 * dy) / (dx * dx + dy * dy);
    }
    wrong += (node.vx - fx) ** 2 + (node.vy - fy) ** 2;
    whole += fx * fx + fy * fy;
  }
  return [ms, Math.sqrt(wrong / whole)];
};
