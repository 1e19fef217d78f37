/** The kernel's blossoms as the nested sets of a certificate. */
import type {Weights} from '../../exact/weights.js';
import {NONE, type Blossoms} from '../../kernels/blossom/blossoms.js';
import type {Duals} from '../../model/nested-duals.js';
import {inCallerUnits} from '../../model/outcome.js';
import {ints} from '../../structures/allocate.js';

/** A blossom is worth 2z as a set, and is left out if that is 0. Costs were twice the weights. */
export function asSets(blossoms: Blossoms, dual: bigint[], weights: Weights): Duals {
  const {order, parent} = blossoms;
  const nested = blossoms.nested();
  const z = (blossom: number): bigint =>
    dual[blossom] - (parent[blossom] === NONE ? 0n : dual[parent[blossom]]);
  const listed = nested.filter(blossom => z(blossom) > 0n).reverse();

  // By blossom, the least set that holds it, which may be itself.
  const holder = ints(blossoms.capacity).fill(NONE);
  listed.forEach((blossom, i) => (holder[blossom] = order + i));
  const above = (child: number): number => (parent[child] === NONE ? NONE : holder[parent[child]]);
  for (const blossom of nested) if (holder[blossom] === NONE) holder[blossom] = above(blossom);

  const values = dual.slice(0, order).concat(listed.map(blossom => 2n * z(blossom)));
  const scaled = inCallerUnits(values, weights);
  const parents = ints(values.length);
  for (let i = 0; i < parents.length; i++) parents[i] = above(i < order ? i : listed[i - order]);
  return {order, parents, scale: 2n * scaled.scale, values: scaled.values};
}
