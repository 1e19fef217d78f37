/**
 * A guess at the optimum ratio, which saves a large problem a subproblem or two: the best ratio
 * that the same share of a small sample can reach when any choice is allowed. It affects speed only.
 */
import type {Fraction} from '../exact/integers.js';
import {doubles, ints} from '../structures/allocate.js';
import {gather, gatherIndices} from '../structures/arrays.js';
import {leastOf} from '../structures/selection.js';
import {Shuffler} from '../structures/shuffler.js';
import type {Objective} from './objective.js';

/** The sample is one item in this many, at most, and so large that this many of it are chosen. */
const SAMPLE_STEP = 64;
const MOST_CHOSEN = 1024;
const LEAST_CHOSEN = 8;
const ROUNDS = 3;

export function firstLevel({c, d}: Objective, size = 0): Fraction | undefined {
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

  // Steps crawl towards a small sum, so the first choice is of the sum that should be small.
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
