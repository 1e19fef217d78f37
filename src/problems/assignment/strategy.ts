/**
 * Chooses a kernel. The Hungarian method is fastest while its searches stay short, as with spare
 * goods, ties or good prices, and scaling is fastest otherwise. So `'auto'` starts with the first
 * and changes over once it has scanned each arc a set number of times.
 */
import type {Settings} from '../../arguments/settings.js';
import type {Hungarian} from './hungarian.js';
import {isSquare} from './market.js';
import {scaleMirrored} from './mirror.js';
import {scale} from './scaling.js';
import {ARCS_A_BIDDER, Shortlist} from './shortlist.js';

/** The Hungarian method's budget, in scans of every arc. Scaling takes about as many. */
const SCANS = 24;

function runScaling(solver: Hungarian, cost: Float64Array): void {
  solver.clear();
  if (cost.length > 0) (isSquare(solver.market) ? scale : scaleMirrored)(solver, cost);
}

/** Returns whether the Hungarian method finished in time. */
function runEither(solver: Hungarian, cost: Float64Array): boolean {
  if (solver.run(cost, SCANS * cost.length)) return true;
  runScaling(solver, cost);
  return false;
}

export class Strategy {
  /** What failed on one subproblem is not tried on the next. */
  private shortlist: Shortlist | undefined;
  private scales: boolean;

  constructor(
    private readonly solver: Hungarian,
    private readonly algorithm: Settings['algorithm'],
  ) {
    const {graph, bidders, goods} = solver.market;
    const isDense = graph.heads.length > 4 * ARCS_A_BIDDER * bidders.length;
    if (algorithm === 'auto' && isDense && goods.length < 2 * bidders.length) {
      this.shortlist = new Shortlist(solver, runEither);
    }
    this.scales = algorithm === 'scaling';
  }

  /**
   * Leaves a cheapest matching and its prices in the solver. The costs are on `growth` times the
   * scale of the last ones, so that a shortlist can start from the last prices.
   */
  run(cost: Float64Array, growth: number): void {
    const {solver} = this;
    if (this.shortlist && isSquare(solver.market) && growth > 0) solver.rescale(growth);
    else solver.clear();
    if (this.shortlist) {
      if (this.shortlist.run(cost)) return;
      this.shortlist = undefined;
      this.scales = true;
    }
    if (this.scales) runScaling(solver, cost);
    else if (this.algorithm === 'hungarian') solver.run(cost);
    else this.scales = !runEither(solver, cost);
  }
}
