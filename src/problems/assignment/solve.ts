/** Matchings of best ratio or weight in a bipartite graph. */
import {toColumn} from '../../exact/column.js';
import {ones, type WeightList} from '../../exact/weight-list.js';
import type {GraphGoal} from '../../model/definition.js';
import {EMPTY_COUNTS, hasPositiveTotals, itemWeights} from '../../model/pairing-weights.js';
import {inCallerUnits, type Outcome} from '../../model/solver-output.js';
import {optimizeList} from '../../search/huge-constant.js';
import {checkDenominators, objectiveOf, optimizeRatio} from '../../search/optimize.js';
import type {Optimum} from '../../search/optimize.js';
import {doubles, ints} from '../../structures/allocate.js';
import type {Proof, SidedInstance} from './definition.js';
import {checkFull, graphMarket} from './graph-market.js';
import {FREE, type Market} from './market.js';
import {MatrixMarket} from './matrix-market.js';
import {AssignmentOracle} from './oracle.js';
import {findingSides} from './sides.js';
import {WarmOracle} from './warm-oracle.js';

/** The edges among some items, in increasing order. */
function edgesAmong(market: Market, items: Int32Array): Int32Array {
  return items
    .filter(item => item < market.size)
    .map(arc => market.edge(arc))
    .sort();
}

/** An edge's weight by arc, and then a node's, where leaving nodes out is a choice or has a weight. */
function byItem(
  instance: SidedInstance,
  market: Market,
  byEdge: WeightList,
  byNode?: WeightList,
): WeightList {
  const hasNodes = market.optional || instance.unmatchedWeights;
  return itemWeights(
    market.byArc(byEdge),
    hasNodes ? (byNode ?? {numbers: doubles(instance.order)}) : undefined,
  );
}

type Optimize = (
  instance: SidedInstance,
  goal: GraphGoal,
  oracle: AssignmentOracle,
  c: WeightList,
  proof: Proof,
) => Optimum | null;

const bestWeight: Optimize = ({order}, goal, oracle, c) => optimizeList(c, order, oracle, goal);

const bestRatio: Optimize = (instance, goal, oracle, c, proof) => {
  const {market} = oracle;
  if (market.size === 0) return null;
  const divisors = instance.denominators ?? ones(instance.numerators.numbers.length);
  const objective = objectiveOf(toColumn(c), toColumn(byItem(instance, market, divisors)), goal);
  const offset = goal.settings.denominatorOffset;
  if (!hasPositiveTotals(divisors, offset, instance.maxCardinality)) {
    const weights = checkDenominators(objective, oracle, items => ({
      edges: [...edgesAmong(market, items)],
      ...(market.optional && offset.numerator <= 0n && EMPTY_COUNTS),
    }));
    if (weights && goal.settings.certificate) {
      proof.denominatorPotentials = inCallerUnits(oracle.duals(weights).dualValues(), weights);
    }
  }
  return optimizeRatio(objective, oracle, goal);
};

/** The edges in the order of their ends on side 0, and those ends each before its partner. */
function describe(
  market: Market,
  side: Uint8Array,
  items: Int32Array,
): Pick<Outcome, 'edges' | 'nodes'> {
  const {bidders, nothing} = market;
  const positionAt = ints(nothing).fill(FREE);
  let count = 0;
  for (let i = 0; i < bidders.length; i++) {
    if (items[i] >= market.size) continue;
    positionAt[side[bidders[i]] === 0 ? bidders[i] : market.head(bidders[i], items[i])] = i;
    count++;
  }
  const edges = ints(count);
  const nodes = ints(2 * count);
  for (let node = 0, pair = 0; pair < count; node++) {
    const i = positionAt[node];
    if (i === FREE) continue;
    nodes[2 * pair] = node;
    nodes[2 * pair + 1] = bidders[i] + market.head(bidders[i], items[i]) - node;
    edges[pair++] = market.edge(items[i]);
  }
  return {edges, nodes};
}

function solveBy(
  optimize: Optimize,
  Oracle: typeof AssignmentOracle,
  instance: SidedInstance,
  goal: GraphGoal,
): Outcome | null {
  const {algorithm, certificate, critical, requireFull} = goal.settings;
  const {matrix, maxCardinality} = instance;
  const market = matrix
    ? new MatrixMarket(matrix.rows, matrix.columns, !maxCardinality)
    : graphMarket(instance, !maxCardinality);
  if (requireFull) checkFull(instance, market);

  const oracle = new Oracle(market, algorithm);
  const proof: Proof = {cover: maxCardinality ? market.bidders : undefined};
  const c = byItem(instance, market, instance.numerators, instance.unmatchedWeights);
  const optimum = optimize(instance, goal, oracle, c, proof);
  if (optimum === null) return null;
  const {numerator, denominator, iterations, items, weights} = optimum;
  const {edges, nodes} = describe(market, instance.sides, items);
  const outcome: Outcome = {numerator, denominator, iterations, edges, nodes};
  if (!certificate && !critical) return outcome;

  const duals = oracle.duals(weights);
  if (critical) outcome.critical = edgesAmong(market, duals.critical());
  if (certificate) {
    proof.potentials = inCallerUnits(duals.dualValues(), weights);
    outcome.proof = proof;
  }
  return outcome;
}

/** These two are apart so that a bundle with the first holds none of the search. */
export function solvePlainAssignment(instance: SidedInstance, goal: GraphGoal): Outcome | null {
  return solveBy(bestWeight, AssignmentOracle, instance, goal);
}

export function solveRatioAssignment(instance: SidedInstance, goal: GraphGoal): Outcome | null {
  return solveBy(bestRatio, WarmOracle, instance, goal);
}

export const solveAssignment = /* @__PURE__ */ findingSides((instance, goal) =>
  (goal.objective === 'weight' ? solvePlainAssignment : solveRatioAssignment)(instance, goal),
);
