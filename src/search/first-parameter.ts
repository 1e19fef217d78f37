/**
 * A guess at the optimum ratio, which saves a large problem a subproblem or two. It affects speed only.
 *
 * Where a solution takes k of n items and mostly the cheapest, its ratio is near that of the best k
 * items chosen freely. That in turn is near the ratio of the best k·s/n items in a sample of s, which
 * a few of Dinkelbach's steps find in doubles.
 */
import type {Fraction} from '../exact/integers.js';
import {doubles, ints} from '../structures/allocate.js';
import {gather, gatherIndices} from '../structures/arrays.js';
import {leastOf} from '../structures/selection.js';
import {Shuffler} from '../structures/shuffler.js';
import type {Objective} from './objective.js';

/** n / s is at least this, so that the guess costs little beside one subproblem. */
const SAMPLE_STEP = 64;
/** Bounds on k·s/n. With fewer items the guess is noise, and more would not sharpen it. */
const MOST_CHOSEN = 1024;
const LEAST_CHOSEN = 8;
const ROUNDS = 3;

export function firstParameter({c, d}: Objective, size = 0): Fraction | undefined {
  const {length} = c.column.values;
  const chosen = Math.min(MOST_CHOSEN, Math.floor(size / SAMPLE_STEP));
  if (chosen < LEAST_CHOSEN || size >= length || d.column.range.lowest <= 0) return undefined;

  const shuffler = new Shuffler();
  const sample = ints(Math.floor((chosen * length) / size)).map(() => shuffler.below(length));
  const numerators = gather(c.column.values, sample);
  const denominators = gather(d.column.values, sample);
  const sign = c.factor < 0n ? -1 : 1;
  const pick = leastOf(sample.length, chosen);
  const keys = doubles(sample.length);
  const total = (values: Float64Array): number => picked.reduce((sum, i) => sum + values[i], 0);

  // A positive ratio is least where cx is small, and a negative one where dx is. Steps approach a
  // small sum slowly, so the first choice minimises that sum.
  const {lowest, highest} = c.column.range;
  const isNegative = sign < 0 ? lowest >= 0 : highest <= 0;
  let picked = pick(isNegative ? denominators : numerators.map(value => sign * value));
  for (let round = 0; round < ROUNDS; round++) {
    const ratio = total(numerators) / total(denominators);
    for (let i = 0; i < keys.length; i++)
      keys[i] = sign * (numerators[i] - ratio * denominators[i]);
    if (Number.isFinite(ratio)) picked = pick(keys);
  }
  const items = gatherIndices(sample, picked);
  return {numerator: c.factor * c.column.sum(items), denominator: d.factor * d.column.sum(items)};
}
