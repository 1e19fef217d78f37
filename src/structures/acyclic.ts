/** The order of an acyclic graph, or the cycle that rules one out. */
import type {Adjacency} from './adjacency.js';
import {ints} from './allocate.js';
import {edgesOnCycles} from './strong-components.js';

/** Kahn's algorithm. Returns nothing if there is a cycle. */
export function sortTopologically({order, offsets, heads}: Adjacency): Int32Array | undefined {
  const waiting = ints(order);
  for (let arc = 0; arc < heads.length; arc++) waiting[heads[arc]]++;
  const sorted = ints(order);
  let count = 0;
  for (let node = 0; node < order; node++) if (waiting[node] === 0) sorted[count++] = node;
  for (let next = 0; next < count; next++) {
    const node = sorted[next];
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      if (--waiting[heads[arc]] === 0) sorted[count++] = heads[arc];
    }
  }
  return count === order ? sorted : undefined;
}

/** The edges of one cycle among the `chosen` ones, in order. */
export function someCycle(
  order: number,
  sources: Int32Array,
  targets: Int32Array,
  chosen: Int32Array,
): number[] {
  const cyclic = edgesOnCycles(order, sources, targets, chosen);
  const leaving = ints(order);
  for (const edge of cyclic) leaving[sources[edge]] = edge;
  const walk = new Set<number>();
  let edge = leaving[sources[cyclic[0]]];
  for (; !walk.has(edge); edge = leaving[targets[edge]]) walk.add(edge);
  const edges = [...walk];
  return edges.slice(edges.indexOf(edge));
}
