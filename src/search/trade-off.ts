/**
 * The corners of the lower convex hull of all (dx, cx), which are the pieces of z(L) = min (cx − L·dx).
 *
 * Eisner and Severance (1976): take for L the slope between two corners. A cheapest solution then lies
 * below their segment, and gives a corner between them, or else the two are neighbours.
 */
import type {Fraction} from '../exact/integers.js';
import type {Outcome} from '../model/outcome.js';
import type {Solution} from './objective.js';
import {cheapest, type Items} from './oracle.js';
import type {Program} from './program.js';

interface Corner extends Solution {
  /** Whether the next corner is known to be its neighbour. */
  isClosed?: boolean;
}

export interface Curve<O> {
  points: O[];
  complete: boolean;
}

/** The open segment that spans the most dx, so that a curve that is cut short is evenly spread. */
function widestOpen(corners: Corner[]): number {
  let [widest, width] = [-1, 0n];
  for (let i = 0; i + 1 < corners.length; i++) {
    const own = corners[i + 1].denominator - corners[i].denominator;
    if (!corners[i].isClosed && own > width) [widest, width] = [i, own];
  }
  return widest;
}

/** The curve through a solution of the best ratio, with at most `limit` points, which is 3 or more. */
export function tradeOffCurve<O extends Outcome>(
  program: Program<O>,
  best: Fraction,
  limit: number,
): Curve<O> {
  const {objective, family} = program;
  let iterations = 0;
  const cheapestAt = (parameter: Fraction): Solution => {
    iterations++;
    return objective.evaluate(cheapest(family.oracle, objective.weightsAt(parameter)) as Items);
  };
  // A cheapest solution may lie inside a side of the hull. At L + ε only that side's last corner is cheapest.
  const fine = 2n * objective.d.bound() + 1n;
  const cornerAt = ({numerator, denominator}: Fraction): Corner =>
    cheapestAt({numerator: numerator * fine + 1n, denominator: denominator * fine});

  const steep = 2n * objective.c.bound() + 1n;
  const corners = [
    cheapestAt({numerator: -steep, denominator: 1n}),
    cornerAt(best),
    cheapestAt({numerator: steep, denominator: 1n}),
  ].filter((corner, i, all): corner is Corner => corner.denominator !== all[i - 1]?.denominator);

  let at = widestOpen(corners);
  for (; at >= 0; at = widestOpen(corners)) {
    const [left, right] = [corners[at], corners[at + 1]];
    const slope = {
      numerator: right.numerator - left.numerator,
      denominator: right.denominator - left.denominator,
    };
    const weightOf = ({numerator, denominator}: Fraction): bigint =>
      slope.denominator * numerator - slope.numerator * denominator;
    if (weightOf(cheapestAt(slope)) === weightOf(left)) left.isClosed = true;
    else if (corners.length < limit) corners.splice(at + 1, 0, cornerAt(slope));
    else break;
  }
  return {points: corners.map(corner => program.outcomeOf(corner, iterations)), complete: at < 0};
}
