/**
 * An oracle for those solutions of a family that hold some items and lack others.
 *
 * The family stays as it is. Each required item gets a numerator so low, and each forbidden one so
 * high, that it outweighs all else. If the cheapest solution breaks a rule even so, every one does.
 */
import {bitLength, type Fraction} from '../exact/integers.js';
import {patch} from '../exact/patched-column.js';
import {termSize, Weights} from '../exact/weights.js';
import {marks} from '../structures/arrays.js';
import type {Items, Oracle, Proposal} from './oracle.js';

export class Restricted implements Oracle {
  readonly size: number | undefined;
  /** What the inner oracle was given for the last subproblem. */
  weights!: Weights;
  private given: Weights | undefined;
  private high = 0n;

  /** No solution has more than `most` items. */
  constructor(
    readonly oracle: Oracle,
    private readonly most: number,
    readonly required: Items,
    private readonly forbidden: Items = required.subarray(0, 0),
  ) {
    this.size = oracle.size;
  }

  propose(weights: Weights): Proposal {
    const {a, b, c, d} = weights;
    // Two solutions differ by under 2·most weights, each of two terms. This is the excess over |a| in bits.
    const largest = Math.max(termSize(a, c), termSize(b, d), 0);
    const bits = Math.max(0, largest + bitLength(BigInt(this.most)) + 3 - bitLength(a));
    const high = (a < 0n ? -1n : 1n) << BigInt(bits);
    // Oracles start warm on a column that they know.
    const isKnown = this.given?.c === c && this.high / high >= 1n;
    if (!isKnown) this.high = 4n * high;
    const column = isKnown
      ? this.weights.c
      : patch(c, [
          [this.required, -this.high],
          [this.forbidden, this.high],
        ]);
    this.given = weights;
    this.weights = new Weights(column, d, a, b);

    const {items, proven} = this.oracle.propose(this.weights);
    if (this.allowed(items)) return {items, proven};
    return {items: proven ? null : this.prove(), proven: true};
  }

  prove(): Items | null {
    return this.allowed(this.oracle.prove(this.weights));
  }

  /** The numerator that the required items had in the last subproblem, in the caller's units. */
  standIn(): Fraction {
    return this.weights.c.unit.multiply(-this.high);
  }

  private allowed(items: Items | null): Items | null {
    if (!items) return null;
    const has = marks(this.weights.length, items);
    return this.required.every(item => has[item]) && !this.forbidden.some(item => has[item])
      ? items
      : null;
  }
}
