/** Cycles of best ratio or mean, and negative cycles. */
import {toColumn, type Column} from '../../exact/column.js';
import {ones} from '../../exact/weight-list.js';
import {Weights} from '../../exact/weights.js';
import type {GraphGoal} from '../../model/definition.js';
import type {Instance} from '../../model/instance.js';
import {denominatorColumn, type Outcome, type Scaled} from '../../model/solver-output.js';
import {
  nonPositiveDenominator,
  objectiveOf,
  optimizeWeight,
  searchRatio,
  totalOf,
  type Optimum,
} from '../../search/optimize.js';
import {cheapest} from '../../search/oracle.js';
import {edgesOf} from '../../structures/adjacency.js';
import {edgesOnCycles} from '../../structures/strong-components.js';
import {CyclicPart} from './cyclic-part.js';
import type {Proof} from './definition.js';
import {withShortlist} from './shortlist.js';

/**
 * Throws unless every cycle has dx > 0. Under the integer weights (v + 1)·d − 1, a cycle is negative
 * just when its dx ≤ 0. Potentials that rule such cycles out make every reduced d positive.
 */
function checkCycleDenominators(part: CyclicPart, d: Column, certify: boolean): Scaled | undefined {
  const unit = toColumn(ones(d.values.length));
  const factor = BigInt(part.oracle.graph.order + 1);
  const weights = new Weights(part.select(d), part.select(unit), factor, 1n);
  const cycle = cheapest(part.oracle, weights);
  if (cycle) {
    const {edges, nodes} = part.describe(cycle);
    throw nonPositiveDenominator(totalOf(d, edges), {
      edges: [...edges],
      nodes: [...nodes],
    });
  }
  if (!certify) return undefined;
  return part.extend(part.oracle.duals(weights).potentials, new Weights(d, unit, factor, 1n));
}

function outcomeOf(part: CyclicPart, optimum: Optimum): Outcome {
  const {numerator, denominator, iterations} = optimum;
  const {edges, nodes} = part.describe(optimum.items);
  return {numerator, denominator, iterations, edges, nodes};
}

/** Without `checkDenominators`, they must all be positive. */
function solveRatio(
  instance: Instance,
  goal: GraphGoal,
  checkDenominators?: typeof checkCycleDenominators,
): Outcome | null {
  const {certificate, critical} = goal.settings;
  const part = new CyclicPart(instance);
  const {graph, tails} = part.oracle;
  const c = toColumn(instance.numerators);
  const d = denominatorColumn(instance);
  const proof: Proof = {};
  if (tails.length === 0) return null;
  if (d.range.lowest <= 0) proof.denominatorPotentials = checkDenominators?.(part, d, certificate);

  const optimum = searchRatio(
    objectiveOf(part.select(c), part.select(d), goal),
    withShortlist(part.oracle),
    goal,
  );
  if (optimum === null) return null;
  const outcome = outcomeOf(part, optimum);
  if (!certificate && !critical) return outcome;

  const {weights} = optimum;
  const duals = part.oracle.duals(weights);
  if (critical) {
    const arcs = edgesOnCycles(graph.order, tails, graph.heads, duals.tight());
    outcome.critical = edgesOf(graph, arcs).sort();
  }
  if (certificate) {
    proof.potentials = part.extend(duals.potentials, new Weights(c, d, weights.a, weights.b));
    outcome.proof = proof;
  }
  return outcome;
}

export function solveCycle(instance: Instance, goal: GraphGoal): Outcome | null {
  return solveRatio(instance, goal, checkCycleDenominators);
}

/** As `solveCycle`, but leaves the check of the denominators out of a bundle. */
export function solveMeanCycle(instance: Instance, goal: GraphGoal): Outcome | null {
  return solveRatio(instance, goal);
}

export function solveNegativeCycle(instance: Instance, goal: GraphGoal): Outcome | null {
  const part = new CyclicPart(instance);
  const optimum = optimizeWeight(part.select(toColumn(instance.numerators)), part.oracle, goal);
  // A negative cycle is its own proof.
  return (
    optimum && {...outcomeOf(part, optimum), proof: goal.settings.certificate ? {} : undefined}
  );
}
