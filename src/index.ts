/** The main entry: the functions on graphology graphs, and those on plain items. */
import {onEdges, onGraph} from './graph/on-graph.js';
import {onItems} from './items/on-items.js';
import * as arborescence from './problems/arborescence/definition.js';
import {solveArborescence} from './problems/arborescence/solve.js';
import * as assignment from './problems/assignment/definition.js';
import {findingSides} from './problems/assignment/sides.js';
import {solvePlainAssignment, solveRatioAssignment} from './problems/assignment/solve.js';
import {CUSTOM} from './problems/custom/family.js';
import * as cycle from './problems/cycle/definition.js';
import {solveCycle, solveMeanCycle, solveNegativeCycle} from './problems/cycle/solve.js';
import * as densest from './problems/densest/definition.js';
import {solveDensest} from './problems/densest/solve.js';
import {KNAPSACK} from './problems/knapsack/family.js';
import * as matching from './problems/matching/definition.js';
import {solvePlainMatching, solveRatioMatching} from './problems/matching/solve.js';
import {MATROID} from './problems/matroid/family.js';
import * as path from './problems/path/definition.js';
import {solvePath} from './problems/path/solve.js';
import {SUBSET} from './problems/subset/family.js';
import * as tree from './problems/tree/definition.js';
import {solvePlainTree, solveRatioTree} from './problems/tree/solve.js';

export * from './shared-exports.js';
export {toSubgraph} from './graph/to-subgraph.js';
export type {EdgeWeightSource} from './model/option-types.js';
export type {ItemsResult} from './model/result-types.js';
export {verify} from './verify/verify.js';

export type {
  RatioTreeOptions,
  RatioTreeResult,
  TreeOptions,
  TreeResult,
} from './problems/tree/definition.js';
/** The spanning forest of least ratio. Direction and self-loops are ignored. */
export const minimumRatioSpanningTree = /* @__PURE__ */ onEdges(tree.minimumRatio, solveRatioTree);
/** The spanning forest of greatest ratio. Direction and self-loops are ignored. */
export const maximumRatioSpanningTree = /* @__PURE__ */ onEdges(tree.maximumRatio, solveRatioTree);
/** The spanning forest of least weight. Direction and self-loops are ignored. */
export const minimumSpanningTree = /* @__PURE__ */ onEdges(tree.minimum, solvePlainTree);
/** The spanning forest of greatest weight. Direction and self-loops are ignored. */
export const maximumSpanningTree = /* @__PURE__ */ onEdges(tree.maximum, solvePlainTree);

export type {
  MeanCycleOptions,
  NegativeCycleOptions,
  RatioCycleOptions,
} from './problems/cycle/definition.js';
/** The simple directed cycle of least ratio. `edges[i]` leaves `nodes[i]`. */
export const minimumRatioCycle = /* @__PURE__ */ onEdges(cycle.minimumRatio, solveCycle);
/** The simple directed cycle of greatest ratio. `edges[i]` leaves `nodes[i]`. */
export const maximumRatioCycle = /* @__PURE__ */ onEdges(cycle.maximumRatio, solveCycle);
/** The simple directed cycle of least mean weight. `edges[i]` leaves `nodes[i]`. */
export const minimumMeanCycle = /* @__PURE__ */ onEdges(cycle.minimumMean, solveMeanCycle);
/** The simple directed cycle of greatest mean weight. `edges[i]` leaves `nodes[i]`. */
export const maximumMeanCycle = /* @__PURE__ */ onEdges(cycle.maximumMean, solveMeanCycle);
/** Some simple directed cycle of negative weight, anywhere in the graph. */
export const findNegativeCycle = /* @__PURE__ */ onEdges(cycle.negative, solveNegativeCycle);

export type {
  AssignmentOptions,
  AssignmentResult,
  RatioAssignmentOptions,
  RatioAssignmentResult,
} from './problems/assignment/definition.js';
/** The matching of least ratio in a bipartite graph, by default among the largest. */
export const minimumRatioAssignment = /* @__PURE__ */ onGraph(
  assignment.minimumRatio,
  /* @__PURE__ */ findingSides(solveRatioAssignment),
);
/** The matching of greatest ratio in a bipartite graph, by default among the largest. */
export const maximumRatioAssignment = /* @__PURE__ */ onGraph(
  assignment.maximumRatio,
  /* @__PURE__ */ findingSides(solveRatioAssignment),
);
/** The matching of least weight in a bipartite graph, by default among the largest. */
export const minimumWeightAssignment = /* @__PURE__ */ onGraph(
  assignment.minimum,
  /* @__PURE__ */ findingSides(solvePlainAssignment),
);
/** The matching of greatest weight in a bipartite graph, by default among the largest. */
export const maximumWeightAssignment = /* @__PURE__ */ onGraph(
  assignment.maximum,
  /* @__PURE__ */ findingSides(solvePlainAssignment),
);

