/** The acyclic graph in which paths are sought, with its order and its ends. */
import {Fault} from '../../errors.js';
import type {Goal} from '../../model/settings.js';
import {someCycle, sortTopologically} from '../../structures/acyclic.js';
import {directed, type Adjacency} from '../../structures/adjacency.js';
import {marks} from '../../structures/arrays.js';
import {edgesBetween} from '../../structures/reachable.js';
import {endsOf, type PathInstance} from './definition.js';

export interface Network {
  graph: Adjacency;
  /** All nodes, each before those that its arcs lead to. */
  sorted: Int32Array;
  starts: Int32Array;
  /** 1 at each node where a path may end. */
  isEnd: Uint8Array;
}

export function networkOf(instance: PathInstance, {objective, sense}: Goal): Network {
  const {order, sources, targets, from, to} = instance;
  const {starts, ends} = endsOf(instance);
  let graph = directed(order, sources, targets);
  let sorted = sortTopologically(graph);
  // A cycle that lies on no way between given ends does no harm.
  if (!sorted && from && to) {
    graph = directed(order, sources, targets, edgesBetween(order, sources, targets, starts, ends));
    sorted = sortTopologically(graph);
  }
  if (sorted) return {graph, sorted, starts, isEnd: marks(order, ends)};

  const isLightest = objective === 'weight' && sense === 'minimum';
  const where = from && to ? ' between the ends' : '';
  throw new Fault('cyclic', `paths need an acyclic graph, but this one has a cycle${where}.`, {
    edges: someCycle(order, sources, targets, graph.edges),
    advice:
      (isLightest
        ? 'For the lightest path between two ends in any graph, use shortestPath. Or leave'
        : 'Leave') +
      ' one of its edges out with filterEdge.' +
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
