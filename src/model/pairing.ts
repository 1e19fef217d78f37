/** What the problems that pair nodes share: their options, and the form of their results. */
import type {Options} from '../arguments/options.js';
import {Fault} from '../errors.js';
import type {Weight} from '../exact/rational.js';
import type {WeightList} from '../exact/weight-list.js';
import {indicesWhere, mapIndices, marks} from '../structures/arrays.js';
import type {Field} from './field.js';
import type {Instance, Reading} from './instance.js';
import type {Outcome} from './outcome.js';
import type {Pairing} from './result-types.js';

/** `ByNode` is how an entry gives each node a weight of its own. */
export interface PairingOptions<ByNode> {
  /** What each unmatched node adds to the weight, or to the numerator. */
  unmatchedWeight?: Weight | ByNode;
  /** `true` chooses among the solutions with the most pairs, and `false` among all. */
  maxCardinality?: boolean;
}

export interface PairingInstance extends Instance {
  /** What each node adds to the numerator if it is left out. Absent means all 0. */
  unmatchedWeights?: WeightList;
  maxCardinality: boolean;
}

export interface Paired extends Pick<Outcome, 'edges' | 'nodes'> {
  /** The two ends of each edge in turn. Where no node is in two pairs, `nodes` are those. */
  ends?: Int32Array;
}

export const PAIRING: Field<PairingInstance>[] = [
  {kind: 'node column', key: 'unmatchedWeights', option: 'unmatchedWeight', mayBeConstant: true},
  {kind: 'flag', key: 'maxCardinality', option: 'maxCardinality'},
];

/** Whether only the largest solutions count. `byDefault` holds where no option has a say. */
export function wantsMostPairs(
  {maxCardinality, requireFull, unmatchedWeight}: Options,
  byDefault = true,
): boolean {
  if (maxCardinality === undefined)
    return requireFull === true || (byDefault && unmatchedWeight === undefined);
  if (maxCardinality === true || requireFull !== true) return maxCardinality === true;
  throw new Fault('invalid-option', 'asks for the most pairs, which another option turns down.', {
    option: 'requireFull',
    advice: 'Drop it, or drop maxCardinality: false.',
  });
}

export function presentPairs<Key>(
  {edges, nodes, ends = nodes}: Paired,
  {instance: {order}, labels: {node}}: Reading<Key>,
): Pick<Pairing<Key>, 'pairs' | 'unmatched'> {
  const matched = marks(order, nodes);
  return {
    pairs: Array.from(edges, (_, i) => [node(ends[2 * i]), node(ends[2 * i + 1])]),
    unmatched: mapIndices(
      indicesWhere(order, other => matched[other] === 0),
      node,
    ),
  };
}
