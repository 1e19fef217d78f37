/** The oracle for matroids, whose cheapest solution depends only on the order of the weights. */
import {estimateAll} from '../exact/estimates.js';
import {rankQuickly, rankWeights} from '../exact/ranks.js';
import {Weights} from '../exact/weights.js';
import type {Items, Oracle, Proposal} from './oracle.js';
import {doubles, ints} from '../structures/allocate.js';
import {indicesWhere, marks} from '../structures/arrays.js';

/** Finds a solution of least total key, by comparisons alone. */
export type Greedy = (keys: Float64Array) => Items;

export class GreedyOracle implements Oracle {
  private readonly keys: Float64Array;
  private proposal: Items = ints(0);
  /**
   * Whether the last proof needed exact ranks. The next subproblem is then nearly the same, so both
   * runs of the greedy algorithm on doubles would be wasted, and are skipped once.
   */
  private hadTies = false;

  constructor(
    length: number,
    readonly size: number,
    private readonly greedy: Greedy,
  ) {
    this.keys = doubles(length);
  }

  propose(weights: Weights): Proposal {
    const proven = rankQuickly(weights, this.keys);
    if (!proven) estimateAll(weights, this.keys);
    if (proven || !this.hadTies) this.proposal = this.greedy(this.keys);
    return {items: this.proposal, proven};
  }

  /**
   * Raises each chosen item's key by its error bound, and lowers each other item's. If the proposal
   * is still cheapest, it is so under the true weights. Otherwise the items in doubt get exact ranks.
   */
  prove(weights: Weights): Items {
    const {keys, proposal, hadTies} = this;
    this.hadTies = false;
    const chosen = marks(keys.length, proposal);
    let dearestChosen = -Infinity;
    let cheapestOther = Infinity;
    for (let i = 0; i < keys.length; i++) {
      const key = (keys[i] += (2 * chosen[i] - 1) * weights.error(i, keys[i]));
      if (chosen[i] === 0) cheapestOther = Math.min(cheapestOther, key);
      else dearestChosen = Math.max(dearestChosen, key);
    }
    if (dearestChosen < cheapestOther) return proposal;
    if (!hadTies && this.greedy(keys).every(item => chosen[item] === 1)) return proposal;
    this.hadTies = !hadTies;

    // Only keys in [cheapestOther, dearestChosen] are in doubt. Those below stay in, and those above out.
    const open = indicesWhere(
      keys.length,
      i => keys[i] >= cheapestOther && keys[i] <= dearestChosen,
    );
    const {a, b, c, d} = weights;
    const ranks = doubles(open.length);
    rankWeights(new Weights(c.select(open), d.select(open), a, b), ranks);
    for (let i = 0; i < keys.length; i++) keys[i] = chosen[i] === 1 ? -Infinity : Infinity;
    for (let i = 0; i < open.length; i++) keys[open[i]] = ranks[i];
    return (this.proposal = this.greedy(keys));
  }
}
