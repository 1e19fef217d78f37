/**
 * Edmonds' duality (1965). A matching has at most ⌊|S|/2⌋ edges inside a set S. So if each edge weighs
 * at least the values y of its ends less the values z ≥ 0 of the sets around both, a matching weighs
 * at least Σy − Σz·⌊|S|/2⌋, plus what its unmatched nodes weigh above their y.
 *
 * And each odd component that the removal of a barrier leaves has a node that is unmatched, or is
 * matched into the barrier (Tutte and Berge).
 */
import {reject, type Claim as AnyClaim, type Scaled} from '../../checking/claim.js';
import {NestedSets} from '../../checking/nested-sets.js';
import {checkPairingTotals, checkPairs} from '../../checking/pairs.js';
import type {Fraction} from '../../exact/integers.js';
import type {PairingInstance} from '../../model/pairing.js';
import {marks} from '../../structures/arrays.js';
import {DisjointSets} from '../../structures/disjoint-sets.js';

type Claim = AnyClaim<PairingInstance>;

const ZEROS: Scaled = {scale: 1n, at: () => 0n};

function checkBarrier(claim: Claim, unmatched: number): void {
  const {order, sources, targets} = claim.graph;
  const barrier = claim.resolve('node', claim.certificate.barrier, 'the barrier');
  const isRemoved = marks(order, barrier);
  const components = new DisjointSets(order);
  sources.forEach((source, edge) => {
    if (isRemoved[source] + isRemoved[targets[edge]] === 0) components.union(source, targets[edge]);
  });
  const isOdd = new Uint8Array(order);
  for (let node = 0; node < order; node++) isOdd[components.find(node)] ^= 1 - isRemoved[node];
  if (isOdd.reduce((count, odd) => count + odd, 0) - barrier.length < unmatched) {
    reject('the barrier leaves too few odd components, so a larger matching may exist');
  }
}

/** A bound from below on the weight of every matching that counts. */
function lowerBound(claim: Claim, [byEdge, byNode]: [Scaled, Scaled], name: string): Fraction {
  const {order, sources, targets, maxCardinality} = claim.graph;
  const sets = new NestedSets(claim, name);
  const {scale, at: y} = claim.table('node', name);
  sources.forEach((source, edge) => {
    const target = targets[edge];
    const around = sets.within[target] - sets.entered(source, target);
    if (byEdge.at(edge) * scale < (y(source) + y(target) - around) * byEdge.scale) {
      reject(`${claim.name('edge', edge)} weighs less than its ends in ${name}`);
    }
  });

  let total = -sets.listed.reduce((sum, {value, size}) => sum + value * BigInt(size >> 1), 0n);
  let leastAbove = 0n;
  for (let node = 0; node < order; node++) {
    total += y(node);
    const above = byNode.at(node) * scale - y(node) * byNode.scale;
    if (above < 0n && !maxCardinality) {
      reject(`${claim.name('node', node)} weighs less unmatched than in ${name}`);
    }
    if (node === 0 || above < leastAbove) leastAbove = above;
  }
  const unmatched = maxCardinality ? BigInt(order - 2 * claim.edges.length) : 0n;
  return {
    numerator: total * byNode.scale + unmatched * leastAbove,
    denominator: scale * byNode.scale,
  };
}

export function checkMatching(claim: Claim): void {
  const {maxCardinality} = claim.graph;
  const unmatched = checkPairs(claim);
  if (claim.goal.requireFull && unmatched.length > 0) {
    reject(`${claim.name('node', unmatched[0])} is unmatched, but the matching must be perfect`);
  }
  if (maxCardinality) checkBarrier(claim, unmatched.length);

  const [byEdge, byNode] = checkPairingTotals(claim, unmatched);
  const weight =
    claim.edges.reduce((sum, edge) => sum + byEdge.at(edge), 0n) * byNode.scale +
    unmatched.reduce((sum, node) => sum + byNode.at(node), 0n) * byEdge.scale;
  const least = lowerBound(claim, [byEdge, byNode], 'duals');
  if (least.numerator * byEdge.scale * byNode.scale < weight * least.denominator) {
    reject('the duals leave room for a better matching');
  }

  if (claim.task.objective === 'weight') return;
  if (!maxCardinality) claim.expectPositiveOffset();
  const denominators = claim.doubtfulDenominators();
  if (!denominators) return;
  const {numerator, denominator} = lowerBound(claim, [denominators, ZEROS], 'denominatorDuals');
  claim.expectPositive(numerator, denominator);
}
