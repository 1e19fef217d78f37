/**
 * Bisection on the ratio, in O(log(nCD)) steps whichever solutions the oracle picks.
 *
 * The optimum stays in [low, low + width] / scale, as does the best ratio so far. Another ratio
 * differs from the best one by at least 1 / (dx′·max dx), so a narrower interval holds only one.
 */
import {abs, bitLength, compareFractions} from '../exact/integers.js';
import type {Search} from './search.js';

/**
 * The best solution is found long before the interval is that narrow, with long numbers by
 * thousands of steps. So once it has stood for this many, its own ratio is tried as the parameter.
 */
const STALLED_STEPS = 4;

export function bisection(search: Search): void {
  const {c, d} = search.objective;
  const largestDenominator = d.bound();
  // Totals are integers and dx ≥ 1, so no ratio is larger in size than cx can be.
  let width = 2n << BigInt(bitLength(c.bound() + abs(search.best.numerator)));
  let low = -width / 2n;
  let scale = 1n;
  let {best} = search;
  let stalled = 0;

  while (width * search.best.denominator * largestDenominator >= scale) {
    if (width > 1n) width /= 2n;
    else [low, scale] = [2n * low, 2n * scale];
    const middle = {numerator: low + width, denominator: scale};
    if (compareFractions(middle, search.best) <= 0 && !search.findBelow(middle)) low += width;
    if (compareFractions({numerator: low, denominator: scale}, search.best) >= 0) return;

    if (search.best === best && ++stalled === STALLED_STEPS && !search.findBelow(best)) return;
    if (search.best !== best) [best, stalled] = [search.best, 0];
  }
}
