/** Tarjan's strong components in linear time, with an explicit stack. */
import {ints} from './allocate.js';
import {directed, type Adjacency} from './adjacency.js';

/**
 * A label for each node, equal just within a strong component.
 *
 * One array holds all of a node's state, so that an arc costs one look-up: 0 before its visit,
 * its low link while it is open, and a label above every low link once its component is closed.
 */
export function strongComponents({order, offsets, heads}: Omit<Adjacency, 'edges'>): Int32Array {
  const low = ints(order);
  const open = ints(order);
  // For each node on the search path: its next arc, and its position in `open` counted from 1.
  const pathArc = ints(order);
  const pathPosition = ints(order);
  let opened = 0;
  let label = order;

  for (let root = 0; root < order; root++) {
    if (low[root] !== 0) continue;
    open[opened++] = root;
    low[root] = pathPosition[0] = opened;
    pathArc[0] = offsets[root];

    for (let depth = 0; depth >= 0;) {
      const position = pathPosition[depth];
      const node = open[position - 1];
      const end = offsets[node + 1];
      let arc = pathArc[depth];
      let least = low[node];
      for (; arc < end && low[heads[arc]] !== 0; arc++) least = Math.min(least, low[heads[arc]]);
      low[node] = least;

      if (arc < end) {
        pathArc[depth++] = arc;
        open[opened++] = heads[arc];
        low[heads[arc]] = pathPosition[depth] = opened;
        pathArc[depth] = offsets[heads[arc]];
      } else {
        depth--;
        if (least < position) continue;
        label++;
        while (opened >= position) low[open[--opened]] = label;
      }
    }
  }
  return low;
}

/** Those of the `chosen` edges that lie on a cycle of chosen edges. */
export function edgesOnCycles(
  order: number,
  sources: Int32Array,
  targets: Int32Array,
  chosen: Int32Array,
): Int32Array {
  const component = strongComponents(directed(order, sources, targets, chosen));
  return chosen.filter(edge => component[sources[edge]] === component[targets[edge]]);
}
