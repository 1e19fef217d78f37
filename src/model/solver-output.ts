/** What a solver returns, on indices, and the steps towards it that the graph problems share. */
import {toColumn, type Column} from '../exact/column.js';
import {abs, type Fraction} from '../exact/integers.js';
import {ones} from '../exact/weight-list.js';
import type {Weights} from '../exact/weights.js';
import type {Instance} from './instance.js';

/** Exact numbers by index, in the caller's units: values[i] / scale. */
export interface Scaled {
  scale: bigint;
  values: bigint[];
}

export interface Value {
  numerator: Fraction;
  /** Absent where the objective is one weight. */
  denominator?: Fraction;
  iterations: number;
}

/** Plain data, so that a worker can send it. A problem may add fields of its own. */
export interface Outcome<Proof extends object = object> extends Value {
  edges: Int32Array;
  nodes: Int32Array;
  critical?: Int32Array;
  /** Set where a certificate is asked for. */
  proof?: Proof;
}

export function valueOf({numerator, denominator, iterations}: Value): Value {
  return {numerator, denominator, iterations};
}

export function denominatorColumn({numerators, denominators}: Instance): Column {
  return toColumn(denominators ?? ones(numerators.numbers.length));
}

/** Integers on the scale of the weights a·c − b·d, in the units in which those are ±(c − L·d). */
export function inCallerUnits(values: bigint[], {a, c}: Weights): Scaled {
  const {numerator, denominator} = c.unit;
  return {
    scale: abs(a) * denominator,
    values: numerator === 1n ? values : values.map(value => value * numerator),
  };
}
