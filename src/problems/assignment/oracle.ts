/** Answers a subproblem with a cheapest way to serve all bidders. */
import {Potentials} from '../../exact/potentials.js';
import type {Weights} from '../../exact/weights.js';
import type {Settings} from '../../arguments/settings.js';
import type {Items, Oracle, Proposal} from '../../search/oracle.js';
import {doubles, ints} from '../../structures/allocate.js';
import {identity} from '../../structures/arrays.js';
import {FREE} from './hopcroft-karp.js';
import {Hungarian} from './hungarian.js';
import {isSquare, type Market} from './market.js';
import {AssignmentRefinement} from './refine.js';
import {Strategy} from './strategy.js';

/** Rounded costs have this many bits, which leaves the scaling algorithm some for fractions. */
const ROUNDED_BITS = 34;

/** With integer costs and prices up to 2^51 in size, an arc's value is exact. */
const EXACT_LIMIT = 2251799813685248;

export class AssignmentOracle implements Oracle {
  readonly size: number;
  private readonly solver: Hungarian;
  private readonly strategy: Strategy;
  private readonly cost: Float64Array;
  /** Whether the last costs were the weights themselves. If not, they are in units of 2^unit. */
  private exact = false;
  private unit = 0;
  /** What a numerator of 1 cost in the last run. */
  private lastScale = NaN;

  constructor(
    readonly market: Market,
    algorithm: Settings['algorithm'],
  ) {
    this.size = market.bidders.length;
    this.solver = new Hungarian(market);
    this.strategy = new Strategy(this.solver, algorithm);
    this.cost = doubles(market.graph.heads.length);
  }

  propose(weights: Weights): Proposal {
    const {cost} = this;
    weights.estimate(cost);
    this.exact = weights.integral && weights.largest <= EXACT_LIMIT;
    this.unit = this.exact ? 0 : weights.roundUp(cost, weights.largest, ROUNDED_BITS);
    const scale = weights.scaleIn(this.unit);
    const allTie = weights.isConstant();
    if (allTie) this.solver.holdFeasible();
    else this.strategy.run(cost, scale / this.lastScale);
    this.lastScale = scale;
    return {items: this.solver.arcs(), proven: allTie};
  }

  prove(weights: Weights): Items {
    // Rounding cannot have changed the difference between two matchings by as much as this.
    const reach = this.exact ? -1 : weights.roundingError * this.size;
    const near = this.arcsWithin(reach);
    if (near && this.exact) return this.solver.arcs();
    const refinement = this.refinement(weights, near ?? identity(this.cost.length));
    refinement.repair(near ? reach : Infinity);
    return refinement.matched;
  }

  /** Exact potentials for the last subproblem. */
  duals(weights: Weights): AssignmentRefinement {
    const refinement = this.refinement(weights, identity(this.cost.length));
    refinement.complete();
    return refinement;
  }

  /**
   * The arcs whose values are at most `reach` above their bidders' own, or `null` unless the prices
   * prove the matching cheapest for the costs. So no kernel's sums have to be trusted.
   */
  private arcsWithin(reach: number): Int32Array | null {
    const {cost} = this;
    const {price, mate} = this.solver;
    const {graph, bidders, goods} = this.market;
    const {offsets, heads} = graph;
    const isSound = (good: number): boolean =>
      Math.abs(price[good]) <= EXACT_LIMIT &&
      (isSquare(this.market) || (mate[good] === FREE ? price[good] === 0 : price[good] >= 0));
    if (reach === Infinity || !goods.every(isSound)) return null;

    const near = ints(cost.length);
    let count = 0;
    for (const bidder of bidders) {
      const own = cost[mate[bidder]] + price[heads[mate[bidder]]];
      for (let arc = offsets[bidder], end = offsets[bidder + 1]; arc < end; arc++) {
        const above = cost[arc] + price[heads[arc]] - own;
        if (above < 0) return null;
        if (above <= reach) near[count++] = arc;
      }
    }
    return near.subarray(0, count);
  }

  private refinement(weights: Weights, live: Int32Array): AssignmentRefinement {
    const {market, solver} = this;
    const potentials = new Potentials(weights, market.graph.order, this.unit);
    for (const good of market.goods) potentials.add(good, -solver.price[good]);
    return new AssignmentRefinement(market, weights, solver.arcs(), potentials, live);
  }
}
