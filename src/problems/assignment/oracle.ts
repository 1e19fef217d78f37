/** Answers a subproblem with a cheapest way to serve all bidders. */
import {isConstant} from '../../exact/column.js';
import {exponentAbove, timesPowerOfTwo} from '../../exact/doubles.js';
import {Potentials} from './potentials.js';
import {commonError, scaleIn} from '../../exact/estimates.js';
import type {Weights} from '../../exact/weights.js';
import type {Items, Oracle, Proposal} from '../../search/oracle.js';
import {doubles, ints} from '../../structures/allocate.js';
import {plainCosts, type Estimates} from './costs.js';
import {FREE, type Market, type Sale} from './market.js';
import {AssignmentRefinement} from './exact-pass.js';
import {Screen} from './rivals.js';
import {Strategy} from './strategy.js';

/** The exact pass starts from so many bits of the prices. */
const PRICE_BITS = 50;

export class AssignmentOracle implements Oracle {
  readonly size: number;
  protected readonly sale: Sale;
  protected readonly strategy: Strategy;
  /** Those of the last subproblem, which the sale's prices are for. */
  protected costs!: Estimates;

  constructor(
    readonly market: Market,
    algorithm: string,
  ) {
    this.size = market.bidders.length;
    this.sale = {price: doubles(market.nothing + 1), mate: ints(market.nothing + 1)};
    this.strategy = new Strategy(market, this.sale, algorithm);
  }

  propose(weights: Weights): Proposal {
    this.costs = this.costsOf(weights);
    const proven =
      this.size === 0 || (!this.market.optional && isConstant(weights.c) && isConstant(weights.d));
    if (proven) this.sellAnyhow();
    else this.sell();
    return {items: this.items(weights), proven};
  }

  prove(weights: Weights): Items {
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

  protected costsOf(weights: Weights): Estimates {
    return plainCosts(this.market, weights);
  }

  protected sell(): void {
    this.strategy.run(this.costs);
  }

  private screen(): Screen {
    return new Screen(this.market, this.sale, this.costs);
  }

  private sellAnyhow(): void {
    const {market} = this;
    const {price, mate} = this.sale;
    price.fill(0).set(this.costs.reserve ?? []);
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
    const toEstimates = isPlain ? Math.abs(scaleIn(weights, weights.shift)) : 1;
    // No negative reduced cost may overflow, be it from an error or from
    // a gain that the kernel lost beside far larger costs.
    const least = isPlain
      ? weights.c.range.largest * 1e-200
      : commonError(weights) - weights.lowest * 1e-200;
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
