/** What the problems that pair nodes share: the options that leave nodes out, and the pairs. */
import {isArrayOrTyped} from '../arguments/arrays.js';
import {exactOption, flag, type Options} from '../arguments/options.js';
import {Fault} from '../errors.js';
import type {Weight} from '../exact/rational.js';
import {setWeight, type WeightList} from '../exact/weight-list.js';
import {doubles} from '../structures/allocate.js';
import {indicesWhere, mapIndices, marks} from '../structures/arrays.js';
import type {Nodes} from './definition.js';
import type {Instance, Reading} from './instance.js';
import type {Pairing} from './result-types.js';
import type {Outcome} from './solver-output.js';

export const PAIRING_OPTIONS = ['unmatchedWeight', 'maxCardinality'];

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

/** One weight for `length` nodes, from the option of that name. */
export function sameWeights(options: Options, name: string, length: number): WeightList {
  exactOption(options, name);
  const first: WeightList = {numbers: doubles(1)};
  setWeight(first, 0, options[name]);
  const fractions = first.fractions && new Array(length).fill(first.fractions[0]);
  return {numbers: doubles(length).fill(first.numbers[0]), fractions};
}

/** `unmatchedWeight` as a weight, a node getter, or an array by node. */
export function readUnmatchedWeights(
  options: Options,
  order: number,
  nodes: Nodes,
): WeightList | undefined {
  const given = options.unmatchedWeight;
  if (given === undefined) return undefined;
  return typeof given === 'function' || isArrayOrTyped(given)
    ? nodes.weights('unmatchedWeight', given)
    : sameWeights(options, 'unmatchedWeight', order);
}

/** `byDefault` holds where neither `unmatchedWeight` nor `requireFull` is given. */
export function readMaxCardinality(options: Options, byDefault = true): boolean {
  const isFull = options.requireFull === true;
  if (options.maxCardinality === undefined) {
    return isFull || (byDefault && options.unmatchedWeight === undefined);
  }
  if (flag(options, 'maxCardinality') || !isFull) return options.maxCardinality as boolean;
  throw new Fault('invalid-option', 'asks for the most pairs, which another option turns down.', {
    option: 'requireFull',
    advice: 'Drop it, or drop maxCardinality: false.',
  });
}

export function unmatchedNodes(order: number, {nodes}: Outcome): Int32Array {
  const matched = marks(order, nodes);
  return indicesWhere(order, node => matched[node] === 0);
}

/** The outcome's `nodes` must be the two ends of each edge in turn. */
export function presentPairs<Key>(
  outcome: Outcome,
  {instance, labels: {node}}: Reading<Key>,
): Pick<Pairing<Key>, 'pairs' | 'unmatched'> {
  const {edges, nodes} = outcome;
  return {
    pairs: Array.from(edges, (_, i) => [node(nodes[2 * i]), node(nodes[2 * i + 1])]),
    unmatched: mapIndices(unmatchedNodes(instance.order, outcome), node),
  };
}
