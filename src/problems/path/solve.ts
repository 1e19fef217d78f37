/** Paths of best ratio or weight. */
import {toColumn} from '../../exact/column.js';
import type {Weights} from '../../exact/weights.js';
import type {GraphGoal} from '../../model/definition.js';
import {denominatorColumn, inCallerUnits, valueOf} from '../../model/solver-output.js';
import type {Outcome, Scaled} from '../../model/solver-output.js';
import {
  checkDenominators,
  objectiveOf,
  searchRatio,
  optimizeWeight,
} from '../../search/optimize.js';
import type {Optimum} from '../../search/optimize.js';
import type {Items} from '../../search/oracle.js';
import {byArc, edgesOf} from '../../structures/adjacency.js';
import {concat, gatherIndices} from '../../structures/arrays.js';
import type {PathInstance, Proof} from './definition.js';
import {networkOf} from './network.js';
import {PathOracle} from './oracle.js';

function describe(
  {sources, targets}: PathInstance,
  {network}: PathOracle,
  arcs: Items,
): Pick<Outcome, 'edges' | 'nodes'> {
  const edges = edgesOf(network.graph, arcs);
  return {edges, nodes: concat(Int32Array.of(sources[edges[0]]), gatherIndices(targets, edges))};
}

/** For the oracle's last subproblem. */
function certify(oracle: PathOracle, weights: Weights): Scaled {
  const distances = oracle.distances(weights, true);
  const {order} = oracle.network.graph;
  const potentials = Array.from({length: order}, (_, node) => -distances.left(node));
  return inCallerUnits(potentials, weights);
}

function findOptimum(
  instance: PathInstance,
  oracle: PathOracle,
  goal: GraphGoal,
): [optimum: Optimum | null, denominatorPotentials?: Scaled] {
  const {graph} = oracle.network;
  const c = byArc(graph, toColumn(instance.numerators));
  if (goal.objective === 'weight') return [optimizeWeight(c, oracle, goal)];

  const objective = objectiveOf(c, byArc(graph, denominatorColumn(instance)), goal);
  const least = objective.d.isPlainlyPositive()
    ? null
    : checkDenominators(objective, oracle, arcs => {
        const {edges, nodes} = describe(instance, oracle, arcs);
        return {edges: [...edges], nodes: [...nodes]};
      });
  const potentials = least && goal.settings.certificate ? certify(oracle, least) : undefined;
  return [searchRatio(objective, oracle, goal), potentials];
}

export function solvePath(instance: PathInstance, goal: GraphGoal): Outcome<Proof> | null {
  const {certificate, critical} = goal.settings;
  const oracle = new PathOracle(networkOf(instance));
  const [optimum, denominatorPotentials] = findOptimum(instance, oracle, goal);
  if (optimum === null) return null;
  const {weights, items} = optimum;
  const criticalArcs = critical ? oracle.distances(weights).criticalArcs() : undefined;
  return {
    ...valueOf(optimum),
    ...describe(instance, oracle, items),
    critical: criticalArcs && edgesOf(oracle.network.graph, criticalArcs).sort(),
    proof: certificate ? {potentials: certify(oracle, weights), denominatorPotentials} : undefined,
  };
}
