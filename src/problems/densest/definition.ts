/** The largest node set with the most edge weight for its node weight. */
import type {Attributes as A} from 'graphology-types';
import type {Weight} from '../../exact/rational.js';
import {ones, type WeightList} from '../../exact/weight-list.js';
import {CRITICAL, ONE_ALGORITHM, SEARCH} from '../../model/fields.js';
import type {Instance} from '../../model/instance.js';
import type {
  CriticalOption,
  IndexedGraph,
  NodeWeightSource,
  OneArray,
  OneGetter,
  SearchOptions,
  SolverOptions,
} from '../../model/option-types.js';
import type {Outcome, Scaled} from '../../model/outcome.js';
import {presentTable} from '../../model/present-result.js';
import type {Problem} from '../../model/problem.js';

export interface DensestSettings extends SolverOptions, CriticalOption, SearchOptions {}

export interface DensestOptions<N extends A = A, E extends A = A>
  extends OneGetter<N, E>, DensestSettings {
  /** What a node adds below the line, which must be positive: a name or a getter. It is 1 by default. */
  getNodeWeight?: NodeWeightSource<N>;
}

export interface DensestInput extends IndexedGraph, Partial<OneArray> {
  /** What each node adds below the line, which must be positive. It is 1 by default. */
  nodeWeights?: ArrayLike<Weight> | null;
}

export interface DensestInstance extends Instance {
  /** Absent means all 1. */
  nodeWeights?: WeightList;
}

export const DENSEST: Problem<DensestInstance, Outcome<Scaled>> = {
  name: 'densest',
  functions: {densestSubgraph: ['maximum', 'ratio']},
  fields: [
    {
      kind: 'edge column',
      key: 'numerators',
      option: 'getEdgeWeight',
      array: 'weights',
      attribute: 'weight',
      forbids: true,
      allows: {test: weight => weight >= 0, rule: 'edge weights must not be negative.'},
    },
    {
      kind: 'node column',
      key: 'nodeWeights',
      option: 'getNodeWeight',
      array: 'nodeWeights',
      allows: {test: weight => weight > 0, rule: 'node weights must be positive.'},
    },
  ],
  settings: [SEARCH, ONE_ALGORITHM, CRITICAL],
  complete: instance => void (instance.numerators ??= ones(instance.size)),
  certify: ({duals}, {edge}) => ({shares: duals && presentTable(duals, edge)}),
};
