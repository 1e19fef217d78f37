/** Answers a subproblem with a cheapest matching. Its items are its edges, and then the unmatched nodes. */
import type {Weights} from '../../exact/weights.js';
import type {Duals} from '../../model/nested-duals.js';
import {inCallerUnits} from '../../model/outcome.js';
import type {Items, Oracle, Proposal} from '../../search/oracle.js';
import {ints} from '../../structures/allocate.js';
import {NONE, type Blossoms, type Ends} from './blossoms.js';
import {refine} from './exact-pass.js';
import {Rounded} from './rounded.js';

export class MatchingOracle implements Oracle {
  readonly size: number | undefined;
  private readonly rounded: Rounded;
  private isExact = false;
  private refined: bigint[] | undefined;

  /** `largest` is a largest matching, where only those count. */
  constructor(ends: Ends, largest: Int32Array | undefined) {
    this.size = largest?.length;
    this.rounded = new Rounded(ends, largest);
  }

  propose(weights: Weights): Proposal {
    this.refined = undefined;
    this.isExact = this.rounded.solve(weights);
    return {items: this.rounded.items, proven: this.isExact};
  }

  prove(weights: Weights): Items {
    const {rounded} = this;
    if (rounded.confirm(weights)) return rounded.items;
    this.refined = refine(weights, rounded);
    return rounded.chosen();
  }

  /** Exact duals for the last subproblem, of twice its weights. */
  duals(weights: Weights): [Blossoms, bigint[]] {
    const {rounded} = this;
    const dual = this.isExact ? rounded.exactDuals() : (this.refined ?? refine(weights, rounded));
    return [rounded.blossoms, dual];
  }
}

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
