/** Answers a subproblem with a cheapest matching. Its items are its edges, and then the unmatched nodes. */
import type {Weights} from '../../exact/weights.js';
import type {Items, Oracle, Proposal} from '../../search/oracle.js';
import type {Blossoms, Ends} from './blossoms.js';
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
