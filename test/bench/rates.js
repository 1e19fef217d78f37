/** Tables of exchange rates that come from one list of prices, so that every loop is nearly fair. */
import {randomSource} from '../support/random.js';
import {edges} from './instances.js';

/** Two last bits, which is more than rounding a quotient and printing it can add. */
const SHAVED = 1 - 2 ** -51;

/** Each `rate` takes two whole prices, and how far apart they are in the list. */
export const PRICE_TABLES = {
  'rounded quotients': {rate: (a, b) => a / b, gains: true},
  'quotients less two last bits': {rate: (a, b) => SHAVED * (a / b), gains: false},
  'exact fractions': {rate: (a, b) => `${a}/${b}`, gains: false},
  'fair neighbours only': {
    rate: (a, b, gap) => (gap === 1 ? SHAVED : 0.999) * (a / b),
    gains: false,
  },
};

export function priceTable(order, rate, seed) {
  const {integer} = randomSource(seed);
  const prices = Array.from({length: order}, () => integer(1e6, 1e9));
  const {sources, targets} = edges(order * order, cell => [Math.floor(cell / order), cell % order]);
  const rates = Array.from(sources, (from, edge) => {
    const to = targets[edge];
    return from === to ? 1 : rate(prices[from], prices[to], Math.abs(from - to));
  });
  return {order, sources, targets, rates};
}
