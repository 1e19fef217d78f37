/** Largest matchings of best ratio or weight. */
import {toColumn} from '../../exact/column.js';
import type {Weights} from '../../exact/weights.js';
import type {GraphGoal} from '../../model/definition.js';
import type {Instance} from '../../model/instance.js';
import {denominatorColumn, inCallerUnits, valueOf} from '../../model/solver-output.js';
import type {Outcome, Scaled} from '../../model/solver-output.js';
import {
  checkDenominators,
  objectiveOf,
  optimizeRatio,
  optimizeWeight,
} from '../../search/optimize.js';
import type {Optimum} from '../../search/optimize.js';
import {byArc, edgesOf} from '../../structures/adjacency.js';
import {ints} from '../../structures/allocate.js';
import type {AssignmentInstance, Proof} from './definition.js';
import {buildMarket, checkFull, type Market} from './market.js';
import {AssignmentOracle} from './oracle.js';
import {findSides} from './sides.js';

/** The dual values y: y(bidder) + y(good) ≤ w on every arc, and y(good) ≤ 0. */
function dualValues({bidders, goods}: Market, potentials: bigint[], weights: Weights): Scaled {
  // Only where every good is sold can a price be negative, and there a common shift is free.
  let shift = 0n;
  for (const good of goods) if (potentials[good] > shift) shift = potentials[good];
  const values = potentials.slice();
  for (const good of goods) values[good] -= shift;
  for (const bidder of bidders) values[bidder] = shift - values[bidder];
  return inCallerUnits(values, weights);
}

function findOptimum(
  instance: Instance,
  goal: GraphGoal,
  oracle: AssignmentOracle,
  proof: Proof,
): Optimum | null {
  const {market} = oracle;
  const {graph} = market;
  const c = byArc(graph, toColumn(instance.numerators));
  if (goal.objective === 'weight') return optimizeWeight(c, oracle, goal);
  if (graph.heads.length === 0) return null;

  const objective = objectiveOf(c, byArc(graph, denominatorColumn(instance)), goal);
  if (!objective.d.isPlainlyPositive()) {
    const weights = checkDenominators(objective, oracle, arcs => ({
      edges: [...edgesOf(graph, arcs).sort()],
    }));
    if (weights && goal.settings.certificate) {
      proof.denominatorPotentials = dualValues(
        market,
        oracle.duals(weights).potentials.values,
        weights,
      );
    }
  }
  return optimizeRatio(objective, oracle, goal);
}

/** The edges in the order of their ends on side 0, and those ends each before its partner. */
function describe(
  {order, sources, targets}: Instance,
  side: Uint8Array,
  matched: Int32Array,
): Pick<Outcome, 'edges' | 'nodes'> {
  const edgeAt = ints(order).fill(-1);
  for (const edge of matched)
    edgeAt[side[sources[edge]] === 0 ? sources[edge] : targets[edge]] = edge;
  const edges = ints(matched.length);
  const nodes = ints(2 * matched.length);
  for (let node = 0, count = 0; node < order; node++) {
    const edge = edgeAt[node];
    if (edge < 0) continue;
    nodes[2 * count] = node;
    nodes[2 * count + 1] = sources[edge] + targets[edge] - node;
    edges[count++] = edge;
  }
  return {edges, nodes};
}

export function solveAssignment(instance: AssignmentInstance, goal: GraphGoal): Outcome | null {
  const {algorithm, certificate, critical, requireFull} = goal.settings;
  const sides = findSides(instance);
  const market = buildMarket(instance, sides);
  if (requireFull) checkFull(instance, sides, market);

  const oracle = new AssignmentOracle(market, algorithm);
  const proof: Proof = {cover: market.bidders};
  const optimum = findOptimum(instance, goal, oracle, proof);
  if (optimum === null) return null;
  const {graph} = market;
  const outcome: Outcome = {
    ...valueOf(optimum),
    ...describe(instance, sides.side, edgesOf(graph, optimum.items)),
  };
  if (!certificate && !critical) return outcome;

  const duals = oracle.duals(optimum.weights);
  if (critical) outcome.critical = edgesOf(graph, duals.exchangeable(0)).sort();
  if (certificate) {
    proof.potentials = dualValues(market, duals.potentials.values, optimum.weights);
    outcome.proof = proof;
  }
  return outcome;
}
