/**
 * Answers a subproblem with the largest node set of greatest profit: the gains of the edges inside
 * it less the prices of its nodes.
 *
 * That set only shrinks as the parameter rises, and rounding profits up only makes it grow. So each
 * set found at a parameter no higher than the optimum holds the densest subgraph, and the rest can
 * go. Each flow starts from the last one, as in Hochbaum's incremental parametric cut.
 */
import {Weights} from '../../exact/weights.js';
import type {Items, Oracle, Proposal} from '../../search/oracle.js';
import {Balancing} from './balancing.js';
import {Cut} from './cut.js';
import type {Region} from './region.js';

/** Items are the edges and then the nodes. */
export class DensestOracle implements Oracle {
  readonly onlyImproves = true;
  /** The last subproblem, and the last answer to it. */
  cut: Cut | undefined;
  chosen: Items | null = null;

  constructor(private readonly region: Region) {}

  first({d}: Weights): Items {
    return this.region.itemsOf(new Balancing(this.region, d.values).run());
  }

  propose({c, d, a, b}: Weights): Proposal {
    const {region, cut, chosen} = this;
    // A set that breaks even shows that the last parameter was no higher than the optimum.
    if (cut && chosen && cut.profits.sum(chosen) >= 0n) region.keep(cut.marked);
    this.cut = new Cut(region, new Weights(c, d, -a, -b));
    const items = this.choose(this.cut.marked);
    return {items, proven: items === null || this.cut.isExact};
  }

  prove(): Items | null {
    return this.cut ? this.choose(this.cut.exact()) : null;
  }

  private choose(marked: Uint8Array): Items | null {
    const items = this.region.itemsOf(marked);
    return (this.chosen = items.length > 0 ? items : null);
  }
}
