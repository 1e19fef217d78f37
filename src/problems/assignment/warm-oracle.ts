/** The oracle for a series of subproblems: each starts from the last, and may be solved roughly. */
import {nearestDouble} from '../../exact/doubles.js';
import {commonError, estimateAll, scaleIn} from '../../exact/estimates.js';
import type {Weights} from '../../exact/weights.js';
import type {Items, Proposal} from '../../search/oracle.js';
import {doubles} from '../../structures/allocate.js';
import {withReserve, type Estimates} from './costs.js';
import {AssignmentOracle} from './oracle.js';

/** The factor between the costs of two subproblems, if their levels are within a factor of 2. */
function growthBetween(last: Weights, next: Weights): number | undefined {
  const [before, after] = [last.b * next.a, next.b * last.a];
  if (before === 0n) return undefined;
  const change = nearestDouble(before < 0n ? -after : after, before < 0n ? -before : before);
  const growth = scaleIn(next, next.shift) / scaleIn(last, last.shift);
  return change > 0.5 && change < 2 && growth < Infinity ? growth : undefined;
}

export class WarmOracle extends AssignmentOracle {
  private last: Weights | undefined;
  private growth: number | undefined;
  private buffer: Float64Array | undefined;
  private isFinished = true;

  override propose(weights: Weights): Proposal {
    this.growth = this.last && growthBetween(this.last, weights);
    this.last = weights;
    return super.propose(weights);
  }

  override prove(weights: Weights): Items {
    if (!this.isFinished) this.isFinished = this.strategy.run(this.costs, true);
    return super.prove(weights);
  }

  protected override costsOf(weights: Weights): Estimates {
    if (weights.b === 0n) return super.costsOf(weights);
    const cost = (this.buffer ??= doubles(weights.length));
    estimateAll(weights, cost);
    return withReserve(this.market, cost, weights.integral, commonError(weights));
  }

  protected override sell(): void {
    const {costs, growth} = this;
    const {price} = this.sale;
    for (let node = 0; growth && node < price.length; node++) {
      price[node] = costs.integral ? Math.round(price[node] * growth) : price[node] * growth;
    }
    this.isFinished = this.strategy.run({...costs, rough: true}, Boolean(growth));
  }
}
