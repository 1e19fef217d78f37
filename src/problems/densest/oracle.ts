/**
 * Answers a subproblem with the largest node set of greatest profit: the gains of the edges inside
 * it less the prices of its nodes.
 *
 * That set only shrinks as the level rises, and rounding profits up only makes it grow. So each set
 * found at a level no higher than the optimum holds the densest subgraph, and the rest can go.
 */
import {exponentAbove} from '../../exact/doubles.js';
import {survey} from '../../exact/weight-list.js';
import {Weights} from '../../exact/weights.js';
import type {Items, Oracle, Proposal} from '../../search/oracle.js';
import {doubles} from '../../structures/allocate.js';
import {gather} from '../../structures/arrays.js';
import {core, greedyPeel} from './peeling.js';
import {PushRelabel} from './push-relabel.js';
import {FlowRefinement} from './refine.js';
import type {Region} from './region.js';

const COARSE = 1024;

export function profitsOf({c, d, a, b}: Weights): Weights {
  return new Weights(c, d, -a, -b);
}

/** Items are the edges and then the nodes. */
export class DensestOracle implements Oracle {
  readonly onlyImproves = true;
  /** The last answer. */
  chosen: Region;
  private active: Region;
  private readonly profit: Float64Array;
  /** Sets up the exact pass from the last flow. */
  private resume: (() => FlowRefinement) | undefined;

  constructor(whole: Region) {
    this.active = this.chosen = whole;
    this.profit = doubles(whole.edges.length + whole.nodes.length);
  }

  first({c, d}: Weights): Items {
    const {active} = this;
    const kept = greedyPeel(active, gather(c.values, active.edges), gather(d.values, active.nodes));
    return active.restrict(kept).items();
  }

  propose(weights: Weights): Proposal {
    const profits = profitsOf(weights);
    const {region, unit} = this.roundedCore(profits);
    const exact = unit === undefined;
    const kernel = new PushRelabel(region);
    kernel.load(...this.amounts(region));
    this.chosen = region.restrict(kernel.run());
    if (this.chosen.nodes.length === 0) return {items: null, proven: true};

    const items = this.chosen.items();
    if (exact || profits.sum(items) >= 0n) this.active = this.chosen;
    const share = (edge: number): bigint => BigInt(kernel.shares[2 * edge]) << BigInt(unit ?? 0);
    this.resume = () => new FlowRefinement(region, profits, share);
    return {items, proven: exact};
  }

  prove(): Items | null {
    this.chosen = this.resume?.().run() ?? this.chosen;
    return this.chosen.nodes.length === 0 ? null : this.chosen.items();
  }

  /** Fills in the profits, rounded up to units of 2^unit unless they are exact, and peels. */
  private roundedCore(profits: Weights): {region: Region; unit?: number} {
    const bits = 51 - exponentAbove(this.profit.length);
    const largestGain = ({edges}: Region): number => survey(gather(this.profit, edges)).largest;
    for (let region = this.active; ;) {
      profits.estimate(this.profit);
      const size = largestGain(region);
      const exact = profits.integral && exponentAbove(size) <= bits;
      const unit = exact ? undefined : profits.roundUp(this.profit, size, bits);
      const before = largestGain(region);
      region = region.restrict(core(region, ...this.amounts(region)));
      // If the gains that set the unit are gone, a finer unit tells more of the rest apart.
      const isCoarse = region.edges.length > 0 && COARSE * largestGain(region) < before;
      if (!unit || !isCoarse) return {region, unit};
    }
  }

  /** A region's gains and prices. A negative price chooses its node just as surely as 0 does. */
  private amounts({edges, nodes}: Region): [Float64Array, Float64Array] {
    const prices = gather(this.profit, nodes);
    for (let node = 0; node < prices.length; node++) prices[node] = Math.max(0, -prices[node]);
    return [gather(this.profit, edges), prices];
  }
}
