/**
 * Chooses a kernel. A small or wide matrix goes to Jonker and Volgenant's method, and any other
 * dense market to a shortlist. On a list, the Hungarian method is fastest while its searches stay
 * short, as with spare goods, ties or good prices, and scaling is fastest otherwise.
 */
import {guessFrom} from './guess.js';
import {JonkerVolgenant} from './jonker-volgenant.js';
import {Listing} from './listing.js';
import type {Costs, Market, Sale} from './market.js';
import {MatrixMarket} from './matrix-market.js';
import {solveMirrored, type Kernel} from './mirror.js';
import {scale} from './scaling.js';
import {ARCS_A_BIDDER, Shortlist} from './shortlist.js';
import {hasPlateau, startAfresh} from './start.js';

/** A matrix with fewer rows or columns than this gains nothing from a shortlist. */
const SHORTLIST_FROM = 400;

/** A matrix's searches may scan each cell so many times before a shortlist takes over. */
const MATRIX_SCANS = 12;

/** Scaling is at its worst on few bidders, with spare goods, or on long chains. */
const FEW_BIDDERS = 100;
const CHAIN_DEGREE = 4;

/** There the Hungarian method may first scan each arc about as often as scaling would. */
const LIST_SCANS = 24;

export const runHungarian: Kernel = (solver, {cost}) => solver.run(cost);

const runScaling: Kernel = (solver, costs) => {
  solver.clear();
  return solver.parties.square ? scale(solver, costs) : solveMirrored(solver, costs, scale);
};

const scaleByGuess: Kernel = (solver, costs) => scale(solver, costs, guessFrom(solver, costs.cost));

export const runEither: Kernel = (solver, costs) => {
  const {bidders, square} = solver.parties;
  const {cost} = costs;
  const suits =
    square && bidders.length > FEW_BIDDERS && cost.length > CHAIN_DEGREE * bidders.length;
  const guess = suits && guessFrom(solver, cost);
  if (guess) return scale(solver, costs, guess);
  if (solver.run(cost, LIST_SCANS * cost.length)) return true;
  return square ? scale(solver, costs) : solveMirrored(solver, costs, scaleByGuess);
};

export class Strategy {
  private readonly kernel: Kernel;
  private readonly matrix: JonkerVolgenant | undefined;
  /** Whether the matrix is small or wide enough to need nothing else. */
  private readonly isEasy: boolean = false;
  /** One that fails is not tried again. */
  private shortlist: Shortlist | undefined;
  private whole: Listing | undefined;

  constructor(
    private readonly market: Market,
    private readonly sale: Sale,
    algorithm: string,
  ) {
    this.kernel =
      algorithm === 'auto' ? runEither : algorithm === 'scaling' ? runScaling : runHungarian;
    if (algorithm !== 'auto') return;
    const {size, bidders, goods} = market;
    const isWide = goods.length >= 2 * bidders.length;
    if (market instanceof MatrixMarket) {
      this.matrix = new JonkerVolgenant(market, sale);
      this.isEasy = isWide || bidders.length < SHORTLIST_FROM;
    }
    if (!this.isEasy && !isWide && size > 4 * ARCS_A_BIDDER * bidders.length) {
      this.shortlist = new Shortlist(market, sale, runEither);
    }
  }

  /**
   * Leaves a cheapest matching and its prices in the sale, or returns false for a rough one.
   * `isWarm` says that the sale's present ones are a good start.
   */
  run(costs: Costs, isWarm = false): boolean {
    const {market, sale, matrix} = this;
    const {square} = market;
    if (!isWarm || !square || this.isEasy) startAfresh(market, costs, sale);

    if (this.shortlist) {
      // Ties keep a matrix's searches short, and keep a shortlist from settling.
      if (matrix && hasPlateau(market, costs.cost)) {
        startAfresh(market, costs, sale);
        if (matrix.run(costs, MATRIX_SCANS)) return true;
      }
      if (this.shortlist.run(costs)) return true;
      this.shortlist = undefined;
      startAfresh(market, costs, sale);
    }
    if (matrix && (this.isEasy || !square)) return matrix.run(costs);
    return (this.whole ??= new Listing(market)).solve(costs, sale, this.kernel);
  }
}
