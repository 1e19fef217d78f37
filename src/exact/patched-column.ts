/** A column with other weights at a few indices, made without reading the rest again. */
import {doubles} from '../structures/allocate.js';
import {IntegerColumn, TAME_EXPONENT, type Column} from './column.js';
import {nearestDouble, remainderAfter, timesPowerOfTwo} from './doubles.js';
import {abs, bitLength, LARGEST_SAFE} from './integers.js';
import type {Rational} from './rational.js';
import {survey, type Survey} from './weight-list.js';

/** Indices that share a weight, and the integer of that weight. */
export type Patch = [indices: ArrayLike<number> & Iterable<number>, integer: bigint];

class PatchedColumn implements Column {
  readonly integral = false;
  readonly unit: Rational;
  readonly scale: bigint;
  readonly exponent: number;
  readonly values: Float64Array;
  readonly range: Survey;
  private readonly entries = new Map<number, bigint>();

  constructor(
    private readonly base: Column,
    patches: Patch[],
    private readonly factor: bigint,
  ) {
    this.unit = base.unit.divide(factor);
    const scale = (this.scale = base.scale * factor);
    const sizes = patches.map(([, integer]) =>
      integer === 0n ? -Infinity : bitLength(integer) - bitLength(scale),
    );
    const exponent = (this.exponent = sizes.reduce(
      (most, size) => Math.max(most, size - TAME_EXPONENT),
      base.exponent,
    ));
    const rescaled = (value: number): number => timesPowerOfTwo(value, base.exponent - exponent);
    this.values = exponent === base.exponent ? base.values.slice() : base.values.map(rescaled);
    // The bounds take in the old entries too, which keeps the largest value tame.
    const extremes = [rescaled(base.range.lowest), rescaled(base.range.highest)];
    for (const [indices, integer] of patches) {
      const value = nearestDouble(integer, scale, -exponent);
      extremes.push(value);
      for (const index of indices) {
        this.values[index] = value;
        this.entries.set(index, integer);
      }
    }
    this.range = {...survey(Float64Array.from(extremes)), whole: false};
  }

  integer(index: number): bigint {
    return this.entries.get(index) ?? this.factor * this.base.integer(index);
  }

  residual(index: number): number {
    const {base, exponent, values} = this;
    const integer = this.entries.get(index);
    if (integer === undefined)
      return timesPowerOfTwo(base.residual(index), base.exponent - exponent);
    return values[index] && remainderAfter(values[index], integer, this.scale, -exponent);
  }

  key(index: number): number | bigint {
    const key = this.entries.get(index) ?? this.base.key(index);
    return typeof key === 'number' ? key : this.integer(index);
  }

  sum(indices: Int32Array): bigint {
    return indices.reduce((total, index) => total + this.integer(index), 0n);
  }

  select(indices: Int32Array): Column {
    const patches: Patch[] = [];
    indices.forEach(
      (index, i) => this.entries.has(index) && patches.push([[i], this.integer(index)]),
    );
    return patch(this.base.select(indices), patches, this.factor);
  }
}

/** The unit becomes `factor` times finer, and the patches' integers are in that unit. */
export function patch(base: Column, patches: Patch[], factor = 1n): Column {
  const isSafe =
    base.integral &&
    factor * BigInt(base.range.largest) <= LARGEST_SAFE &&
    patches.every(([, integer]) => abs(integer) <= LARGEST_SAFE);
  if (!isSafe) return new PatchedColumn(base, patches, factor);
  const values = doubles(base.values.length);
  for (let i = 0, times = Number(factor); i < values.length; i++)
    values[i] = times * base.values[i];
  for (const [indices, integer] of patches)
    for (const index of indices) values[index] = Number(integer);
  return new IntegerColumn(values, base.unit.divide(factor));
}
