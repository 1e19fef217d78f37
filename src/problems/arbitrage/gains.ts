/**
 * Bounds on the logarithms of the rates. Prices at the nodes change no loop's product, and where
 * they make the rates nearly 1, logarithms tell apart what the rates' own could not.
 */
import {nearestDouble, SMALLEST_NORMAL, timesPowerOfTwo} from '../../exact/doubles.js';
import {bitLength, gcd, type Fraction} from '../../exact/integers.js';
import {entryOf} from '../../exact/product.js';
import {doubles} from '../../structures/allocate.js';
import {keptShare, type ArbitrageInstance} from './definition.js';

/** 2^−46: a few roundings, and a logarithm that is off by 32 units in its last place. Engines stay within one. */
const LOG_ERROR = 1 / 70368744177664;

/** For some edges, in one unit. Both are 0 only where the gain is. */
export interface Gains {
  low: Float64Array;
  high: Float64Array;
}

/** The fraction times 2^exponent. */
export interface Price extends Fraction {
  exponent: number;
}

export const PAR: Price = {numerator: 1n, denominator: 1n, exponent: 0};

function logOf({numerator, denominator}: Fraction): number {
  const exponent = bitLength(numerator) - bitLength(denominator);
  return Math.log(nearestDouble(numerator, denominator, -exponent)) + exponent * Math.LN2;
}

/** A rate is within 2^−53 of its double, which moves its logarithm by as much. */
export function plainGains(instance: ArbitrageInstance, edges: Int32Array): Gains {
  const {numbers, fractions} = instance.rates;
  const kept = logOf(keptShare(instance));
  const gains = {low: doubles(edges.length), high: doubles(edges.length)};
  edges.forEach((edge, i) => {
    const isDouble = !fractions?.[edge] && numbers[edge] >= SMALLEST_NORMAL;
    const log = isDouble ? Math.log(numbers[edge]) : logOf(entryOf(instance.rates, edge));
    const error = LOG_ERROR * (2 + Math.abs(log) + Math.abs(kept));
    gains.low[i] = log + kept - error;
    gains.high[i] = log + kept + error;
  });
  return gains;
}

/** The price times the rate: exactly if that fits in so many bits, and else to so many. */
export function priceAfter(price: Price, rate: Fraction, bits: number): Price {
  let [numerator, denominator] = [
    price.numerator * rate.numerator,
    price.denominator * rate.denominator,
  ];
  const common = gcd(numerator, denominator);
  [numerator, denominator] = [numerator / common, denominator / common];
  const [above, below] = [numerator, denominator].map(term => Math.max(0, bitLength(term) - bits));
  return {
    numerator: numerator >> BigInt(above),
    denominator: denominator >> BigInt(below),
    exponent: price.exponent + above - below,
  };
}

/** Each edge has the rate r·price(source) / price(target) = 1 + δ, where δ is found exactly and is small. */
export function pricedGains(
  {sources, targets}: ArbitrageInstance,
  edges: Int32Array,
  rateOf: (edge: number) => Fraction,
  prices: Price[],
): Gains {
  const excesses = Array.from(edges, (edge): Fraction => {
    const [rate, from, to] = [rateOf(edge), prices[sources[edge]], prices[targets[edge]]];
    const shift = from.exponent - to.exponent;
    const gives = (rate.numerator * from.numerator * to.denominator) << BigInt(Math.max(shift, 0));
    const takes =
      (rate.denominator * from.denominator * to.numerator) << BigInt(Math.max(-shift, 0));
    return {numerator: gives - takes, denominator: takes};
  });
  // The unit is about the greatest gain, which may be far below the least double.
  const unit = excesses.reduce(
    (most, {numerator, denominator}) =>
      numerator > 0n ? Math.max(most, bitLength(numerator) - bitLength(denominator)) : most,
    -Infinity,
  );
  const gains = {low: doubles(edges.length), high: doubles(edges.length)};
  if (unit === -Infinity) return gains;

  excesses.forEach(({numerator, denominator}, i) => {
    if (numerator === 0n) return;
    const inUnits = nearestDouble(numerator, denominator, -unit);
    const excess = timesPowerOfTwo(inUnits, unit);
    const isSmall = Math.abs(excess) < 0.5;
    const gain = isSmall
      ? inUnits * (excess === 0 ? 1 : Math.log1p(excess) / excess)
      : timesPowerOfTwo(logOf({numerator: numerator + denominator, denominator}), -unit);
    // Beside the greatest gain, a loss that overflows is out of reach, and the last term covers underflow.
    const error = Number.isFinite(gain) ? LOG_ERROR * Math.abs(gain) + 1e-300 : 0;
    gains.low[i] = gain - error;
    gains.high[i] = gain + error;
  });
  return gains;
}
