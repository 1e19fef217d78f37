/** What every search method shares: the best solution so far, and the step that improves it. */
import {compareFractions, type Fraction} from '../exact/integers.js';
import type {Weights} from '../exact/weights.js';
import type {Objective, Solution} from './objective.js';
import type {Choice, Oracle} from './oracle.js';

function areSame(a: Choice, b: Choice): boolean {
  if ('amounts' in a || 'amounts' in b) return a === b;
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

export class Search<X extends Choice = Choice> {
  iterations = 0;
  /** Whether each step must take the oracle's exact answer, even if a proposal improves. */
  provesEachStep = false;

  constructor(
    readonly objective: Objective,
    readonly oracle: Oracle<X>,
    public best: Solution<X>,
    /** The weights of the last subproblem. */
    public weights: Weights,
    private readonly report?: (search: Search) => void,
  ) {
    this.count();
  }

  /** Solves the subproblem at `parameter`. True if some ratio lies below it; `best` then does. */
  findBelow(parameter: Fraction): boolean {
    this.weights = this.objective.weightsAt(parameter);
    const {items, proven} = this.oracle.propose(this.weights);
    // A proposal that beats the parameter needs no proof: its exact totals show that it does.
    const improves = this.offer(items, parameter);
    const isSettled = proven || (improves && !this.provesEachStep);
    const found = isSettled ? improves : this.offer(this.oracle.prove(this.weights), parameter);
    this.count();
    return found;
  }

  /** As `findBelow`, but by the proposal alone, so `false` proves nothing. */
  tryBelow(parameter: Fraction): boolean {
    const found = this.offer(
      this.oracle.propose(this.objective.weightsAt(parameter)).items,
      parameter,
    );
    this.count();
    return found;
  }

  private offer(items: X | null, parameter: Fraction): boolean {
    if (items === null) return false;
    // The last step usually finds the best solution again, and totals of long numbers are costly.
    const solution = areSame(items, this.best.items) ? this.best : this.objective.evaluate(items);
    if (compareFractions(solution, this.best) < 0) this.best = solution;
    return compareFractions(solution, parameter) < 0;
  }

  private count(): void {
    this.iterations++;
    this.report?.(this);
  }
}
