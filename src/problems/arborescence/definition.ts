/** Directed trees: edges point away from the roots, and at most one enters a node. */
import type {Attributes as A} from 'graphology-types';
import {
  OFFSETS,
  ONE_ALGORITHM,
  REQUIRE_FULL,
  SEARCH,
  REQUIRED_EDGES,
  WEIGHTS,
} from '../../model/fields.js';
import type {Instance} from '../../model/instance.js';
import {presentNestedDuals, type Duals} from '../../model/nested-duals.js';
import type {
  OffsetOptions,
  OneGetter,
  RequiredEdgesOption,
  SearchOptions,
  SolverOptions,
  TwoGetters,
} from '../../model/option-types.js';
import type {Outcome} from '../../model/outcome.js';
import type {Problem} from '../../model/problem.js';
import type {RatioValue, Subgraph, WeightValue} from '../../model/result-types.js';
import {mapIndices} from '../../structures/arrays.js';

export interface ArborescenceSettings<Key = number>
  extends SolverOptions, RequiredEdgesOption<Key> {
  /** The tree spans all that this node reaches. Without it, the best roots are chosen too. */
  root?: Key | null;
  /** Throws `infeasible` unless there is one tree on all nodes. */
  requireFull?: boolean;
}

export interface RatioArborescenceSettings<Key = number>
  extends ArborescenceSettings<Key>, OffsetOptions, SearchOptions {}

export type ArborescenceOptions<N extends A = A, E extends A = A> = OneGetter<N, E> &
  ArborescenceSettings<string | number>;
export type RatioArborescenceOptions<N extends A = A, E extends A = A> = TwoGetters<N, E> &
  RatioArborescenceSettings<string | number>;

export interface Branching<Key = string> extends Omit<Subgraph<Key>, 'criticalEdges'> {
  /** One for each tree. Without the option `root`, an isolated node is a tree. */
  roots: Key[];
  /** The nodes that `root` does not reach, which are not in `nodes`. */
  unreached: Key[];
}

export type ArborescenceResult<Key = string> = WeightValue & Branching<Key>;
export type RatioArborescenceResult<Key = string> = RatioValue & Branching<Key>;

export interface RootedInstance extends Instance {
  root?: number;
}

export interface RootedOutcome extends Outcome<Duals> {
  roots: Int32Array;
  unreached: Int32Array;
}

export const ARBORESCENCE: Problem<RootedInstance, RootedOutcome> = {
  name: 'arborescence',
  functions: {
    minimumRatioArborescence: ['minimum', 'ratio'],
    maximumRatioArborescence: ['maximum', 'ratio'],
    minimumArborescence: ['minimum', 'weight'],
    maximumArborescence: ['maximum', 'weight'],
  },
  fields: [
    WEIGHTS,
    REQUIRED_EDGES,
    {kind: 'node', key: 'root', option: 'root'},
    {
      kind: 'directions',
      key: 'undirected',
      refusal: {
        cause: 'arborescences need directed edges.',
        advice:
          'Leave undirected edges out with filterEdge, or turn each into two with toDirected from ' +
          'graphology-operators. The spanning tree functions ignore direction.',
      },
    },
  ],
  settings: [OFFSETS, SEARCH, ONE_ALGORITHM, REQUIRE_FULL],
  ignoresLoops: true,
  adds: {roots: 'nodes', unreached: 'nodes'},
  present: ({roots, unreached}, {labels}) => ({
    roots: mapIndices(roots, labels.node),
    unreached: mapIndices(unreached, labels.node),
  }),
  certify: presentNestedDuals,
};
