/** A subproblem's weights as the doubles that the kernels take, with a bound on their errors. */
import {UNDERFLOW_ERROR, type Weights} from '../../exact/weights.js';
import {doubles} from '../../structures/allocate.js';
import type {Costs, Market} from './market.js';

export interface Estimates extends Costs {
  /** A cost x errs by at most 2·PLAIN_ERROR·|x| plus this. */
  readonly error: number;
}

export function withReserve(
  market: Market,
  cost: Float64Array,
  integral: boolean,
  error: number,
): Estimates {
  const {size, nothing, goods, square} = market;
  const reserve = cost.length > size && !square ? doubles(nothing + 1) : undefined;
  for (let i = 0; reserve && i < goods.length; i++) reserve[goods[i]] = -cost[size + goods[i]];
  return {cost, reserve, integral, error};
}

function negated(values: Float64Array): Float64Array {
  const out = doubles(values.length);
  for (let i = 0; i < out.length; i++) out[i] = -values[i];
  return out;
}

/** For b = 0: the column's own values, which are right to 2^−53 of their size or to 2^−1074. */
export function plainCosts(market: Market, {a, c}: Weights): Estimates {
  return withReserve(market, a < 0n ? negated(c.values) : c.values, c.integral, UNDERFLOW_ERROR);
}
