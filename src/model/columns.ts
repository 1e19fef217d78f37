/** Stores and checks the values of a column, wherever they come from. */
import {exactOption} from '../arguments/options.js';
import {Fault, show} from '../errors.js';
import {setWeight, survey, type WeightList} from '../exact/weight-list.js';
import {doubles} from '../structures/allocate.js';
import type {AnyColumn} from './field.js';

/** Throws a fault whose message is the rest of a sentence about the value. */
export function setEntry(field: AnyColumn, list: WeightList, index: number, value: unknown): void {
  if (field.choices) {
    list.numbers[index] = field.choices.indexOf(value as string);
    if (list.numbers[index] >= 0) return;
    throw new Fault(
      'invalid-weight',
      `is ${show(value)}, but must be ${field.choices.map(show).join(' or ')}.`,
    );
  }
  if (value === Infinity && field.isLimit) list.numbers[index] = value;
  else setWeight(list, index, value);
}

export function constantColumn(field: AnyColumn, value: unknown, length: number): WeightList {
  const first: WeightList = {numbers: doubles(1)};
  setEntry(field, first, 0, value);
  const fractions = first.fractions && new Array(length).fill(first.fractions[0]);
  return {
    numbers: doubles(length).fill(first.numbers[0]),
    fractions,
    survey: length > 0 ? survey(first.numbers) : undefined,
  };
}

/** An option's one weight for all. A double stays one, since a fraction would slow every weight beside it. */
export function constantOption(
  field: AnyColumn,
  name: string,
  given: unknown,
  length: number,
): WeightList {
  if (!(field.isLimit && given === Infinity)) exactOption({[name]: given}, name);
  return constantColumn(field, given, length);
}

export function checkColumn({kind, allows}: AnyColumn, list: WeightList): void {
  const {numbers, fractions} = list;
  const {lowest, whole} = (list.survey ??= survey(numbers));
  if (!allows || (allows.test(lowest) && (!allows.isWhole || (whole && !fractions)))) return;
  const isWhole = (index: number): boolean =>
    numbers[index] === Math.floor(numbers[index]) && (fractions?.[index]?.denominator ?? 1n) === 1n;
  const index = numbers.findIndex(
    (value, at) => !allows.test(value) || (allows.isWhole === true && !isWhole(at)),
  );
  if (index >= 0)
    throw new Fault('invalid-weight', allows.rule, {
      [kind === 'edge column' ? 'edges' : 'nodes']: [index],
    });
}
