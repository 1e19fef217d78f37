/** The oracle for matroids, whose cheapest solution depends only on the order of the weights. */
import {rankWeights} from '../exact/ranks.js';
import type {Weights} from '../exact/weights.js';
import type {Items, Oracle, Proposal} from '../search/oracle.js';
import {doubles, ints} from '../structures/allocate.js';
import {marks} from '../structures/arrays.js';

/** Finds a solution of least total key, by comparisons alone. */
export type Greedy = (keys: Float64Array) => Items;

export class GreedyOracle implements Oracle {
  private readonly keys: Float64Array;
  private proposal: Items = ints(0);

  constructor(
    length: number,
    readonly size: number,
    private readonly greedy: Greedy,
  ) {
    this.keys = doubles(length);
  }

  propose(weights: Weights): Proposal {
    weights.estimate(this.keys);
    this.proposal = this.greedy(this.keys);
    return {items: this.proposal, proven: weights.integral};
  }

  /** A proposal that still wins when every error is counted against it is truly cheapest. */
  prove(weights: Weights): Items {
    const {keys, proposal} = this;
    const chosen = marks(keys.length, proposal);
    for (let i = 0; i < keys.length; i++)
      keys[i] += (2 * chosen[i] - 1) * weights.error(i, keys[i]);
    if (this.greedy(keys).every(item => chosen[item] === 1)) return proposal;

    rankWeights(weights, keys);
    return this.greedy(keys);
  }
}
