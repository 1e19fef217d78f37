/**
 * Dinkelbach's steps, with leaps on the ratio's exponent where they crawl.
 *
 * If the weights span hundreds of orders of magnitude, so may the way to the optimum, and a step
 * gains only a few bits of it. A leap tries the parameter halfway, by exponent, to the best conceivable
 * ratio. It lands there, or else overshoots, and then the cheapest solution is usually close to the
 * optimum. Leaps affect speed only, and number O(log log(nCD)).
 */
import {bitLength, compareIntegers, type Fraction} from '../exact/integers.js';
import {smallestSize} from '../exact/weight-list.js';
import {termSize} from '../exact/weights.js';
import {dinkelbach} from './dinkelbach.js';
import type {Objective} from './objective.js';
import type {Search} from './search.js';

/** A search crawls once so many steps in a row have each moved the ratio by a few bits or more. */
const CRAWLING_STEPS = 2;
const FEW_BITS = 2;

/** Steps cover this many bits about as quickly as leaps would. */
const SHORTEST_LEAP = 24;

/** About log₂ of a ratio's size, with the ratio's sign: on either side of 0, it falls as they do. */
function heightOf({numerator, denominator}: Fraction): number {
  return compareIntegers(numerator, 0n) * (bitLength(numerator) - bitLength(denominator));
}

function parameterAt(height: number, sign: number): Fraction {
  const exponent = sign * height;
  return {
    numerator: BigInt(sign) << BigInt(Math.max(exponent, 0)),
    denominator: 1n << BigInt(Math.max(-exponent, 0)),
  };
}

/**
 * About the least height of a ratio of that sign. A positive ratio falls as cx shrinks, and a
 * negative one as dx does. Safe integers span too few bits for a leap.
 */
function floorOf({c, d}: Objective, sign: number): number {
  const [{factor, column}, other] = sign < 0 ? [d, c] : [c, d];
  if (sign === 0 || column.integral) return Infinity;
  const smallest = smallestSize(column.values, column.range);
  return termSize(factor, column, smallest) - termSize(other.factor, other.column);
}

/** Returns whether it reached and proved the optimum within `steps` of Dinkelbach's own. */
export function withLeaps(search: Search, steps: number): boolean {
  let sign = 0;
  let floor = Infinity;

  const leap = (): boolean => {
    const side = compareIntegers(search.best.numerator, 0n);
    if (side !== sign) floor = floorOf(search.objective, (sign = side));
    const height = heightOf(search.best);
    if (height - floor < SHORTEST_LEAP) return false;
    const middle = (height + floor) >> 1;
    const landed = search.tryBelow(parameterAt(middle, sign));
    if (!landed) floor = middle;
    return landed;
  };

  for (let crawled = 0; steps > 0; steps--) {
    if (crawled >= CRAWLING_STEPS) while (leap());
    const before = search.best;
    if (dinkelbach(search, 1)) return true;
    crawled = heightOf(before) - heightOf(search.best) >= FEW_BITS ? crawled + 1 : 0;
  }
  return false;
}
