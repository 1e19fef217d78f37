/** Cycles in a policy: a choice of at most one arc out of each node. */
import type {Adjacency} from '../../structures/adjacency.js';

/** Calls `visit` with the arcs of each cycle, in order. A node without an arc has −1. */
export function forEachCycle(
  policy: Int32Array,
  heads: Int32Array,
  visit: (arcs: Int32Array) => void,
): void {
  // A node's place in `walked`, counted from 1.
  const place = new Int32Array(policy.length);
  const walked = new Int32Array(policy.length);
  let count = 0;
  for (let start = 0; start < policy.length; start++) {
    const before = count;
    let node = start;
    for (; place[node] === 0 && policy[node] >= 0; node = heads[policy[node]]) {
      walked[count++] = policy[node];
      place[node] = count;
    }
    if (place[node] > before) visit(walked.subarray(place[node] - 1, count));
  }
}

/** The best cycle met by always taking the cheapest arc. Every arc must lie on some cycle. */
export function greedyCycle(
  graph: Adjacency,
  cost: Float64Array,
  time: Float64Array,
): Int32Array | null {
  const {order, offsets, heads} = graph;
  const policy = new Int32Array(order).fill(-1);
  for (let node = 0; node < order; node++) {
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      if (policy[node] < 0 || cost[arc] < cost[policy[node]]) policy[node] = arc;
    }
  }

  let best: Int32Array | null = null;
  let bestRatio = Infinity;
  forEachCycle(policy, heads, arcs => {
    let totalCost = 0;
    let totalTime = 0;
    for (let i = 0; i < arcs.length; i++) {
      totalCost += cost[arcs[i]];
      totalTime += time[arcs[i]];
    }
    if (best !== null && !(totalCost / totalTime < bestRatio)) return;
    best = arcs;
    bestRatio = totalCost / totalTime;
  });
  return best;
}
