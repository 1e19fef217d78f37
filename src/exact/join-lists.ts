import type {Fraction} from './integers.js';
import {survey, type WeightList} from './weight-list.js';
import {doubles} from '../structures/allocate.js';

/** One list after the other. */
export function joinLists(first: WeightList, second: WeightList): WeightList {
  const {length} = first.numbers;
  const numbers = doubles(length + second.numbers.length);
  numbers.set(first.numbers);
  numbers.set(second.numbers, length);
  if (first.fractions || second.fractions) {
    const at = (i: number): Fraction | undefined =>
      i < length ? first.fractions?.[i] : second.fractions?.[i - length];
    return {numbers, fractions: Array.from(numbers, (_, i) => at(i))};
  }
  if (!first.survey || length === 0 || length === numbers.length) return {numbers};
  const [a, b] = [first.survey, survey(second.numbers)];
  const lowest = Math.min(a.lowest, b.lowest);
  const highest = Math.max(a.highest, b.highest);
  const largest = Math.max(a.largest, b.largest);
  return {numbers, survey: {lowest, highest, largest, whole: a.whole && b.whole}};
}
