/**
 * No cycle of an undirected graph is negative, if there are sets with values ≥ 0 such that
 * - an odd number of negative edges leaves each set of positive value,
 * - the sets that an edge leaves are worth no more than its size |w|, and
 * - all the sets are worth as much as all the negative edges N are in size.
 *
 * A cycle C leaves each set an even number of times, so the edges that are in just one of C and N
 * leave each such set. They are then worth |N| or more in size, and that size is w(C) + |N|.
 */
import {reject, type Claim, type Scaled} from '../../checking/claim.js';
import {NestedSets} from '../../checking/nested-sets.js';
import {abs} from '../../exact/integers.js';

export function checkCuts(claim: Claim, weights: Scaled, name: string): void {
  const {order, sources, targets} = claim.graph;
  const sets = new NestedSets(claim, name);
  const isOdd = new Uint8Array(sets.parents.length);
  let negative = 0n;
  sources.forEach((source, edge) => {
    const [target, weight] = [targets[edge], weights.at(edge)];
    const load = sets.entered(source, target) + sets.entered(target, source);
    if (load * weights.scale > abs(weight) * sets.scale) {
      reject(`${claim.name('edge', edge)} is overloaded by ${name}, so a better cycle may use it`);
    }
    if (weight >= 0n) return;
    negative -= weight;
    isOdd[source] ^= 1;
    isOdd[target] ^= 1;
  });

  sets.parents.forEach((parent, set) => {
    const isInner = parent < isOdd.length;
    if (isInner) isOdd[parent] ^= isOdd[set];
    const value = sets.within[set] - (isInner ? sets.within[parent] : 0n);
    if (value === 0n || (value > 0n && isOdd[set] === 1)) return;
    reject(
      `${set < order ? claim.name('node', set) : `set ${set - order}`} has a value in ${name} that bounds no cycle`,
    );
  });
  if (sets.total * weights.scale < negative * sets.scale)
    reject(`${name} leave room for a better cycle`);
}
