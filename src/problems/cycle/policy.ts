/** Cycles in a policy: a choice of at most one arc out of each node. */
import {doubles, ints} from '../../structures/allocate.js';
import type {Adjacency} from '../../structures/adjacency.js';

/** Calls `visit` with the arcs of each cycle, in order. A node without an arc has −1. */
export function forEachCycle(
  policy: Int32Array,
  heads: Int32Array,
  visit: (arcs: Int32Array) => void,
): void {
  // A node's place in `walked`, counted from 1.
  const place = ints(policy.length);
  const walked = ints(policy.length);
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

/** Arcs that span fewer nodes than this, on average, keep a sweep in the processor's cache. */
const LOCAL_SPAN = 4096;
const SWEEPS = 5;

interface Iterate {
  readonly cost: Float64Array;
  readonly time: Float64Array;
  readonly policy: Int32Array;
  /** What each node's policy leads to, if the choice is to look that far. */
  readonly value?: Float64Array;
}

/** Each node takes the arc that is cheapest at this level, with the value of its head added. */
function sweep(
  {order, offsets, heads}: Adjacency,
  {cost, time, policy, value}: Iterate,
  level: number,
): void {
  for (let node = order - 1; node >= 0; node--) {
    const end = offsets[node + 1];
    let best = offsets[node];
    if (best === end) continue;
    let least = cost[best] - level * time[best] + (value ? value[heads[best]] : 0);
    for (let arc = best + 1; arc < end; arc++) {
      const sum = cost[arc] - level * time[arc] + (value ? value[heads[arc]] : 0);
      best += (arc - best) * +(sum < least);
      least = Math.min(least, sum);
    }
    policy[node] = best;
    if (value) value[node] = least;
  }
}

function isLocal({order, offsets, heads}: Adjacency): boolean {
  let span = 0;
  let count = 0;
  for (let node = 0; node < order; node += 61) {
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++, count++)
      span += Math.abs(heads[arc] - node);
  }
  return order > LOCAL_SPAN && span < LOCAL_SPAN * count;
}

/**
 * A good cycle to start from: the best one met by always taking the cheapest arc. On a large graph
 * with local arcs, such as a grid, sweeps of value iteration are cheap and reach far, so it takes a few.
 * Every arc must lie on some cycle.
 */
export function policyCycle(
  graph: Adjacency,
  cost: Float64Array,
  time: Float64Array,
): Int32Array | null {
  const policy = ints(graph.order).fill(-1);
  const value = cost.length > graph.order && isLocal(graph) ? doubles(graph.order) : undefined;
  let best: Int32Array | null = null;
  let bestRatio = Infinity;

  for (let round = 0; round < (value ? SWEEPS : 1); round++) {
    sweep(graph, {cost, time, policy, value}, round === 0 ? 0 : bestRatio);
    forEachCycle(policy, graph.heads, arcs => {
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
  }
  return best;
}
