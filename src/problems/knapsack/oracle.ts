/** Answers a subproblem with a cheapest non-empty selection that keeps within the bounds. */
import {exponentAbove} from '../../exact/doubles.js';
import type {Weights} from '../../exact/weights.js';
import type {Items, Oracle, Proposal} from '../../search/oracle.js';
import {doubles} from '../../structures/allocate.js';
import {marks} from '../../structures/arrays.js';
import type {Knapsack} from './knapsack.js';
import {BigRow, cheapestSelection, DoubleRow} from './table.js';

export class KnapsackOracle implements Oracle {
  private readonly rounded: Float64Array;
  private proposal: Items | null = null;
  private unit = 0;

  constructor(private readonly knapsack: Knapsack) {
    this.rounded = doubles(knapsack.sizes.length);
  }

  propose(weights: Weights): Proposal {
    const {rounded, knapsack} = this;
    const bits = 51 - exponentAbove(rounded.length);
    weights.estimate(rounded);
    const exact = weights.integral && exponentAbove(weights.largest) <= bits;
    if (!exact) this.unit = weights.roundUp(rounded, weights.largest, bits);
    this.proposal = cheapestSelection(knapsack, new DoubleRow(rounded, knapsack.top));
    return {items: this.proposal, proven: exact || this.proposal === null};
  }

  prove(weights: Weights): Items | null {
    const {knapsack, proposal} = this;
    const exact = Array.from(knapsack.sizes, (_, item) => weights.integer(item));
    if (proposal && this.survivesRounding(proposal, exact)) return proposal;
    return cheapestSelection(knapsack, new BigRow(exact, knapsack.top));
  }

  /** A proposal that still wins with its own weights rounded up and the rest down is cheapest. */
  private survivesRounding(proposal: Items, exact: bigint[]): boolean {
    const {knapsack} = this;
    const unit = BigInt(this.unit);
    const chosen = marks(exact.length, proposal);
    const biased = Float64Array.from(exact, (weight, item) =>
      Number(chosen[item] === 1 ? -(-weight >> unit) : weight >> unit),
    );
    if (biased.reduce((sum, weight) => sum + Math.abs(weight), 0) > Number.MAX_SAFE_INTEGER)
      return false;
    const weigh = (items: Items): number => items.reduce((sum, item) => sum + biased[item], 0);
    const rival = cheapestSelection(knapsack, new DoubleRow(biased, knapsack.top));
    return rival !== null && weigh(rival) === weigh(proposal);
  }
}
