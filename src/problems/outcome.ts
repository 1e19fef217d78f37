/** A solver's answer on indices, and the steps towards it that the graph problems share. */
import {toColumn, type Column} from '../exact/column.js';
import {abs, type Fraction} from '../exact/integers.js';
import {ones} from '../exact/weight-list.js';
import type {Weights} from '../exact/weights.js';
import type {Instance} from '../input/instance.js';
import type {Task} from '../input/tasks.js';
import type {Goal, Optimum} from '../search/optimize.js';

export type GraphGoal = Goal & Task;

/** Exact numbers by index, in the caller's units: values[i] / scale. */
export interface Scaled {
  scale: bigint;
  values: bigint[];
}

export interface Proof {
  potentials?: Scaled;
  denominatorPotentials?: Scaled;
  cover?: Int32Array;
  shares?: Scaled;
}

/** Plain data, so that a worker can send it. */
export interface Outcome {
  numerator: Fraction;
  denominator?: Fraction;
  iterations: number;
  edges: Int32Array;
  /** For a matching, the two ends of each edge in turn. */
  nodes: Int32Array;
  critical?: Int32Array;
  proof?: Proof;
}

export function valueOf(
  optimum: Optimum,
): Pick<Outcome, 'numerator' | 'denominator' | 'iterations'> {
  const {numerator, denominator, iterations} = optimum;
  return {numerator, denominator, iterations};
}

export function denominatorColumn({denominators, sources}: Instance): Column {
  return toColumn(denominators ?? ones(sources.length));
}

/** Integers on the scale of the weights a·c − b·d, in the units in which those are ±(c − L·d). */
export function inCallerUnits(values: bigint[], {a, c}: Weights): Scaled {
  const {numerator, denominator} = c.unit;
  return {
    scale: abs(a) * denominator,
    values: numerator === 1n ? values : values.map(value => value * numerator),
  };
}
