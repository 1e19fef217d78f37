/** The rule that every cycle has a positive total denominator. */
import type {Fault} from '../../errors.js';
import {toColumn, type Column} from '../../exact/column.js';
import {ones} from '../../exact/weight-list.js';
import {Weights} from '../../exact/weights.js';
import type {Outcome} from '../../model/outcome.js';
import {nonPositiveDenominator, totalOf} from '../../search/optimize.js';

/** The integer weights (v + 1)·d − 1, under which a cycle is negative just when its dx ≤ 0. */
export function belowMargin(d: Column, order: number): Weights {
  return new Weights(d, toColumn(ones(d.values.length)), BigInt(order + 1), 1n);
}

export function notPositive(d: Column, {edges, nodes}: Pick<Outcome, 'edges' | 'nodes'>): Fault {
  return nonPositiveDenominator(totalOf(d, edges), {edges: [...edges], nodes: [...nodes]});
}
