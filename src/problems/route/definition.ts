/** The lightest path between two ends, in any graph. */
import type {Attributes as A} from 'graphology-types';
import {DIRECTIONS, ONE_ALGORITHM, WEIGHTS} from '../../model/fields.js';
import type {Instance} from '../../model/instance.js';
import type {NodeIndices, NodeKeys, OneGetter, SolverOptions} from '../../model/option-types.js';
import type {Outcome, Scaled} from '../../model/outcome.js';
import {presentPotentials} from '../../model/present-result.js';
import type {Problem} from '../../model/problem.js';
import type {Subgraph, WeightValue} from '../../model/result-types.js';
import {waysOf} from '../../model/ways.js';
import {gatherIndices} from '../../structures/arrays.js';
import {edgesBetween} from '../../structures/reachable.js';

export interface RouteSettings<Nodes = NodeIndices> extends SolverOptions {
  /** The node, or the nodes, where the path may start. */
  from: Nodes;
  /** The node, or the nodes, where it may end. */
  to: Nodes;
}

export type RouteOptions<N extends A = A, E extends A = A> = OneGetter<N, E> &
  RouteSettings<NodeKeys>;
export type RouteResult<Key = string> = WeightValue & Omit<Subgraph<Key>, 'criticalEdges'>;

export interface RouteInstance extends Instance {
  from: Int32Array;
  to: Int32Array;
}

export const ROUTE: Problem<RouteInstance, Outcome<Scaled>> = {
  name: 'route',
  functions: {shortestPath: ['minimum', 'weight']},
  fields: [
    WEIGHTS,
    {kind: 'nodes', key: 'from', option: 'from', isRequired: true},
    {kind: 'nodes', key: 'to', option: 'to', isRequired: true},
    DIRECTIONS,
  ],
  settings: [ONE_ALGORITHM],
  certify: presentPotentials,
};

/** The ways over edges that a walk from a start to an end can use. */
export function waysBetween(
  instance: RouteInstance,
): Record<'tails' | 'heads' | 'edges', Int32Array> {
  const {order, size, from, to} = instance;
  const {tails, heads, twins} = waysOf(instance);
  const kept = edgesBetween(order, tails, heads, from, to);
  const edges = kept.map(way => (way < size ? way : twins[way - size]));
  return {tails: gatherIndices(tails, kept), heads: gatherIndices(heads, kept), edges};
}
