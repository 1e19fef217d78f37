/**
 * How far one edge's numerator may move before another solution is better.
 *
 * Against each rival, the solution loses on one side of the change δ at which the two tie. So this is
 * Newton's method once more: start beyond every such point, and move back to where the rival found
 * there ties, until there is none.
 */
import type {Fraction} from '../exact/integers.js';
import {patch} from '../exact/patched-column.js';
import {Rational, toRational} from '../exact/rational.js';
import {Weights} from '../exact/weights.js';
import type {Outcome} from '../model/outcome.js';
import {marks} from '../structures/arrays.js';
import {itemsOf} from './family.js';
import {signOf} from './optimize.js';
import type {Items} from './oracle.js';
import type {Program} from './program.js';

export interface EdgeRange<Key = string> {
  /** The edge that this range is for. */
  edge: Key;
  /** The least numerator, or only weight, at which the solution stays optimal, or `null` for no limit. */
  lower: Rational | null;
  /** The greatest, or `null` for no limit. */
  upper: Rational | null;
}

/** A solution's totals in the caller's units, and how often it holds the edge. */
interface Line {
  numerator: Rational;
  denominator: Rational;
  count: bigint;
}

const valueAt = ({numerator, denominator, count}: Line, change: Rational): Rational =>
  numerator.add(change.multiply(count)).divide(denominator);

function tie(a: Line, b: Line): Rational {
  const gap = a.numerator.multiply(b.denominator).subtract(b.numerator.multiply(a.denominator));
  return gap.divide(a.denominator.multiply(b.count).subtract(b.denominator.multiply(a.count)));
}

/** A solution that beats `own` once the item's numerator has changed by so much. */
function rivalAt(program: Program, own: Line, item: number, change: Rational): Line | undefined {
  const {objective, family, goal} = program;
  const [c, d] = [objective.c.column, objective.d.column];
  const entry = change.divide(c.unit).add(c.integer(item));
  const changed = patch(c, [[[item], entry.numerator]], entry.denominator);
  const value = valueAt(own, change);
  const step: Fraction = value.multiply(d.unit).divide(changed.unit);
  const sign = signOf(goal);
  const weights = program.isPlain
    ? Weights.of(changed, sign)
    : new Weights(changed, d, sign * step.denominator, sign * step.numerator);

  const ifBetter = (items: Items | null): Line | undefined => {
    if (!items) return undefined;
    const line = {
      ...objective.totals(objective.evaluate(items)),
      count: BigInt(items.includes(item)),
    };
    return value.compare(valueAt(line, change)) === Number(sign) ? line : undefined;
  };
  const {items, proven} = family.oracle.propose(weights);
  return ifBetter(items) ?? (proven ? undefined : ifBetter(family.oracle.prove(weights)));
}

function limitOf(program: Program, own: Line, item: number, direction: bigint): Rational | null {
  // To make a chosen edge better helps no rival that has the same denominator, nor to make another worse any.
  const isWorse = direction === signOf(program.goal);
  if (own.count === 0n ? isWorse : !isWorse && program.isPlain) return null;

  const {c, d} = program.objective;
  const beyond = c.inCallerUnits(2n * c.bound() * d.bound() + 1n);
  let change = beyond.multiply(direction * signOf(program.goal));
  let rival = rivalAt(program, own, item, change);
  if (!rival) return null;
  while (rival) rival = rivalAt(program, own, item, (change = tie(own, rival)));
  return c.column.unit.multiply(c.column.integer(item)).add(change);
}

/** `outcome` is a best solution of the program. */
export function rangesOf(
  program: Program,
  outcome: Outcome,
  edges: Int32Array,
): EdgeRange<number>[] {
  const isChosen = marks(program.instance.size, outcome.edges);
  const numerator = toRational(outcome.numerator);
  const denominator = outcome.denominator ? toRational(outcome.denominator) : new Rational(1n);
  const items = itemsOf(program.family, program.instance, edges);
  return Array.from(edges, (edge, i) => {
    const own = {numerator, denominator, count: BigInt(isChosen[edge])};
    // An edge that is no item lies in no solution.
    const [lower, upper] = [-1n, 1n].map(direction =>
      items[i] < 0 ? null : limitOf(program, own, items[i], direction),
    );
    return {edge, lower, upper};
  });
}
