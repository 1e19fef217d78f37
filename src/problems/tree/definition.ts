/** Spanning forests, with one tree for each component. */
import type {Attributes as A} from 'graphology-types';
import type {Method} from '../../arguments/settings.js';
import type {Problem, Task} from '../../model/definition.js';
import type * as option from '../../model/option-types.js';
import type {RatioValue, Subgraph, WeightValue} from '../../model/result-types.js';
import type {Signature} from '../../model/signature.js';

type Settings = option.ProofOptions<'prim' | 'kruskal'>;
type RatioSettings = Settings & option.OffsetOptions & option.SearchOptions<Method>;

export type TreeOptions<N extends A = A, E extends A = A> = option.OneGetter<N, E> & Settings;
export type RatioTreeOptions<N extends A = A, E extends A = A> = option.TwoGetters<N, E> &
  RatioSettings;

export interface Forest<Key = string> extends Subgraph<Key> {
  /** How many trees the forest has. An isolated node is one. */
  components: number;
}

export type TreeResult<Key = string> = WeightValue & Forest<Key>;
export type RatioTreeResult<Key = string> = RatioValue & Forest<Key>;

export interface PlainTree extends Signature {
  options: TreeOptions<this['node'], this['edge']>;
  result: TreeResult;
  input: option.IndexedGraph & option.OneArray;
  settings: Settings;
  indexedResult: TreeResult<number>;
}

export interface RatioTree extends Signature {
  options: RatioTreeOptions<this['node'], this['edge']>;
  result: RatioTreeResult | null;
  input: option.IndexedGraph & option.TwoArrays;
  settings: RatioSettings;
  indexedResult: RatioTreeResult<number> | null;
}

const problem: Problem = {
  name: 'tree',
  ignoresLoops: true,
  settings: ['critical', 'offsets'],
  sorts: true,
  algorithms: ['auto', 'prim', 'kruskal'],
  adds: ['components'],
  present: ({edges}, {instance}) => ({components: instance.order - edges.length}),
};

export const minimumRatio: Task<RatioTree> = {
  name: 'minimumRatioSpanningTree',
  problem,
  objective: 'ratio',
  sense: 'minimum',
};
export const maximumRatio: Task<RatioTree> = {
  name: 'maximumRatioSpanningTree',
  problem,
  objective: 'ratio',
  sense: 'maximum',
};
export const minimum: Task<PlainTree> = {
  name: 'minimumSpanningTree',
  problem,
  objective: 'weight',
  sense: 'minimum',
};
export const maximum: Task<PlainTree> = {
  name: 'maximumSpanningTree',
  problem,
  objective: 'weight',
  sense: 'maximum',
};

export const TASKS = [minimumRatio, maximumRatio, minimum, maximum];
