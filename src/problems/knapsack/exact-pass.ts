/**
 * The exact pass. A table with enough slack keeps every move of a truly cheapest selection, and few
 * others lead to its end. Those few are weighed in BigInt, from the last item back to the first.
 */
import {BitSet} from 'mnemonist';
import {commonError} from '../../exact/estimates.js';
import {PLAIN_ERROR, type Weights} from '../../exact/weights.js';
import type {Knapsack} from './knapsack.js';
import {EMPTY, Table, type Slack} from './table.js';

/**
 * With u = 2^−53, a sum of n estimates errs by under (n + 16)·u of their sizes' sum, plus n common
 * errors. If it comes to x, and all negative estimates to −N, their sizes add up to x + 2N at most.
 * Two such sums are compared. A rate of 8u, and a third n, leave room for rounding in the test.
 */
function slackFor({sizes}: Knapsack, weights: Weights, estimates: Float64Array): Slack {
  const gains = estimates.reduce((sum, x, item) => (x < 0 && sizes[item] >= 0 ? sum - x : sum), 0);
  const rate = (sizes.length + 16) * PLAIN_ERROR;
  return {rate, floor: 2 * rate * gains + 3 * sizes.length * commonError(weights)};
}

/** For each item and state on the way to an end, whether the cheapest way on takes the item. */
function bestMoves(table: Table, weights: Weights): BitSet {
  const takes = new BitSet(weights.length * table.width);
  // The least weight from each state to an end, by the later items.
  let later = new Map(table.ends().map(state => [state, 0n]));
  for (let item = weights.length - 1; item >= 0; item--) {
    const toGo = new Map<number, bigint>();
    const offer = (from: number, total: bigint, take: boolean): void => {
      const known = toGo.get(from);
      if (known !== undefined && known <= total) return;
      toGo.set(from, total);
      takes.set(item * table.width + from, take);
    };
    let weight: bigint | undefined;
    later.forEach((total, to) => {
      const sources = table.sources(item, to);
      if (sources.length === 0 || table.isClose(item, to)) offer(to, total, false);
      for (const from of sources) offer(from, total + (weight ??= weights.integer(item)), true);
    });
    later = toGo;
  }
  return takes;
}

/** Some selection must be feasible. */
export function exactSelection(
  knapsack: Knapsack,
  weights: Weights,
  estimates: Float64Array,
): Int32Array {
  const table = new Table(knapsack, estimates, slackFor(knapsack, weights, estimates));
  const takes = bestMoves(table, weights);
  const items: number[] = [];
  for (let item = 0, state = EMPTY; item < weights.length; item++) {
    if (!takes.test(item * table.width + state)) continue;
    items.push(item);
    state = table.after(item, state);
  }
  return Int32Array.from(items);
}
