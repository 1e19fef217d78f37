/**
 * Callers mark bad or obligatory items with one huge constant, and in a sum with it doubles lose the
 * other weights. But any two constants that outweigh all differences between those rank the solutions
 * alike, so a problem with one weight can be solved on a lower one.
 */
import {survey, type WeightList} from '../exact/weight-list.js';
import {doubles} from '../structures/allocate.js';

/** A constant is lowered only where it is this much above what would do. */
const WORTH_LOWERING = 1e4;

/** The list with a lower constant, if it is of that kind. No solution has more than `most` items. */
export function withLowerConstant(list: WeightList, most: number): WeightList | undefined {
  if (list.fractions) return undefined;
  const {numbers} = list;
  const range = (list.survey ??= survey(numbers));
  const constant = range.highest < range.largest ? range.lowest : range.highest;
  // Two solutions' other weights differ by 2·most·largest at most. Twice that covers rounding.
  const limit = range.largest / (4 * most * WORTH_LOWERING);
  let largest = 0;
  for (let i = 0; i < numbers.length && largest <= limit; i++) {
    if (numbers[i] !== constant) largest = Math.max(largest, Math.abs(numbers[i]));
  }
  if (largest === 0 || largest > limit) return undefined;
  // A power of ten keeps short decimals short.
  const lower = Math.sign(constant) * Number(`1e${Math.ceil(Math.log10(4 * most * largest))}`);
  const out = doubles(numbers.length);
  for (let i = 0; i < out.length; i++) out[i] = numbers[i] === constant ? lower : numbers[i];
  const [lowest, highest] = constant < 0 ? [lower, range.highest] : [range.lowest, lower];
  return {numbers: out, survey: {lowest, highest, largest: Math.abs(lower), whole: range.whole}};
}
