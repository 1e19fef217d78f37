/** Answers a subproblem with a cheapest branching among those with the most arcs. */
import {estimateAll} from '../../exact/estimates.js';
import type {Weights} from '../../exact/weights.js';
import type {Items, Oracle, Proposal} from '../../search/oracle.js';
import type {Adjacency} from '../../structures/adjacency.js';
import {doubles} from '../../structures/allocate.js';
import {Contraction} from './contraction.js';
import {expand, type Laminar} from './laminar.js';
import {Keys} from './keys.js';

/** Items are arcs, which are grouped by the node that they enter. */
export class ArborescenceOracle implements Oracle {
  /** The sets that the last subproblem contracted. */
  laminar!: Laminar;
  private readonly estimates: Float64Array;
  private readonly keys: Keys;
  private readonly contraction: Contraction;

  constructor(readonly entering: Adjacency) {
    this.estimates = doubles(entering.heads.length);
    this.keys = new Keys(entering.order, this.estimates);
    this.contraction = new Contraction(entering, this.keys);
  }

  propose(weights: Weights): Proposal {
    estimateAll(weights, this.estimates);
    return {items: this.run(weights, false), proven: !this.keys.doubtful};
  }

  prove(weights: Weights): Items {
    return this.run(weights, true);
  }

  private run(weights: Weights, isExact: boolean): Items {
    this.keys.reset(weights, isExact);
    this.laminar = this.contraction.run();
    return expand(this.laminar);
  }
}
