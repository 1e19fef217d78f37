/** The largest node set with the most edge weight for its node weight. */
import type {Attributes as A, NodeMapper} from 'graphology-types';
import {Fault} from '../../errors.js';
import type {Weight} from '../../exact/rational.js';
import type {WeightList} from '../../exact/weight-list.js';
import type {OwnInput, Problem, Task} from '../../model/definition.js';
import type {Instance} from '../../model/instance.js';
import type * as option from '../../model/option-types.js';
import {presentTables} from '../../model/present-result.js';
import type {RatioResult} from '../../model/result-types.js';
import type {Signature} from '../../model/signature.js';
import type {Outcome, Scaled} from '../../model/solver-output.js';

type Settings = option.ProofOptions & option.SearchOptions;

interface NodeWeight<N extends A> {
  /** 1 by default. */
  getNodeWeight?: option.Name<N> | NodeMapper<Weight, N> | null;
}

/** Both are 1 by default. */
interface DensityWeights extends Partial<option.OneArray> {
  nodeWeights?: ArrayLike<Weight> | null;
}

export type DensestOptions<N extends A = A, E extends A = A> = option.OneGetter<N, E> &
  NodeWeight<N> &
  Settings;

export interface Densest extends Signature {
  options: DensestOptions<this['node'], this['edge']>;
  result: RatioResult | null;
  input: option.IndexedGraph & DensityWeights;
  settings: Settings;
  indexedResult: RatioResult<number> | null;
}

export interface Proof {
  shares: Scaled;
}

function nodeWeightsFrom(name: string): OwnInput<Instance> {
  return {
    options: [name],
    read(instance, {[name]: source = null}, nodes) {
      if (source !== null) instance.denominators = nodes.weights(name, source);
    },
  };
}

/** The index of the first weight that is too low, or −1. A survey saves looking. */
function firstWhere({numbers, survey}: WeightList, isTooLow: (weight: number) => boolean): number {
  return survey && !isTooLow(survey.lowest) ? -1 : numbers.findIndex(isTooLow);
}

const problem: Problem<Instance, Outcome<Proof>> = {
  name: 'densest',
  dividesByNodes: true,
  onGraph: /* @__PURE__ */ nodeWeightsFrom('getNodeWeight'),
  onArrays: /* @__PURE__ */ nodeWeightsFrom('nodeWeights'),
  checkInstance({numerators, denominators}) {
    const edge = firstWhere(numerators, weight => weight < 0);
    if (edge >= 0) {
      throw new Fault('invalid-weight', 'edge weights must not be negative.', {edges: [edge]});
    }
    const node = denominators ? firstWhere(denominators, weight => weight <= 0) : -1;
    if (node >= 0) {
      throw new Fault('invalid-weight', 'node weights must be positive.', {nodes: [node]});
    }
  },
  settings: ['critical'],
  certify: (proof, {edge}) => presentTables(proof, edge),
};

export const maximumRatio: Task<Densest> = {
  name: 'densestSubgraph',
  problem,
  objective: 'ratio',
  sense: 'maximum',
};

export const TASKS = [maximumRatio];
