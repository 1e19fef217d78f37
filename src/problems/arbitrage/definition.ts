/** A loop of trades whose rates multiply to more than 1. */
import type {Attributes as A} from 'graphology-types';
import {invalidOption} from '../../arguments/options.js';
import type {Fraction} from '../../exact/integers.js';
import {productOf, entryOf} from '../../exact/product.js';
import {Rational, type Weight} from '../../exact/rational.js';
import type {WeightList} from '../../exact/weight-list.js';
import {ONE_ALGORITHM} from '../../model/fields.js';
import type {Ends} from '../../model/instance.js';
import type {
  EdgeWeightSource,
  GraphOptions,
  IndexedGraph,
  SolverOptions,
} from '../../model/option-types.js';
import type {Problem} from '../../model/problem.js';
import type {ProductValue, Subgraph} from '../../model/result-types.js';

export interface ArbitrageSettings extends SolverOptions {
  /** The share that is lost in each trade, from 0 up to but not including 1. */
  fee?: Weight;
}

export interface ArbitrageOptions<N extends A = A, E extends A = A>
  extends GraphOptions<N, E>, ArbitrageSettings {
  /** What one unit of the source buys of the target: `'rate'` by default. A rate of 0 leaves the edge out. */
  getEdgeRate?: EdgeWeightSource<N, E>;
}

export interface ArbitrageInput extends IndexedGraph {
  /** What one unit of each edge's source buys of its target. A rate of 0 leaves the edge out. */
  rates: ArrayLike<Weight>;
}

export type ArbitrageResult<Key = string> = ProductValue & Omit<Subgraph<Key>, 'criticalEdges'>;

export interface ArbitrageInstance extends Ends {
  rates: WeightList;
  fee?: Fraction;
}

/** What is left of 1 after the fee. */
export function keptShare({fee}: ArbitrageInstance): Rational {
  return new Rational(1n).subtract(fee ?? 0n);
}

export function productAlong(instance: ArbitrageInstance, edges: ArrayLike<number>): Rational {
  const kept = keptShare(instance);
  return productOf(Array.from(edges, edge => entryOf(instance.rates, edge).multiply(kept)));
}

/** The loop is its own proof. */
export const ARBITRAGE: Problem<ArbitrageInstance> = {
  name: 'arbitrage',
  functions: {findArbitrage: ['maximum', 'product']},
  fields: [
    {
      kind: 'edge column',
      key: 'rates',
      option: 'getEdgeRate',
      array: 'rates',
      attribute: 'rate',
      isRequired: true,
      allows: {test: rate => rate >= 0, rule: 'a rate must not be negative.'},
    },
    {kind: 'number', key: 'fee', option: 'fee'},
    {
      kind: 'directions',
      key: 'undirected',
      refusal: {
        cause: 'a trade needs a direction.',
        advice: 'Give each way an edge with its own rate.',
      },
    },
  ],
  settings: [ONE_ALGORITHM],
  complete({fee}, options) {
    if (fee && (fee.numerator < 0n || fee.numerator >= fee.denominator))
      throw invalidOption('fee', options.fee, 'at least 0 and less than 1');
  },
};
