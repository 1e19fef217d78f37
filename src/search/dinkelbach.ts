/**
 * Dinkelbach's method (1967): Newton's method on z(L) = min (cx − L·dx).
 *
 * With cheapest solutions it takes O(log(nCD)) steps for n integer entries up to C and D (Matsui,
 * Saruwatari and Shigeno, 1992).
 */
import type {Search} from './search.js';

/** Returns whether it reached and proved the optimum within `steps` subproblems. */
export function dinkelbach(search: Search, steps = Infinity): boolean {
  for (; steps > 0; steps--) {
    // 1. Take L = cx′ / dx′ from the last solution x′.
    const parameter = search.best;
    // 2. Solve the linear problem with the integer weights (dx′)·c − (cx′)·d.
    const negative = search.findBelow(parameter);
    // 3. If its minimum is 0, x′ is optimal. Otherwise go on from the new solution.
    if (!negative) return true;
  }
  return false;
}
