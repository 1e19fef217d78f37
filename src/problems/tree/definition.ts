/** Spanning forests, with one tree for each component. */
import type {Attributes as A} from 'graphology-types';
import {CRITICAL, OFFSETS, SEARCH_BY_SORTING, REQUIRED_EDGES, WEIGHTS} from '../../model/fields.js';
import type {Instance} from '../../model/instance.js';
import type {
  CriticalOption,
  OffsetOptions,
  OneGetter,
  RequiredEdgesOption,
  SearchOptions,
  SolverOptions,
  TwoGetters,
} from '../../model/option-types.js';
import type {Problem} from '../../model/problem.js';
import type {RatioValue, Subgraph, WeightValue} from '../../model/result-types.js';
import type {Method} from '../../model/settings.js';

export interface TreeSettings<Key = number>
  extends SolverOptions<'prim' | 'kruskal'>, CriticalOption, RequiredEdgesOption<Key> {}
export interface RatioTreeSettings<Key = number>
  extends TreeSettings<Key>, OffsetOptions, SearchOptions<Method> {}

export type TreeOptions<N extends A = A, E extends A = A> = OneGetter<N, E> &
  TreeSettings<string | number>;
export type RatioTreeOptions<N extends A = A, E extends A = A> = TwoGetters<N, E> &
  RatioTreeSettings<string | number>;

export interface Forest<Key = string> extends Subgraph<Key> {
  /** How many trees the forest has. An isolated node is one. */
  components: number;
}

export type TreeResult<Key = string> = WeightValue & Forest<Key>;
export type RatioTreeResult<Key = string> = RatioValue & Forest<Key>;

/** The forest is its own proof, by the cycle property, so its certificate has no fields. */
export const TREE: Problem<Instance> = {
  name: 'tree',
  functions: {
    minimumRatioSpanningTree: ['minimum', 'ratio'],
    maximumRatioSpanningTree: ['maximum', 'ratio'],
    minimumSpanningTree: ['minimum', 'weight'],
    maximumSpanningTree: ['maximum', 'weight'],
  },
  fields: [WEIGHTS, REQUIRED_EDGES],
  settings: [
    OFFSETS,
    SEARCH_BY_SORTING,
    {kind: 'choice', key: 'algorithm', option: 'algorithm', choices: ['auto', 'prim', 'kruskal']},
    CRITICAL,
  ],
  ignoresLoops: true,
  adds: {components: 'count'},
  present: ({edges}, {instance}) => ({components: instance.order - edges.length}),
};
