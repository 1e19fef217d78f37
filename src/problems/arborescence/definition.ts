/** Directed trees: edges point away from the roots, and at most one enters a node. */
import type {Attributes as A} from 'graphology-types';
import type {OwnInput, Problem, Task} from '../../model/definition.js';
import type {Instance} from '../../model/instance.js';
import {presentDualTables, type DualTables} from '../../model/nested-duals.js';
import type * as option from '../../model/option-types.js';
import type {RatioValue, Subgraph, WeightValue} from '../../model/result-types.js';
import type {Signature} from '../../model/signature.js';
import type {Outcome} from '../../model/solver-output.js';
import {mapIndices} from '../../structures/arrays.js';

interface Settings<Key> extends Omit<option.ProofOptions, 'critical'> {
  /** The tree spans all that this node reaches. Without it, the best roots are chosen too. */
  root?: Key | null;
  /** Throws `infeasible` unless there is one tree on all nodes. */
  requireFull?: boolean;
}

type RatioSettings<Key> = Settings<Key> & option.OffsetOptions & option.SearchOptions;

export type ArborescenceOptions<N extends A = A, E extends A = A> = option.OneGetter<N, E> &
  Settings<string | number>;
export type RatioArborescenceOptions<N extends A = A, E extends A = A> = option.TwoGetters<N, E> &
  RatioSettings<string | number>;

export interface Branching<Key = string> extends Omit<Subgraph<Key>, 'criticalEdges'> {
  /** One for each tree. Without the option `root`, an isolated node is a tree. */
  roots: Key[];
  /** The nodes that `root` does not reach, which are not in `nodes`. */
  unreached: Key[];
}

export type ArborescenceResult<Key = string> = WeightValue & Branching<Key>;
export type RatioArborescenceResult<Key = string> = RatioValue & Branching<Key>;

export interface PlainArborescence extends Signature {
  options: ArborescenceOptions<this['node'], this['edge']>;
  result: ArborescenceResult;
  input: option.IndexedGraph & option.OneArray;
  settings: Settings<number>;
  indexedResult: ArborescenceResult<number>;
}

export interface RatioArborescence extends Signature {
  options: RatioArborescenceOptions<this['node'], this['edge']>;
  result: RatioArborescenceResult | null;
  input: option.IndexedGraph & option.TwoArrays;
  settings: RatioSettings<number>;
  indexedResult: RatioArborescenceResult<number> | null;
}

export interface RootedInstance extends Instance {
  root?: number;
}

export interface RootedOutcome extends Outcome<DualTables> {
  roots: Int32Array;
  unreached: Int32Array;
}

const rootOption: OwnInput<RootedInstance> = {
  options: ['root'],
  read(instance, {root = null}, nodes) {
    if (root !== null) instance.root = nodes.find('root', root);
  },
};

const problem: Problem<RootedInstance, RootedOutcome> = {
  name: 'arborescence',
  ignoresLoops: true,
  needsDirection: {
    cause: 'arborescences need directed edges.',
    advice:
      'Leave undirected edges out with filterEdge, or turn each into two with toDirected from ' +
      'graphology-operators. The spanning tree functions ignore direction.',
  },
  onGraph: rootOption,
  onArrays: rootOption,
  settings: ['requireFull', 'offsets'],
  adds: ['roots', 'unreached'],
  present: ({roots, unreached}, {labels}) => ({
    roots: mapIndices(roots, labels.node),
    unreached: mapIndices(unreached, labels.node),
  }),
  certify: (proof, {node}) => presentDualTables(proof, node),
};

export const minimumRatio: Task<RatioArborescence> = {
  name: 'minimumRatioArborescence',
  problem,
  objective: 'ratio',
  sense: 'minimum',
};
export const maximumRatio: Task<RatioArborescence> = {
  name: 'maximumRatioArborescence',
  problem,
  objective: 'ratio',
  sense: 'maximum',
};
export const minimum: Task<PlainArborescence> = {
  name: 'minimumArborescence',
  problem,
  objective: 'weight',
  sense: 'minimum',
};
export const maximum: Task<PlainArborescence> = {
  name: 'maximumArborescence',
  problem,
  objective: 'weight',
  sense: 'maximum',
};

export const TASKS = [minimumRatio, maximumRatio, minimum, maximum];
