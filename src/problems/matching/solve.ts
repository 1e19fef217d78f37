/** Matchings of best ratio or weight in any graph. */
import {Fault} from '../../errors.js';
import {toColumn} from '../../exact/column.js';
import {ones} from '../../exact/weight-list.js';
import type {GraphGoal} from '../../model/definition.js';
import type {Duals} from '../../model/nested-duals.js';
import {EMPTY_COUNTS, hasPositiveTotals, itemWeights} from '../../model/pairing-weights.js';
import type {PairingInstance} from '../../model/pairing.js';
import {valueOf, type Outcome} from '../../model/solver-output.js';
import {optimizeList} from '../../search/huge-constant.js';
import {checkDenominators, objectiveOf, optimizeRatio} from '../../search/optimize.js';
import type {Optimum} from '../../search/optimize.js';
import {doubles, ints} from '../../structures/allocate.js';
import {ascending} from '../../structures/arrays.js';
import type {Proof} from './definition.js';
import {largestMatching, type Largest} from './largest.js';
import {MatchingOracle} from './oracle.js';

function notPerfect(unmatched: number, barrier: Int32Array): Fault {
  const odd = barrier.length + unmatched;
  const cause =
    barrier.length === 0
      ? `the graph has ${odd === 1 ? 'a component' : `${odd} components`} with an odd number of nodes`
      : `removing ${barrier.length} of them leaves ${odd} components with an odd number of nodes`;
  return new Fault('infeasible', `not all nodes can be matched: ${cause}.`, {
    nodes: [...barrier],
    advice: 'Add edges, or drop requireFull.',
    remedies: ['requireFull'],
  });
}

function findLargest(instance: PairingInstance, {settings}: GraphGoal): Largest | undefined {
  if (!instance.maxCardinality) return undefined;
  const largest = largestMatching(instance);
  const unmatched = instance.order - 2 * largest.edges.length;
  if (settings.requireFull && unmatched > 0) throw notPerfect(unmatched, largest.barrier);
  return largest;
}

/** The edges among some items, in increasing order. */
function edgesAmong({sources: {length}}: PairingInstance, items: Int32Array): Int32Array {
  return ascending(
    length,
    items.filter(item => item < length),
  );
}

function outcomeOf(
  instance: PairingInstance,
  optimum: Optimum,
  proof: Proof | undefined,
): Outcome<Proof> {
  const edges = edgesAmong(instance, optimum.items);
  const nodes = ints(2 * edges.length);
  for (let i = 0; i < edges.length; i++) {
    nodes[2 * i] = instance.sources[edges[i]];
    nodes[2 * i + 1] = instance.targets[edges[i]];
  }
  return {...valueOf(optimum), edges, nodes, proof};
}

export function solvePlainMatching(instance: PairingInstance, goal: GraphGoal): Outcome {
  const largest = findLargest(instance, goal);
  const oracle = new MatchingOracle(instance, largest?.edges);
  const weights = itemWeights(instance.numerators, instance.unmatchedWeights);
  const optimum = optimizeList(weights, instance.order, oracle, goal);
  const proof = goal.settings.certificate
    ? {duals: oracle.duals(optimum.weights), barrier: largest?.barrier}
    : undefined;
  return outcomeOf(instance, optimum, proof);
}

export function solveRatioMatching(instance: PairingInstance, goal: GraphGoal): Outcome | null {
  const {order, sources, numerators, unmatchedWeights, maxCardinality} = instance;
  const {certificate, denominatorOffset} = goal.settings;
  const largest = findLargest(instance, goal);
  if (sources.length === 0) return null;
  const oracle = new MatchingOracle(instance, largest?.edges);
  const denominators = instance.denominators ?? ones(sources.length);
  const objective = objectiveOf(
    toColumn(itemWeights(numerators, unmatchedWeights)),
    toColumn(itemWeights(denominators, unmatchedWeights && {numbers: doubles(order)})),
    goal,
  );

  let denominatorDuals: Duals | undefined;
  if (!hasPositiveTotals(denominators, denominatorOffset, maxCardinality)) {
    const weights = checkDenominators(objective, oracle, items => ({
      edges: [...edgesAmong(instance, items)],
      ...(!maxCardinality && denominatorOffset.numerator <= 0n && EMPTY_COUNTS),
    }));
    if (weights && certificate) denominatorDuals = oracle.duals(weights);
  }
  const optimum = optimizeRatio(objective, oracle, goal) as Optimum;
  const proof = certificate
    ? {duals: oracle.duals(optimum.weights), denominatorDuals, barrier: largest?.barrier}
    : undefined;
  return outcomeOf(instance, optimum, proof);
}

export function solveMatching(instance: PairingInstance, goal: GraphGoal): Outcome | null {
  return (goal.objective === 'weight' ? solvePlainMatching : solveRatioMatching)(instance, goal);
}
