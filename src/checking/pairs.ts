/** The checks that the problems which pair nodes share. */
import {toColumn} from '../exact/column.js';
import {abs} from '../exact/integers.js';
import type {PairingInstance} from '../model/pairing.js';
import {listOf, reject, totalOf, type Claim, type Scaled} from './claim.js';

/** The edges must agree with the other fields, and share no node unless they `mayShare`. Returns the unmatched nodes. */
export function checkPairs(
  claim: Claim,
  isFirst?: (node: number) => boolean,
  mayShare = false,
): number[] {
  const {edges, nodes, result} = claim;
  const {order, sources, targets} = claim.graph;
  const pairs = listOf(result.pairs, 'pairs');
  if (pairs.length !== edges.length) reject('pairs and edges differ in length');
  const matched = new Uint8Array(order);
  edges.forEach((edge, i) => {
    const pair = claim.resolve('node', pairs[i], 'a pair');
    const subject = (): string => `the pair of ${claim.name('edge', edge)}`;
    if (pair.length !== 2 || !pair.includes(sources[edge]) || !pair.includes(targets[edge])) {
      reject(`${subject()} is not its two ends`);
    }
    if (isFirst && !isFirst(pair[0])) {
      reject(`${subject()} does not lead from the first side to the second`);
    }
    for (const node of pair) {
      if (matched[node] === 1 && !mayShare) reject(`${claim.name('node', node)} is matched twice`);
      matched[node] = 1;
    }
  });
  claim.expectSet('node', nodes, 'nodes', node => matched[node] === 1);
  const unmatched = claim.resolve('node', result.unmatched, 'unmatched');
  claim.expectSet('node', unmatched, 'unmatched', node => matched[node] === 0);
  return unmatched;
}

/** Checks the totals. Returns the weights under which no solution may be cheaper. */
export function checkPairingTotals(
  claim: Claim<PairingInstance>,
  unmatched: number[],
): [byEdge: Scaled, byUnmatchedNode: Scaled] {
  const {order, unmatchedWeights = {numbers: new Float64Array(order)}} = claim.graph;
  const column = toColumn(unmatchedWeights);
  const {unit} = column;
  const parameter = claim.checkTotals(
    totalOf(claim.c, claim.edges).add(totalOf(column, unmatched)),
  );
  const factor = claim.task.sense === 'minimum' ? unit.numerator : -unit.numerator;
  let heaviest = 0n;
  for (let node = 0; node < order; node++) {
    if (abs(column.integer(node)) > heaviest) heaviest = abs(column.integer(node));
  }
  return [
    claim.weightsAt(parameter, unit.multiply(heaviest)),
    {scale: unit.denominator, at: node => factor * column.integer(node)},
  ];
}
