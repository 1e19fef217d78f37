/**
 * A guess at the optimum ratio: the best one when each node takes any arc that enters it, cycles or
 * not. Its steps cost a fraction of a contraction, and it is often right to several digits. It
 * affects speed only.
 */
import type {Fraction} from '../../exact/integers.js';
import type {Weights} from '../../exact/weights.js';
import type {Goal} from '../../model/settings.js';
import type {Objective} from '../../search/objective.js';
import {optimizeRatio} from '../../search/optimize.js';
import type {Items, Oracle, Proposal} from '../../search/oracle.js';
import type {Adjacency} from '../../structures/adjacency.js';
import {ints} from '../../structures/allocate.js';

/** With fewer arcs, a step costs about the same with or without contraction. */
const FEWEST_ARCS = 2000;

class Relaxation implements Oracle {
  constructor(private readonly entering: Adjacency) {}

  /** A guess needs no proof. */
  propose(weights: Weights): Proposal {
    return {items: this.prove(weights), proven: true};
  }

  prove(weights: Weights): Items {
    const {order, offsets} = this.entering;
    const arcs = ints(order);
    let count = 0;
    for (let node = 0, arc = 0; node < order; node++) {
      let least = Infinity;
      for (const end = offsets[node + 1]; arc < end; arc++) {
        const weight = weights.plain(arc);
        if (weight >= least) continue;
        least = weight;
        arcs[count] = arc;
      }
      if (least !== Infinity) count++;
    }
    return arcs.subarray(0, count);
  }
}

export function relaxedRatio(
  objective: Objective,
  entering: Adjacency,
  goal: Goal,
): Fraction | undefined {
  if (entering.heads.length < FEWEST_ARCS || !objective.d.isPlainlyPositive()) return undefined;
  const optimum = optimizeRatio(objective, new Relaxation(entering), {
    ...goal,
    method: 'dinkelbach',
    onIteration: undefined,
  });
  return optimum ? objective.evaluate(optimum.items) : undefined;
}
