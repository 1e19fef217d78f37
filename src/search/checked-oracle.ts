/**
 * An oracle made from the caller's code, which is trusted only as far as it has to be.
 *
 * Every answer must be as cheap as every other one, under its own weights. That is all that the
 * bound on Dinkelbach's steps uses, so the search ends whatever the code does.
 */
import {Fault} from '../errors.js';
import type {Column} from '../exact/column.js';
import type {Weights} from '../exact/weights.js';
import type {Items, Oracle, Proposal} from './oracle.js';

/** A subproblem's factors a and b, with the totals of its answer. */
interface Answer {
  a: bigint;
  b: bigint;
  c: bigint;
  d: bigint;
}

function isBeaten(answer: Answer, by: Answer): boolean {
  return answer.a * (by.c - answer.c) < answer.b * (by.d - answer.d);
}

export class CheckedOracle implements Oracle {
  private readonly answers: Answer[] = [];

  /** `breach` opens the message when the code is caught out. */
  constructor(
    private readonly c: Column,
    private readonly d: Column,
    private readonly solve: (weights: Weights) => Items | null,
    private readonly breach: string,
  ) {}

  propose(weights: Weights): Proposal {
    return {items: this.prove(weights), proven: true};
  }

  prove(weights: Weights): Items | null {
    const items = this.solve(weights);
    if (items === null) {
      if (this.answers.length === 0) return null;
      throw new Fault(
        'invalid-oracle',
        `${this.breach}: it found no solution after it had found one.`,
      );
    }
    // The check of the denominators has d as its only column.
    const [a, b] = weights.c === this.c ? [weights.a, weights.b] : [0n, -weights.a];
    const answer = {a, b, c: this.c.sum(items), d: this.d.sum(items)};
    if (this.answers.some(other => isBeaten(answer, other) || isBeaten(other, answer))) {
      const message = `${this.breach}: one of its solutions was dearer than another that it gave.`;
      throw new Fault('invalid-oracle', message);
    }
    this.answers.push(answer);
    return items;
  }
}
