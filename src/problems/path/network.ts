/** The acyclic graph in which paths are sought, with its order and its ends. */
import {Fault} from '../../errors.js';
import {directed, type Adjacency} from '../../structures/adjacency.js';
import {ints} from '../../structures/allocate.js';
import {marks} from '../../structures/arrays.js';
import {edgesOnCycles} from '../../structures/strong-components.js';
import {edgesBetween, endsOf, type PathInstance} from './definition.js';

export interface Network {
  graph: Adjacency;
  /** All nodes, each before those that its arcs lead to. */
  sorted: Int32Array;
  starts: Int32Array;
  /** 1 at each node where a path may end. */
  isEnd: Uint8Array;
}

/** Kahn's algorithm. Returns nothing if there is a cycle. */
function sortTopologically({order, offsets, heads}: Adjacency): Int32Array | undefined {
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
function someCycle({order, sources, targets}: PathInstance, chosen: Int32Array): number[] {
  const cyclic = edgesOnCycles(order, sources, targets, chosen);
  const leaving = ints(order);
  for (const edge of cyclic) leaving[sources[edge]] = edge;
  const walk = new Set<number>();
  let edge = leaving[sources[cyclic[0]]];
  for (; !walk.has(edge); edge = leaving[targets[edge]]) walk.add(edge);
  const edges = [...walk];
  return edges.slice(edges.indexOf(edge));
}

export function networkOf(instance: PathInstance): Network {
  const {order, sources, targets, from, to} = instance;
  const {starts, ends} = endsOf(instance);
  let graph = directed(order, sources, targets);
  let sorted = sortTopologically(graph);
  // A cycle that lies on no way between given ends does no harm.
  if (!sorted && from && to) {
    graph = directed(order, sources, targets, edgesBetween(instance, {starts, ends}));
    sorted = sortTopologically(graph);
  }
  if (sorted) return {graph, sorted, starts, isEnd: marks(order, ends)};

  const where = from && to ? ' between the ends' : '';
  throw new Fault('cyclic', `paths need an acyclic graph, but this one has a cycle${where}.`, {
    edges: someCycle(instance, graph.edges),
    advice:
      'Leave one of its edges out with filterEdge.' +
      (from && to ? '' : ' With both from and to given, only the cycles between them count.'),
  });
}

/** The arcs from `start` along `next`, as far as the first node from which the path does not go on. */
export function trace(
  {heads}: Adjacency,
  next: Int32Array,
  start: number,
  goesOn: (node: number) => boolean,
): Int32Array {
  const arcs = [next[start]];
  for (let node = heads[arcs[0]]; goesOn(node); node = heads[next[node]]) arcs.push(next[node]);
  return Int32Array.from(arcs);
}
