/** The greedy algorithm for a cheapest base of a matroid: a sort and n independence tests. */
import {Fault} from '../../errors.js';
import {rankWeights} from '../../exact/ranks.js';
import type {Weights} from '../../exact/weights.js';
import type {Items} from '../../search/oracle.js';
import {doubles} from '../../structures/allocate.js';
import {identity} from '../../structures/arrays.js';
import {KeySorter} from '../../structures/sort.js';

/** The caller's tests are the costly part, so they are run once, on the exact order. */
export function cheapestBase(
  isIndependent: (items: number[]) => boolean,
): (weights: Weights) => Items | null {
  let rank: number | undefined;
  return weights => {
    const keys = doubles(weights.length);
    rankWeights(weights, keys);
    const items = identity(keys.length);
    new KeySorter().sort(items, keys);

    const base: number[] = [];
    for (const item of items) if (isIndependent([...base, item])) base.push(item);
    rank ??= base.length;
    if (base.length === rank) return rank === 0 ? null : Int32Array.from(base);
    const message =
      `isIndependent does not describe a matroid: it has largest independent sets of ${rank} ` +
      `and of ${base.length} items.`;
    throw new Fault('invalid-oracle', message);
  };
}
