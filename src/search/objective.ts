/**
 * The ratio to optimise, brought to one form: minimise cx / dx over integers. Offsets, the
 * weights' scales and the sense all end here, and no search knows of them.
 */
import type {Column} from '../exact/column.js';
import {exponentAbove} from '../exact/doubles.js';
import {abs, gcd, type Fraction} from '../exact/integers.js';
import {Rational} from '../exact/rational.js';
import {Weights} from '../exact/weights.js';
import type {Choice, Items} from './oracle.js';

/** A solution with its integer totals, cx as `numerator` and dx as `denominator`. */
export interface Solution<X extends Choice = Items> extends Fraction {
  readonly items: X;
}

/** What an amount of 1 stands for, and the greatest amount of any item. */
export interface AmountScale {
  unit: Rational;
  most: bigint;
}

/** One of the two sums, as the integer factor·Σ column + constant. */
export class Sum {
  readonly factor: bigint;
  private readonly constant: bigint;
  /** What a total of 1 in the column stands for. */
  private readonly unit: Rational;

  constructor(
    readonly column: Column,
    offset: Fraction,
    sign: bigint,
    private readonly amounts?: AmountScale,
  ) {
    const unit = (this.unit = amounts ? column.unit.multiply(amounts.unit) : column.unit);
    const numerator = offset.numerator * unit.denominator;
    const denominator = offset.denominator * unit.numerator;
    const common = gcd(numerator, denominator);
    this.factor = (sign * denominator) / common;
    this.constant = (sign * numerator) / common;
  }

  of(choice: Choice): bigint {
    const {column} = this;
    const total =
      'amounts' in choice
        ? choice.amounts.reduce(
            (sum, amount, i) => sum + amount * column.integer(choice.items[i]),
            0n,
          )
        : column.sum(choice);
    return this.factor * total + this.constant;
  }

  /** No solution's total is larger in size. */
  bound(): bigint {
    const {scale, exponent, range, values} = this.column;
    const largest = scale << BigInt(exponent + exponentAbove(range.largest));
    const count = BigInt(values.length) * (this.amounts?.most ?? 1n);
    return abs(this.factor) * count * (largest + 1n) + abs(this.constant);
  }

  /** Whether every solution with at least one item has a positive total, on the face of it. */
  isPlainlyPositive(): boolean {
    return this.column.range.lowest > 0 && this.constant >= 0n;
  }

  inCallerUnits(total: bigint): Rational {
    const {unit} = this;
    return new Rational(total * unit.numerator, this.factor * unit.denominator);
  }
}

export class Objective {
  constructor(
    readonly c: Sum,
    readonly d: Sum,
  ) {}

  evaluate<X extends Choice>(items: X): Solution<X> {
    return {items, numerator: this.c.of(items), denominator: this.d.of(items)};
  }

  /** For the parameter L = p / q, the integer weights q·c − p·d, less any factor that q and p share. */
  weightsAt({numerator: p, denominator: q}: Fraction): Weights {
    const a = q * this.c.factor;
    const b = p * this.d.factor;
    const common = gcd(a, b);
    return new Weights(this.c.column, this.d.column, a / common, b / common);
  }

  totals({numerator, denominator}: Fraction): {numerator: Rational; denominator: Rational} {
    return {
      numerator: this.c.inCallerUnits(numerator),
      denominator: this.d.inCallerUnits(denominator),
    };
  }
}
