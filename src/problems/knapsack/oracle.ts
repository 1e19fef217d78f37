/** Answers a subproblem with a cheapest non-empty selection that keeps within the bounds. */
import {estimateAll} from '../../exact/estimates.js';
import type {Weights} from '../../exact/weights.js';
import type {Items, Oracle, Proposal} from '../../search/oracle.js';
import {doubles} from '../../structures/allocate.js';
import {exactSelection} from './exact-pass.js';
import type {Knapsack} from './knapsack.js';
import {Table} from './table.js';

export class KnapsackOracle implements Oracle {
  private readonly estimates: Float64Array;

  constructor(private readonly knapsack: Knapsack) {
    this.estimates = doubles(knapsack.sizes.length);
  }

  propose(weights: Weights): Proposal {
    estimateAll(weights, this.estimates);
    const items = new Table(this.knapsack, this.estimates).selection();
    const isExact = weights.integral && weights.largest * weights.length <= Number.MAX_SAFE_INTEGER;
    return {items, proven: isExact || items === null};
  }

  prove(weights: Weights): Items {
    return exactSelection(this.knapsack, weights, this.estimates);
  }
}