export type {
  MatchingOptions,
  MatchingResult,
  RatioMatchingOptions,
  RatioMatchingResult,
} from './problems/matching/definition.js';
/** The matching of least ratio in any graph, by default among the largest. */
export const minimumRatioMatching = /* @__PURE__ */ onGraph(
  matching.minimumRatio,
  solveRatioMatching,
);
/** The matching of greatest ratio in any graph, by default among the largest. */
export const maximumRatioMatching = /* @__PURE__ */ onGraph(
  matching.maximumRatio,
  solveRatioMatching,
);
/** The matching of least weight in any graph, by default among the largest. */
export const minimumWeightMatching = /* @__PURE__ */ onGraph(matching.minimum, solvePlainMatching);
/** The matching of greatest weight in any graph, by default of any size. */
export const maximumWeightMatching = /* @__PURE__ */ onGraph(matching.maximum, solvePlainMatching);

export type {DensestOptions} from './problems/densest/definition.js';
/** The largest node set with the most edge weight for its node weight. */
export const densestSubgraph = /* @__PURE__ */ onGraph(densest.maximumRatio, solveDensest);

export type {
  ArborescenceOptions,
  ArborescenceResult,
  RatioArborescenceOptions,
  RatioArborescenceResult,
} from './problems/arborescence/definition.js';
/** The directed tree of least ratio, from `root` or else from the fewest roots. */
export const minimumRatioArborescence = /* @__PURE__ */ onGraph(
  arborescence.minimumRatio,
  solveArborescence,
);
/** The directed tree of greatest ratio, from `root` or else from the fewest roots. */
export const maximumRatioArborescence = /* @__PURE__ */ onGraph(
  arborescence.maximumRatio,
  solveArborescence,
);
/** The directed tree of least weight, from `root` or else from the fewest roots. */
export const minimumArborescence = /* @__PURE__ */ onGraph(arborescence.minimum, solveArborescence);
/** The directed tree of greatest weight, from `root` or else from the fewest roots. */
export const maximumArborescence = /* @__PURE__ */ onGraph(arborescence.maximum, solveArborescence);

export type {PathOptions, RatioPathOptions} from './problems/path/definition.js';
/** The path of least ratio in an acyclic graph. `edges[i]` leaves `nodes[i]`. */
export const minimumRatioPath = /* @__PURE__ */ onGraph(path.minimumRatio, solvePath);
/** The path of greatest ratio in an acyclic graph. `edges[i]` leaves `nodes[i]`. */
export const maximumRatioPath = /* @__PURE__ */ onGraph(path.maximumRatio, solvePath);
/** The path of least weight in an acyclic graph. `edges[i]` leaves `nodes[i]`. */
export const minimumWeightPath = /* @__PURE__ */ onGraph(path.minimum, solvePath);
/** The path of greatest weight in an acyclic graph. `edges[i]` leaves `nodes[i]`. */
export const maximumWeightPath = /* @__PURE__ */ onGraph(path.maximum, solvePath);

export type {OracleInput} from './problems/custom/family.js';
/** The solution of least ratio in any family for which `solve` finds a cheapest one. */
export const minimizeRatio = /* @__PURE__ */ onItems('minimizeRatio', CUSTOM, 'minimum');
/** The solution of greatest ratio in any family for which `solve` finds a cheapest one. */
export const maximizeRatio = /* @__PURE__ */ onItems('maximizeRatio', CUSTOM, 'maximum');

export type {SubsetInput} from './problems/subset/family.js';
/** The `size` items of least ratio. */
export const minimumRatioSubset = /* @__PURE__ */ onItems('minimumRatioSubset', SUBSET, 'minimum');
/** The `size` items of greatest ratio. */
export const maximumRatioSubset = /* @__PURE__ */ onItems('maximumRatioSubset', SUBSET, 'maximum');

export type {BaseInput} from './problems/matroid/family.js';
/** The base of least ratio in a matroid. */
export const minimumRatioBase = /* @__PURE__ */ onItems('minimumRatioBase', MATROID, 'minimum');
/** The base of greatest ratio in a matroid. */
export const maximumRatioBase = /* @__PURE__ */ onItems('maximumRatioBase', MATROID, 'maximum');

export type {KnapsackInput} from './problems/knapsack/family.js';
/** The non-empty selection of least ratio whose total size is within the bounds. */
export const minimumRatioKnapsack = /* @__PURE__ */ onItems(
  'minimumRatioKnapsack',
  KNAPSACK,
  'minimum',
);
/** The non-empty selection of greatest ratio whose total size is within the bounds. */
export const maximumRatioKnapsack = /* @__PURE__ */ onItems(
  'maximumRatioKnapsack',
  KNAPSACK,
  'maximum',
);
