/** Answers a subproblem with a cycle of negative weight, if there is one. */
import {exponentAbove} from '../../exact/doubles.js';
import {estimateAll} from '../../exact/estimates.js';
import {roundUp} from '../../exact/round-up.js';
import type {Weights} from '../../exact/weights.js';
import type {Items, Oracle, Proposal} from '../../search/oracle.js';
import {tailsOf, type Adjacency} from '../../structures/adjacency.js';
import {doubles} from '../../structures/allocate.js';
import {identity, indicesWhere, mapIndices} from '../../structures/arrays.js';
import {BellmanFord, PATH_BITS} from './bellman-ford.js';
import {exactPass, type Duals} from './exact-pass.js';
import {policyCycle} from './policy.js';

/** Items are arcs. For `first`, every arc must lie on some cycle. */
export class CycleOracle implements Oracle {
  readonly onlyImproves = true;
  readonly tails: Int32Array;
  /** Filled anew by each proposal, and free for other uses before one. */
  readonly cost: Float64Array;
  private readonly kernel: BellmanFord;
  /** The kernel's last costs were rounded up to units of 2^unit, or else were the weights themselves. */
  private unit: number | undefined;

  constructor(readonly graph: Adjacency) {
    this.tails = tailsOf(graph);
    this.kernel = new BellmanFord(graph, this.tails);
    this.cost = doubles(graph.heads.length);
  }

  first(weights: Weights): Items | null {
    return policyCycle(this.graph, weights);
  }

  propose(weights: Weights): Proposal {
    const {cost, kernel} = this;
    // With one weight there is no ratio to improve, and the first negative cycle will do.
    const time = weights.c === weights.d ? undefined : weights.d.values;
    estimateAll(weights, cost);
    this.unit = undefined;
    if (weights.integral) {
      const items = kernel.run(cost, time);
      if (items || !kernel.overflowed) return {items, proven: true};
    }
    this.unit = roundUp(weights, cost, weights.lowest, PATH_BITS - exponentAbove(this.graph.order));
    const items = kernel.run(cost, time);
    return {items, proven: items !== null};
  }

  prove(weights: Weights): Items | null {
    const found = exactPass(this.kernel, weights, this.unit ?? 0, this.cost, true);
    return 'cycle' in found ? found.cycle : null;
  }

  /** For the last subproblem, which must have had no negative cycle. */
  duals(weights: Weights): Duals {
    const {cost, graph, tails, kernel, unit} = this;
    if (unit !== undefined) return exactPass(kernel, weights, unit, cost, false) as Duals;
    const {potential} = kernel;
    return {
      potentials: mapIndices(identity(graph.order), node =>
        potential[node] === 0 ? 0n : BigInt(potential[node]),
      ),
      tight: () =>
        indicesWhere(
          cost.length,
          arc => cost[arc] + potential[tails[arc]] === potential[graph.heads[arc]],
        ),
    };
  }
}
