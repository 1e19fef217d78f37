/**
 * If each edge's weight is split between its ends so that no node carries more than the ratio times
 * its own weight, then the edges inside any set weigh no more than the ratio allows.
 */
import {reject, totalOf, type Claim} from '../../checking/claim.js';
import {toColumn} from '../../exact/column.js';
import {ones} from '../../exact/weight-list.js';
import {undirected} from '../../structures/adjacency.js';
import {marks} from '../../structures/arrays.js';
import type {DensestInstance} from './definition.js';

export function checkDensest(claim: Claim<DensestInstance>): void {
  const {order, sources, targets, nodeWeights = ones(order)} = claim.graph;
  const [c, d] = [claim.c, toColumn(nodeWeights)];
  const chosen = marks(order, claim.nodes);
  const isInside = (edge: number): boolean => chosen[sources[edge]] + chosen[targets[edge]] === 2;
  claim.expectSet('edge', claim.edges, 'edges', isInside);
  claim.expectCritical(() => isInside);
  const allowance = claim
    .checkTotals(totalOf(c, claim.edges), totalOf(d, claim.nodes))
    .multiply(d.unit);

  // Shares and loads are in units of 1 / (scale · c.unit.denominator).
  const {scale, at} = claim.table('edge', 'shares');
  const share = (edge: number, node: number): bigint =>
    node === sources[edge]
      ? at(edge) * c.unit.denominator
      : c.integer(edge) * c.unit.numerator * scale - at(edge) * c.unit.denominator;
  // A node's load is its whole weights times the scale, plus its shares. Kept apart, the two take
  // no more memory than the input does, however large the scale.
  const whole = new Array<bigint>(order).fill(0n);
  const shared = new Array<bigint>(order).fill(0n);
  sources.forEach((source, edge) => {
    if (share(edge, source) < 0n || share(edge, -1) < 0n)
      reject(`${claim.name('edge', edge)} has a negative share`);
    shared[source] += at(edge);
    shared[targets[edge]] -= at(edge);
    whole[targets[edge]] += c.integer(edge);
  });

  const spare = new Set<number>();
  whole.forEach((weight, node) => {
    const carried = weight * c.unit.numerator * scale + shared[node] * c.unit.denominator;
    const allowed = allowance.numerator * d.integer(node) * scale * c.unit.denominator;
    const room = allowed - carried * allowance.denominator;
    if (room < 0n) reject(`${claim.name('node', node)} carries more than the ratio allows`);
    if (room > 0n) spare.add(node);
  });

  // An optimal set has no node with room to spare, and holds no share of an edge that leaves it.
  const {offsets, heads, edges} = undirected(order, sources, targets);
  for (const node of spare) {
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      if (share(edges[arc], heads[arc]) > 0n) spare.add(heads[arc]);
    }
  }
  claim.expectSet('node', claim.nodes, 'the largest densest set', node => !spare.has(node));
}
