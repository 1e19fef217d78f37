/** A subproblem's weights as the doubles that the kernels take, with a bound on their errors. */
import type {Column} from '../../exact/column.js';
import {UNDERFLOW_ERROR, type Weights} from '../../exact/weights.js';
import {doubles} from '../../structures/allocate.js';
import type {Costs, Market} from './market.js';

export interface Estimates extends Costs {
  /** A cost x errs by at most 2·PLAIN_ERROR·|x| plus this. */
  readonly error: number;
}

/** A constant is lowered only where it is this much above what would do. */
const WORTH_LOWERING = 1024;

/**
 * Callers mark bad pairs with one huge constant, and in a sum with it the other weights would be
 * lost. But any two constants that outweigh all differences between those rank the solutions alike.
 * Returns the lowest such constant, or Infinity if the weights are not of this kind.
 */
function ceilingOf(column: Column, sign: number, order: number): number {
  const {values, range} = column;
  const constant = sign > 0 ? range.highest : range.lowest;
  // A solution has `order` items at most. The factor 4 is twice what it must be, to cover rounding.
  const limit = (sign * constant) / (4 * order * WORTH_LOWERING);
  let largest = 0;
  // Only doubles are sure to be the same weight where their values are the same.
  for (let i = 0; i < values.length; i++) {
    if (values[i] !== constant) {
      largest = Math.max(largest, Math.abs(values[i]));
      if (largest > limit) return Infinity;
    } else if (typeof column.key(i) === 'bigint') return Infinity;
  }
  return largest > 0 ? 4 * order * largest : Infinity;
}

function fillSigned(out: Float64Array, values: Float64Array, sign: number, ceiling: number): void {
  for (let i = 0; i < out.length; i++) {
    const value = sign * values[i];
    out[i] = value < ceiling ? value : ceiling;
  }
}

export class Estimator {
  private buffer: Float64Array | undefined;

  constructor(private readonly market: Market) {}

  /** Valid until the next call. With b = 0, costs are on the scale of the column's own values. */
  estimate(weights: Weights): Estimates {
    const {c, a, b} = weights;
    if (b !== 0n) {
      const cost = (this.buffer ??= doubles(weights.length));
      weights.estimate(cost);
      return this.withReserve(cost, weights.integral, weights.commonError());
    }
    const sign = a < 0n ? -1 : 1;
    const ceiling = ceilingOf(c, sign, this.market.nothing);
    let cost = c.values;
    if (sign < 0 || ceiling < Infinity) {
      fillSigned((cost = this.buffer ??= doubles(weights.length)), c.values, sign, ceiling);
    }
    // A column's values are right to 2^−53 of their size or to 2^−1074.
    return this.withReserve(cost, c.integral, UNDERFLOW_ERROR);
  }

  private withReserve(cost: Float64Array, integral: boolean, error: number): Estimates {
    const {size, nothing, goods, square} = this.market;
    const reserve = cost.length > size && !square ? doubles(nothing + 1) : undefined;
    for (let i = 0; reserve && i < goods.length; i++) reserve[goods[i]] = -cost[size + goods[i]];
    return {cost, reserve, integral, error};
  }
}
