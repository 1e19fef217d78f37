import {directed, type Adjacency} from './adjacency.js';
import {bytes, ints} from './allocate.js';
import {indicesWhere} from './arrays.js';

/** 1 at each node that some start reaches, the starts included. Only arcs that pass the test count. */
export function reachable(
  {order, offsets, heads}: Omit<Adjacency, 'edges'>,
  starts: Iterable<number>,
  follows?: (arc: number, tail: number) => boolean,
): Uint8Array {
  const reached = bytes(order);
  const queue = ints(order);
  let count = 0;
  for (const start of starts) {
    if (reached[start] === 0) queue[count++] = start;
    reached[start] = 1;
  }
  for (let next = 0; next < count && count < order; next++) {
    const node = queue[next];
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      const head = heads[arc];
      if (reached[head] === 1 || (follows && !follows(arc, node))) continue;
      reached[head] = 1;
      queue[count++] = head;
    }
  }
  return reached;
}

/** The edges that a walk from a start to an end can use. */
export function edgesBetween(
  order: number,
  sources: Int32Array,
  targets: Int32Array,
  starts: Int32Array,
  ends: Int32Array,
): Int32Array {
  const after = reachable(directed(order, sources, targets), starts);
  const before = reachable(directed(order, targets, sources), ends);
  return indicesWhere(
    sources.length,
    edge => after[sources[edge]] === 1 && before[targets[edge]] === 1,
  );
}
