/** Spanning forests of best ratio or weight. */
import {toColumn} from '../../exact/column.js';
import {rankWeights} from '../../exact/ranks.js';
import type {Weights} from '../../exact/weights.js';
import type {GraphGoal} from '../../model/definition.js';
import type {Instance} from '../../model/instance.js';
import {denominatorColumn, valueOf, type Outcome} from '../../model/solver-output.js';
import {GreedyOracle} from '../../search/greedy-oracle.js';
import {
  checkDenominators,
  objectiveOf,
  optimizeRatio,
  optimizeWeight,
} from '../../search/optimize.js';
import type {Optimum} from '../../search/optimize.js';
import {bytes, doubles} from '../../structures/allocate.js';
import {ascending, identity, indicesWhere} from '../../structures/arrays.js';
import {DisjointSets} from '../../structures/disjoint-sets.js';
import {KeySorter} from '../../structures/sort.js';
import {Kruskal} from './kruskal.js';
import {Prim} from './prim.js';

/** An edge lies in some cheapest forest just when strictly lighter edges leave its ends apart. */
function criticalEdges({order, sources, targets}: Instance, weights: Weights): Int32Array {
  const ranks = doubles(sources.length);
  rankWeights(weights, ranks);
  const edges = identity(sources.length);
  new KeySorter().sort(edges, ranks);

  const sets = new DisjointSets(order);
  const critical = bytes(edges.length);
  let joined = 0;
  for (const edge of edges) {
    for (; ranks[edges[joined]] < ranks[edge]; joined++) {
      sets.union(sources[edges[joined]], targets[edges[joined]]);
    }
    if (sets.find(sources[edge]) !== sets.find(targets[edge])) critical[edge] = 1;
  }
  return indicesWhere(edges.length, edge => critical[edge] === 1);
}

function oracleFor({order, sources, targets}: Instance, {settings}: GraphGoal): GreedyOracle {
  const kernel = new (settings.algorithm === 'prim' ? Prim : Kruskal)(order, sources, targets);
  return new GreedyOracle(sources.length, order - 1, keys => kernel.run(keys));
}

function outcomeOf(instance: Instance, goal: GraphGoal, optimum: Optimum | null): Outcome | null {
  if (optimum === null) return null;
  return {
    ...valueOf(optimum),
    edges: ascending(instance.sources.length, optimum.items),
    nodes: identity(instance.order),
    critical: goal.settings.critical ? criticalEdges(instance, optimum.weights) : undefined,
    // The forest is its own proof, by the cycle property.
    proof: goal.settings.certificate ? {} : undefined,
  };
}

export function solvePlainTree(instance: Instance, goal: GraphGoal): Outcome | null {
  const weights = toColumn(instance.numerators);
  return outcomeOf(instance, goal, optimizeWeight(weights, oracleFor(instance, goal), goal));
}

export function solveRatioTree(instance: Instance, goal: GraphGoal): Outcome | null {
  if (instance.sources.length === 0) return null;
  const oracle = oracleFor(instance, goal);
  const objective = objectiveOf(toColumn(instance.numerators), denominatorColumn(instance), goal);
  if (!objective.d.isPlainlyPositive()) {
    checkDenominators(objective, oracle, forest => ({edges: [...forest.sort()]}));
  }
  return outcomeOf(instance, goal, optimizeRatio(objective, oracle, goal));
}

export function solveTree(instance: Instance, goal: GraphGoal): Outcome | null {
  return (goal.objective === 'weight' ? solvePlainTree : solveRatioTree)(instance, goal);
}
