/** Turns estimates into integers that are never below the weights. */
import {exponentAbove, timesPowerOfTwo} from './doubles.js';
import type {Weights} from './weights.js';

/** Costs are cut off here, beyond the reach of any path that a kernel follows. */
const COST_CEILING = 4503599627370496;

/** value·factor rounded up, also where the product underflows, and cut off at COST_CEILING. */
export function ceiling(value: number, factor: number): number {
  const rounded = Math.ceil(value * factor);
  return rounded > COST_CEILING ? COST_CEILING : rounded === 0 && value > 0 ? 1 : rounded;
}

function roundAllUp(estimates: Float64Array, error: number, factor: number): void {
  for (let i = 0, {length} = estimates; i < length; i++) {
    const rounded = Math.floor((estimates[i] + error) * factor) + 1;
    estimates[i] = rounded < COST_CEILING ? rounded : COST_CEILING;
  }
}

/**
 * Replaces estimates by integers that bound the weights from above in units of 2^k, and returns
 * k ≥ 0. An estimate as large as `size` becomes at most 2^bits in size. None exceeds 2^52, where
 * weights too large to matter are cut off.
 */
export function roundUp(
  weights: Weights,
  estimates: Float64Array,
  size: number,
  bits: number,
): number {
  const {shift} = weights;
  const unitFor = (largest: number): number =>
    Math.max(0, shift + Math.max(exponentAbove(largest), -900) - bits);
  const worst = weights.errorAt(weights.largestMagnitude(), weights.largest);
  let unit = unitFor(size);
  let factor = timesPowerOfTwo(1, shift - unit);
  if (worst * factor <= 0.25) {
    roundAllUp(estimates, worst, factor);
    return unit;
  }

  // A few large weights must not blur the small ones, so each is bounded with its own error. One
  // that its error swamps may truly be that large, and the unit must be able to express it.
  for (let i = 0; i < estimates.length; i++) {
    const error = weights.error(i, estimates[i]);
    if (error > Math.abs(estimates[i]) && error > Math.abs(size)) size = error;
    estimates[i] += error;
  }
  unit = unitFor(size);
  factor = timesPowerOfTwo(1, shift - unit);
  for (let i = 0; i < estimates.length; i++) estimates[i] = ceiling(estimates[i], factor);
  return unit;
}
