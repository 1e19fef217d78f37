/** A knapsack's sizes and bounds as small integers, which is what its table is indexed by. */
import {Fault} from '../../errors.js';
import {toColumn} from '../../exact/column.js';
import {gcd, type Fraction} from '../../exact/integers.js';
import type {WeightList} from '../../exact/weight-list.js';

/** The table has a row an item, and a state for each total size from 0 to `top`. */
const MOST_CELLS = 1_000_000_000;
const MOST_STATES = 10_000_000;

export interface Knapsack {
  /** −1 for an item that cannot fit. */
  sizes: Int32Array;
  /** A selection must end in a state from `least` to `top`. */
  least: number;
  top: number;
  /** Whether `top` also stands for every larger total, as it does without a capacity. */
  saturates: boolean;
}

/** Returns `null` if the bounds alone rule out every selection. */
export function toKnapsack(
  list: WeightList,
  capacity?: Fraction,
  demand?: Fraction,
): Knapsack | null {
  const column = toColumn(list);
  const {unit} = column;
  const integers = Array.from(list.numbers, (_, item) => column.integer(item));
  const inSteps = (bound: Fraction, step: bigint, up: boolean): bigint => {
    const divisor = bound.denominator * unit.numerator * step;
    return (bound.numerator * unit.denominator + (up ? divisor - 1n : 0n)) / divisor;
  };

  const room = capacity && inSteps(capacity, 1n, false);
  const fitting = integers.filter(size => room === undefined || size <= room);
  const step = fitting.reduce(gcd, 0n) || 1n;
  const total = fitting.reduce((sum, size) => sum + size, 0n) / step;
  const least = demand ? inSteps(demand, step, true) : 0n;
  const saturates = room === undefined || room / step >= total;
  const top = saturates ? least : room / step;
  if (fitting.length === 0 || least > total || least > top) return null;

  if (top > MOST_STATES || BigInt(integers.length) * top > MOST_CELLS) {
    const message =
      `the ${saturates ? 'demand' : 'capacity'} is too large. Counted in the greatest common ` +
      `divisor of the sizes, it may be ${MOST_STATES} at most, and ${MOST_CELLS} when multiplied ` +
      'by the number of items. Round the sizes to a coarser unit.';
    throw new Fault('limit-exceeded', message);
  }
  const sizes = Int32Array.from(integers, size => {
    if (room !== undefined && size > room) return -1;
    return Number(size / step < top ? size / step : top);
  });
  return {sizes, least: Number(least), top: Number(top), saturates};
}
