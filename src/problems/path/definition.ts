/** Paths with at least one edge, through a graph without cycles. */
import type {Attributes as A} from 'graphology-types';
import {
  CRITICAL,
  OFFSETS,
  ONE_ALGORITHM,
  SEARCH,
  REQUIRED_EDGES,
  WEIGHTS,
} from '../../model/fields.js';
import type {Instance} from '../../model/instance.js';
import type {
  CriticalOption,
  NodeIndices,
  NodeKeys,
  OffsetOptions,
  OneGetter,
  RequiredEdgesOption,
  SearchOptions,
  SolverOptions,
  TwoGetters,
} from '../../model/option-types.js';
import type {Outcome, Scaled} from '../../model/outcome.js';
import {presentPotentials} from '../../model/present-result.js';
import type {Problem} from '../../model/problem.js';
import {indicesWhere, marks} from '../../structures/arrays.js';

export interface PathSettings<Nodes = NodeIndices, Key = number>
  extends SolverOptions, CriticalOption, RequiredEdgesOption<Key> {
  /** Where the path may start. By default, at any node that no usable edge enters. */
  from?: Nodes | null;
  /** Where the path may end. By default, at any node that no usable edge leaves. */
  to?: Nodes | null;
}

export interface RatioPathSettings<Nodes = NodeIndices, Key = number>
  extends PathSettings<Nodes, Key>, OffsetOptions, SearchOptions {}

export type PathOptions<N extends A = A, E extends A = A> = OneGetter<N, E> &
  PathSettings<NodeKeys, string | number>;
export type RatioPathOptions<N extends A = A, E extends A = A> = TwoGetters<N, E> &
  RatioPathSettings<NodeKeys, string | number>;

/** `from` and `to` are set where the caller gave them. */
export interface PathInstance extends Instance {
  from?: Int32Array;
  to?: Int32Array;
}

export const PATH: Problem<PathInstance, Outcome<Scaled>> = {
  name: 'path',
  functions: {
    minimumRatioPath: ['minimum', 'ratio'],
    maximumRatioPath: ['maximum', 'ratio'],
    minimumWeightPath: ['minimum', 'weight'],
    maximumWeightPath: ['maximum', 'weight'],
  },
  fields: [
    WEIGHTS,
    REQUIRED_EDGES,
    {kind: 'nodes', key: 'from', option: 'from'},
    {kind: 'nodes', key: 'to', option: 'to'},
    {
      kind: 'directions',
      key: 'undirected',
      refusal: {
        cause: 'paths need directed edges that form no cycle.',
        advice:
          'Leave undirected edges out with filterEdge, or give each one direction. shortestPath takes any graph.',
      },
    },
  ],
  settings: [OFFSETS, SEARCH, ONE_ALGORITHM, CRITICAL],
  certify: presentPotentials,
};

export interface PathEnds {
  starts: Int32Array;
  ends: Int32Array;
}

/** Where a path may start and end. */
export function endsOf({order, sources, targets, from, to}: PathInstance): PathEnds {
  const allBut = (nodes: Int32Array): Int32Array => {
    const listed = marks(order, nodes);
    return indicesWhere(order, node => listed[node] === 0);
  };
  return {starts: from ?? allBut(targets), ends: to ?? allBut(sources)};
}
