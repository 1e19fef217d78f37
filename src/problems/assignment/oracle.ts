/** Answers a subproblem with a cheapest way to serve all bidders. */
import type {Weights} from '../../exact/weights.js';
import type {Settings} from '../../input/options.js';
import type {Items, Oracle, Proposal} from '../../search/oracle.js';
import {Hungarian} from './hungarian.js';
import {isSquare, type Market} from './market.js';
import {scaleMirrored} from './mirror.js';
import {AssignmentRefinement} from './refine.js';
import {scale} from './scaling.js';

const ROUNDED_BITS = 40;
const EXACT_LIMIT = 562949953421312;

export class AssignmentOracle implements Oracle {
  private readonly solver: Hungarian;
  private readonly cost: Float64Array;
  private unit = 0;

  constructor(
    readonly market: Market,
    private readonly algorithm: Settings['algorithm'],
  ) {
    this.solver = new Hungarian(market);
    this.cost = new Float64Array(market.graph.heads.length);
  }

  propose(weights: Weights): Proposal {
    const {cost, solver, market} = this;
    weights.estimate(cost);
    const exact = weights.integral && weights.largest <= EXACT_LIMIT;
    this.unit = exact ? 0 : weights.roundUp(cost, weights.largest, ROUNDED_BITS);
    const largest = exact ? weights.largest : 2 ** ROUNDED_BITS;
    solver.clear();
    if (this.algorithm === 'scaling' && cost.length > 0)
      (isSquare(market) ? scale : scaleMirrored)(solver, cost, largest);
    else solver.run(cost);
    return {
      items: solver.arcs(),
      proven: exact && solver.price.every(price => Math.abs(price) <= EXACT_LIMIT),
    };
  }

  prove(weights: Weights): Items {
    const refinement = this.refinement(weights);
    refinement.repair();
    return refinement.matched;
  }

  /** Exact potentials for the last subproblem. */
  duals(weights: Weights): AssignmentRefinement {
    const refinement = this.refinement(weights);
    refinement.complete();
    return refinement;
  }

  private refinement(weights: Weights): AssignmentRefinement {
    const {market, solver, unit} = this;
    return new AssignmentRefinement(market, weights, solver.arcs(), solver.price, unit);
  }
}
