/** Matchings of best ratio or weight in a bipartite graph. */
import {inCallerUnits, type Outcome} from '../../model/outcome.js';
import type {Goal} from '../../model/settings.js';
import {bestRatio, bestWeight, solverOf, type Family} from '../../search/family.js';
import {doubles, ints} from '../../structures/allocate.js';
import type {AssignmentInstance, AssignmentOutcome} from './definition.js';
import {checkFull, graphMarket} from './graph-market.js';
import {FREE, type Market} from './market.js';
import {MatrixMarket} from './matrix-market.js';
import {AssignmentOracle} from './oracle.js';
import {findSides} from './sides.js';
import {WarmOracle} from './warm-oracle.js';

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

function assignments(given: AssignmentInstance, goal: Goal): Family<AssignmentOutcome> {
  const instance = findSides(given);
  const {order, matrix, maxCardinality, unmatchedWeights} = instance;
  const market = matrix
    ? new MatrixMarket(matrix.rows, matrix.columns, !maxCardinality)
    : graphMarket(instance, !maxCardinality);
  if (goal.requireFull) checkFull(instance, market);

  const oracle = new (goal.objective === 'weight' ? AssignmentOracle : WarmOracle)(
    market,
    goal.algorithm,
  );
  const cover = maxCardinality ? market.bidders : undefined;
  return {
    oracle,
    edges: market.edges(),
    nodeWeights: unmatchedWeights ?? (market.optional ? {numbers: doubles(order)} : undefined),
    mayBeEmpty: !maxCardinality,
    describe: items => Object.assign(describe(market, instance.sides, items), {cover}),
    critical: weights =>
      oracle
        .duals(weights)
        .critical()
        .filter(item => item < market.size)
        .map(arc => market.edge(arc))
        .sort(),
    duals: weights => inCallerUnits(oracle.duals(weights).dualValues(), weights),
  };
}

export const solveAssignment = /* @__PURE__ */ solverOf(assignments, bestWeight);
export const solveRatioAssignment = /* @__PURE__ */ solverOf(assignments, bestRatio);
