/**
 * All the solutions of a family, best first. Parts wait in a heap under a bound on their best value,
 * and each is solved only when its bound comes up. Of a solution's branches only the most promising
 * few enter the heap, with one more entry for all the rest.
 */
import {Heap} from 'mnemonist';
import {abs, compareFractions, type Fraction} from '../exact/integers.js';
import {Weights} from '../exact/weights.js';
import type {Outcome} from '../model/outcome.js';
import {cheapest, type Items} from './oracle.js';
import {Part, Rules} from './partition.js';
import type {Best, Program} from './program.js';
import {Restricted} from './restricted.js';

/** Bounds from below on what a cheapest solution of the last subproblem gains in weight, if it must lose an item. */
export interface Detours {
  /** Asked for the branches in order, so the items before stay. It may stop early, at `enough` or more. */
  without(item: number, enough: number): number;
  /** An integer, on the weights' scale, that is no greater than such a bound. */
  toInteger(bound: number): bigint;
}

/** What a problem may know beyond its oracle. */
export interface Shortcuts {
  /** Without these, every branch is solved. `weights` are those that the oracle was given. */
  detours?(solution: Items, weights: Weights): Detours;
  /** Where a solution can contain another: every larger one holds one of these items. */
  extensions?(solution: Items): number[];
}

/** So many branches enter the heap at first. Each time that the rest comes up, as many more enter as already have. */
const FIRST_BRANCHES = 8;

/** In this order at equal bounds, so that a tie solves no more than it must. */
const SOLVED = 0;
const UNSOLVED = 1;
const REST = 2;

interface Entry {
  bound: Fraction;
  kind: number;
  part: Part;
  /** For the rest of a part's branches: the items of those that have entered. */
  entered?: number[];
}

interface Branch {
  item: number;
  bound: Fraction;
}

export class Ranking<O extends Outcome> {
  private readonly heap = new Heap<Entry & {age: number}>(
    (a, b) => compareFractions(a.bound, b.bound) || a.kind - b.kind || a.age - b.age,
  );
  private pushed = 0;
  /** The part that the oracle was last asked about. */
  private last: {part: Part; rules: Rules; best: Best | null; weights?: Weights} | undefined;
  private largestDenominator: bigint | undefined;

  constructor(
    private readonly program: Program<O>,
    private readonly shortcuts: Shortcuts,
  ) {}

  *outcomes(): Generator<O, void> {
    const root = new Part();
    const first = this.solve(root);
    if (first) this.push({bound: first, kind: SOLVED, part: root});
    for (let entry; (entry = this.heap.pop());) {
      const {bound, kind, part, entered = []} = entry;
      if (kind === REST) {
        this.branch(part, bound, entered);
        continue;
      }
      const best = this.solve(part, bound);
      if (!best) continue;
      if (kind === UNSOLVED) this.push({bound: best, kind: SOLVED, part});
      else {
        this.last?.rules.record(part, best.items, this.shortcuts.extensions?.(best.items) ?? []);
        yield this.program.outcomeOf(best, best.iterations);
        // While the oracle is still on this part, bounds come cheap. Solving every branch can wait.
        if (this.shortcuts.detours) this.branch(part, best, []);
        else this.push({bound: best, kind: REST, part});
      }
    }
  }

  private push({bound: {numerator, denominator}, ...entry}: Entry): void {
    this.heap.push({...entry, bound: {numerator, denominator}, age: this.pushed++});
  }

  private solve(part: Part, near?: Fraction): Best | null {
    if (this.last?.part === part) return this.last.best;
    const {family, instance} = this.program;
    const rules = this.rulesOf(part);
    const whole = family.restriction?.oracle ?? family.oracle;
    const oracle = new Restricted(whole, instance.order, rules.required, rules.forbidden);
    const best = this.program.best(oracle, near);
    this.last = {part, rules, best, weights: oracle.weights};
    return best;
  }

  private rulesOf(part: Part): Rules {
    const {objective, family} = this.program;
    return new Rules(objective.c.column.values.length, part, family.restriction?.required);
  }

  private branch(part: Part, near: Fraction, entered: number[]): void {
    const count = Math.max(FIRST_BRANCHES, entered.length);
    const {detours} = this.shortcuts;
    const branches = detours
      ? this.bounded(part, near, new Set(entered), count + 1, detours)
      : this.solved(part, near, new Set(entered));
    for (const {item, bound} of branches.slice(0, count)) {
      this.push({bound, kind: detours ? UNSOLVED : SOLVED, part: new Part(part, item)});
      entered.push(item);
    }
    if (branches.length > count)
      this.push({bound: branches[count].bound, kind: REST, part, entered});
  }

  private rulesAfter(part: Part): Rules {
    const rules = this.rulesOf(part);
    rules.replay(part);
    return rules;
  }

  /** The other branches that have a solution, by their exact values. */
  private solved(part: Part, near: Fraction, skipped: Set<number>): Branch[] {
    const items = this.rulesAfter(part).branches();
    return items
      .flatMap(item => {
        const best = skipped.has(item) ? null : this.solve(new Part(part, item), near);
        return best
          ? {item, bound: {numerator: best.numerator, denominator: best.denominator}}
          : [];
      })
      .sort((a, b) => compareFractions(a.bound, b.bound));
  }

  /** The `count` other branches of least bound. A gain δ in cx − L·dx raises the ratio by δ / dx or more. */
  private bounded(
    part: Part,
    near: Fraction,
    skipped: Set<number>,
    count: number,
    detoursOf: NonNullable<Shortcuts['detours']>,
  ): Branch[] {
    const most = this.mostDenominator();
    const {numerator, denominator, weights} = this.solve(part, near) as Best;
    const rules = this.rulesAfter(part);
    const detours = detoursOf(rules.solution, this.last?.weights as Weights);
    const least: [item: number, gain: number][] = [];
    for (const item of rules.branches()) {
      const enough = skipped.has(item) ? -Infinity : (least[count - 1]?.[1] ?? Infinity);
      const gain = detours.without(item, enough);
      if (!(gain < enough)) continue;
      const at = least.findIndex(([, other]) => gain < other);
      least.splice(at < 0 ? least.length : at, 0, [item, gain]);
      least.length = Math.min(least.length, count);
    }

    const below = abs(weights.a) * most;
    const factor = abs(this.program.objective.c.factor) * denominator;
    return least.map(([item, gain]) => ({
      item,
      bound: {
        numerator: numerator * below + (gain > 0 ? detours.toInteger(gain) * factor : 0n),
        denominator: denominator * below,
      },
    }));
  }

  private mostDenominator(): bigint {
    const {objective, family, isPlain} = this.program;
    if (isPlain) return 1n;
    if (this.largestDenominator === undefined) {
      this.last = undefined;
      const items = cheapest(family.oracle, Weights.of(objective.d.column, -1n));
      this.largestDenominator = objective.d.of(items as Items);
    }
    return this.largestDenominator;
  }
}
