/** Answers a subproblem with a cheapest way to serve all bidders. */
import {exponentAbove, nearestDouble, timesPowerOfTwo} from '../../exact/doubles.js';
import {Potentials} from '../../exact/potentials.js';
import type {Weights} from '../../exact/weights.js';
import type {Settings} from '../../arguments/settings.js';
import type {Items, Oracle, Proposal} from '../../search/oracle.js';
import {doubles, ints} from '../../structures/allocate.js';
import {Estimator, type Estimates} from './costs.js';
import {FREE, type Market, type Sale} from './market.js';
import {AssignmentRefinement} from './refine.js';
import {Screen} from './rivals.js';
import {Strategy} from './strategy.js';

/** The exact pass starts from so many bits of the prices. */
const PRICE_BITS = 50;

export class AssignmentOracle implements Oracle {
  readonly size: number;
  private readonly sale: Sale;
  private readonly estimator: Estimator;
  private readonly strategy: Strategy;
  /** The last subproblem, and the sale's prices for it before any exact pass. */
  private last: {weights: Weights; costs: Estimates} | undefined;
  private isFinished = true;

  constructor(
    readonly market: Market,
    algorithm: Settings['algorithm'],
    /** Whether there is a series of subproblems, so that a proposal need not be the best. */
    private readonly isSearch: boolean,
  ) {
    this.size = market.bidders.length;
    this.sale = {price: doubles(market.nothing + 1), mate: ints(market.nothing + 1)};
    this.estimator = new Estimator(market);
    this.strategy = new Strategy(market, this.sale, algorithm);
  }

  propose(weights: Weights): Proposal {
    const costs = this.estimator.estimate(weights);
    const growth = this.last && growthBetween(this.last.weights, weights);
    this.last = {weights, costs};
    const proven = this.size === 0 || (!this.market.optional && weights.isConstant());
    if (proven) this.sellAnyhow(costs);
    else
      this.isFinished = this.strategy.run(this.isSearch ? {...costs, rough: true} : costs, growth);
    return {items: this.items(weights), proven};
  }

  prove(weights: Weights): Items {
    if (!this.isFinished) this.isFinished = this.strategy.run(this.last?.costs as Estimates, 1);
    const rivals = this.screen().rivals();
    if (!rivals.every(item => this.tiesWithHeld(weights, item))) {
      this.refinement(weights).repair(rivals);
    }
    return this.items(weights);
  }

  /** Exact potentials for the last subproblem, which has been proved. */
  duals(weights: Weights): AssignmentRefinement {
    const refinement = this.refinement(weights);
    refinement.complete();
    return refinement;
  }

  private screen(): Screen {
    return new Screen(this.market, this.sale, this.last?.costs as Estimates);
  }

  private sellAnyhow({reserve}: Estimates): void {
    const {market} = this;
    const {price, mate} = this.sale;
    price.fill(0).set(reserve ?? []);
    mate.fill(FREE);
    market.bidders.forEach((bidder, i) => {
      mate[bidder] = market.feasible(i);
      mate[market.head(bidder, mate[bidder])] = bidder;
    });
  }

  /** The bidders' items, and then those of the other unmatched nodes, where these have weights. */
  private items(weights: Weights): Items {
    const {bidders, size, nothing} = this.market;
    const {mate} = this.sale;
    const hasNodes = weights.length > size;
    const items = ints(hasNodes ? nothing : bidders.length);
    let count = 0;
    for (; count < bidders.length; count++) items[count] = mate[bidders[count]];
    if (!hasNodes) return items;
    for (let node = 0; node < nothing; node++)
      if (mate[node] === FREE) items[count++] = size + node;
    return items.subarray(0, count);
  }

  /** Whether a move to this item plainly changes no total, as among the cells of one constant. */
  private tiesWithHeld({c, d, b, length}: Weights, item: number): boolean {
    const {market} = this;
    const same = (i: number, j: number): boolean =>
      c.key(i) === c.key(j) && (b === 0n || d.key(i) === d.key(j));
    const {size} = market;
    const bidder = market.tail(item);
    const own = this.sale.mate[bidder];
    if (!same(item, own)) return false;
    if (length === size) return true;
    const isSale = item < size && own < size;
    return isSale && same(size + market.head(bidder, item), size + market.head(bidder, own));
  }

  private refinement(weights: Weights): AssignmentRefinement {
    const {market} = this;
    const {price, mate} = this.sale;
    const isPlain = weights.b === 0n;
    const toEstimates = isPlain ? Math.abs(weights.scaleIn(weights.shift)) : 1;
    // No negative reduced cost may overflow, be it from an error or from a lowered constant.
    const least = isPlain ? weights.c.range.largest * 1e-200 : weights.commonError();
    const size = Math.max(this.screen().size, least);
    const unit = Math.max(0, weights.shift + exponentAbove(size * toEstimates) - PRICE_BITS);
    const potentials = new Potentials(weights, market.nothing + 1, unit);
    for (const good of market.goods) {
      const units = timesPowerOfTwo(price[good] * toEstimates, weights.shift - unit);
      potentials.add(good, -Math.round(units));
    }
    const scratch = {price: doubles(price.length), mate};
    return new AssignmentRefinement(market, weights, scratch, potentials);
  }
}

/** The factor between the costs of two subproblems, if their levels are within a factor of 2. */
function growthBetween(last: Weights, next: Weights): number | undefined {
  const [before, after] = [last.b * next.a, next.b * last.a];
  if (before === 0n) return undefined;
  const change = nearestDouble(before < 0n ? -after : after, before < 0n ? -before : before);
  const growth = next.scaleIn(next.shift) / last.scaleIn(last.shift);
  return change > 0.5 && change < 2 && growth < Infinity ? growth : undefined;
}
