/**
 * How far one edge's numerator may move before another solution is better.
 *
 * Against each rival, the solution loses on one side of the change δ at which the two tie. So this is
 * Newton's method once more: start beyond every such point, and move back to where the rival found
 * there ties, until there is none.
 */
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

interface Totals {
  numerator: Rational;
  denominator: Rational;
}

interface Rival extends Totals {
  items: Items;
}

/** The rivals that set the last so many limits often come close to the next, and save most of its steps. */
const KEPT_RIVALS = 4;

/** The contest between the best solution and its rivals, as one item's numerator changes. */
class Contest {
  constructor(
    private readonly program: Program,
    private readonly own: Totals,
    private readonly item: number,
    private readonly isChosen: boolean,
  ) {}

  /** The last numerator in that direction at which the solution is best. It adds to the `known` rivals. */
  limit(direction: bigint, known: Rival[]): Rational | null {
    const {objective, goal, isPlain} = this.program;
    // To make another edge worse helps no rival, nor to make a chosen one better any of the same denominator.
    const isWorse = direction === signOf(goal);
    if (this.isChosen ? !isWorse && isPlain : isWorse) return null;

    const {c, d} = objective;
    let change = c.inCallerUnits((2n * c.bound() * d.bound() + 1n) * direction * signOf(goal));
    let closest: Rival | undefined;
    for (const rival of known) if (this.beats(rival, change)) change = this.tie((closest = rival));
    for (let rival; (rival = this.rivalAt(change));) change = this.tie((closest = rival));
    if (!closest) return null;
    if (!known.includes(closest) && known.push(closest) > KEPT_RIVALS) known.shift();
    return c.column.unit.multiply(c.column.integer(this.item)).add(change);
  }

  private valueAt({numerator, denominator}: Totals, hasItem: boolean, change: Rational): Rational {
    return (hasItem ? numerator.add(change) : numerator).divide(denominator);
  }

  private beats(rival: Rival, change: Rational): boolean {
    const theirs = this.valueAt(rival, rival.items.includes(this.item), change);
    const order = this.valueAt(this.own, this.isChosen, change).compare(theirs);
    return order === Number(signOf(this.program.goal));
  }

  private tie({numerator, denominator, items}: Rival): Rational {
    const {own} = this;
    const gap = own.numerator.multiply(denominator).subtract(numerator.multiply(own.denominator));
    const [ours, theirs] = [BigInt(this.isChosen), BigInt(items.includes(this.item))];
    return gap.divide(own.denominator.multiply(theirs).subtract(denominator.multiply(ours)));
  }

  private rivalAt(change: Rational): Rival | undefined {
    const {objective, family, goal, isPlain} = this.program;
    const [c, d] = [objective.c.column, objective.d.column];
    const entry = change.divide(c.unit).add(c.integer(this.item));
    const changed = patch(c, [[[this.item], entry.numerator]], entry.denominator);
    const step = this.valueAt(this.own, this.isChosen, change)
      .multiply(d.unit)
      .divide(changed.unit);
    const sign = signOf(goal);
    const weights = isPlain
      ? Weights.of(changed, sign)
      : new Weights(changed, d, sign * step.denominator, sign * step.numerator);

    const ifBetter = (items: Items | null): Rival | undefined => {
      const rival = items && {items, ...objective.totals(objective.evaluate(items))};
      return rival && this.beats(rival, change) ? rival : undefined;
    };
    const {items, proven} = family.oracle.propose(weights);
    return ifBetter(items) ?? (proven ? undefined : ifBetter(family.oracle.prove(weights)));
  }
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
  const known: Rival[] = [];
  return Array.from(edges, (edge, i) => {
    // An edge that is no item lies in no solution.
    if (items[i] < 0) return {edge, lower: null, upper: null};
    const contest = new Contest(program, {numerator, denominator}, items[i], isChosen[edge] === 1);
    return {edge, lower: contest.limit(-1n, known), upper: contest.limit(1n, known)};
  });
}
