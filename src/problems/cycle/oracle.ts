/** Answers a subproblem with a cycle of negative weight, if there is one. */
import type {Weights} from '../../exact/weights.js';
import type {Items, Oracle, Proposal} from '../../search/oracle.js';
import {tailsOf, type Adjacency} from '../../structures/adjacency.js';
import {BellmanFord} from './bellman-ford.js';
import {greedyCycle} from './policy.js';
import {CycleRefinement, pathBits} from './refine.js';

/** Items are arcs. Every arc must lie on some cycle. */
export class CycleOracle implements Oracle {
  readonly tails: Int32Array;
  private readonly kernel: BellmanFord;
  private readonly cost: Float64Array;
  /** The kernel's last costs and potentials are in units of 2^unit. */
  private unit = 0;

  constructor(readonly graph: Adjacency) {
    this.tails = tailsOf(graph);
    this.kernel = new BellmanFord(graph, this.tails);
    this.cost = new Float64Array(graph.heads.length);
  }

  first(weights: Weights): Items | null {
    weights.estimate(this.cost);
    return greedyCycle(this.graph, this.cost, weights.d.values);
  }

  propose(weights: Weights): Proposal {
    const {cost, kernel} = this;
    // With one weight there is no ratio to improve, and the first negative cycle will do.
    const time = weights.c === weights.d ? undefined : weights.d.values;
    weights.estimate(cost);
    this.unit = 0;
    if (weights.integral) {
      const items = kernel.run(cost, time);
      if (items || !kernel.overflowed) return {items, proven: true};
    }
    this.unit = weights.roundUp(cost, weights.lowest, pathBits(this.graph.order));
    const items = kernel.run(cost, time);
    return {items, proven: items !== null};
  }

  prove(weights: Weights): Items | null {
    return this.refinement(weights).findCycle();
  }

  /** Exact potentials for the last subproblem, which must have had no negative cycle. */
  duals(weights: Weights): CycleRefinement {
    const refinement = this.refinement(weights);
    refinement.complete();
    return refinement;
  }

  private refinement(weights: Weights): CycleRefinement {
    return new CycleRefinement(this.graph, this.tails, weights, this.kernel.potential, this.unit);
  }
}
