/** Answers a subproblem with a cycle of negative weight, if there is one. */
import {Potentials} from '../../exact/potentials.js';
import type {Weights} from '../../exact/weights.js';
import type {Items, Oracle, Proposal} from '../../search/oracle.js';
import {tailsOf, type Adjacency} from '../../structures/adjacency.js';
import {doubles} from '../../structures/allocate.js';
import {gatherIndices, identity, indicesWhere, marks} from '../../structures/arrays.js';
import {edgesOnCycles} from '../../structures/strong-components.js';
import {BellmanFord} from './bellman-ford.js';
import {policyCycle} from './policy.js';
import {CycleRefinement, pathBits} from './refine.js';

/** Items are arcs. Every arc must lie on some cycle. */
export class CycleOracle implements Oracle {
  readonly tails: Int32Array;
  /** Filled anew by each proposal, and free for other uses before one. */
  readonly cost: Float64Array;
  private readonly kernel: BellmanFord;
  /** The kernel's last costs and potentials are in units of 2^unit. */
  private unit = 0;
  /** What a numerator of 1 cost in the last run. */
  private lastScale = 0;

  constructor(readonly graph: Adjacency) {
    this.tails = tailsOf(graph);
    this.kernel = new BellmanFord(graph, this.tails);
    this.cost = doubles(graph.heads.length);
  }

  first(weights: Weights): Items | null {
    weights.estimate(this.cost);
    return policyCycle(this.graph, this.cost, weights.d.values);
  }

  propose(weights: Weights): Proposal {
    const {cost, kernel} = this;
    weights.estimate(cost);
    this.unit = 0;
    if (weights.integral) {
      const items = this.search(weights);
      if (items || !kernel.overflowed) return {items, proven: true};
    }
    this.unit = weights.roundUp(cost, weights.lowest, pathBits(this.graph.order));
    const items = this.search(weights);
    return {items, proven: items !== null};
  }

  prove(weights: Weights): Items | null {
    const {graph, tails, cost} = this;
    const {potential} = this.kernel;
    // The rounded reduced costs of a negative cycle are at least 0, and add up to less than this.
    const reach = weights.roundingError * graph.order;
    const near = indicesWhere(
      cost.length,
      arc => cost[arc] + potential[tails[arc]] - potential[graph.heads[arc]] <= reach,
    );
    return this.refinement(
      weights,
      edgesOnCycles(graph.order, tails, graph.heads, near),
    ).findCycle();
  }

  /** Exact potentials for the last subproblem, which must have had no negative cycle. */
  duals(weights: Weights): CycleRefinement {
    const refinement = this.refinement(weights, identity(this.cost.length));
    refinement.complete();
    return refinement;
  }

  /** Starts from the last potentials, brought to the scale of the new costs. */
  private search(weights: Weights): Items | null {
    const scale = weights.scaleIn(this.unit);
    this.kernel.restart(this.kernel.overflowed ? 0 : scale / this.lastScale);
    this.lastScale = scale;
    // With one weight there is no ratio to improve, and the first negative cycle will do.
    return this.kernel.run(this.cost, weights.c === weights.d ? undefined : weights.d.values);
  }

  private refinement(weights: Weights, live: Int32Array): CycleRefinement {
    const potentials = new Potentials(weights, this.graph.order, this.unit);
    // Only nodes on live arcs need exact potentials.
    const needed = marks(this.graph.order, gatherIndices(this.tails, live));
    needed.forEach(
      (isNeeded, node) => isNeeded && potentials.add(node, this.kernel.potential[node]),
    );
    return new CycleRefinement(this.graph, this.tails, weights, potentials, live);
  }
}
