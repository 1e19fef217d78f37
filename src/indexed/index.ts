/** The indexed entry: the graph functions for data that is in arrays. */
import * as arborescence from '../problems/arborescence/definition.js';
import {solveArborescence} from '../problems/arborescence/solve.js';
import * as assignment from '../problems/assignment/definition.js';
import {solvePlainAssignment, solveRatioAssignment} from '../problems/assignment/solve.js';
import * as cycle from '../problems/cycle/definition.js';
import {solveCycle, solveMeanCycle, solveNegativeCycle} from '../problems/cycle/solve.js';
import * as densest from '../problems/densest/definition.js';
import {solveDensest} from '../problems/densest/solve.js';
import * as matching from '../problems/matching/definition.js';
import {solvePlainMatching, solveRatioMatching} from '../problems/matching/solve.js';
import * as path from '../problems/path/definition.js';
import {solvePath} from '../problems/path/solve.js';
import * as tree from '../problems/tree/definition.js';
import {solvePlainTree, solveRatioTree} from '../problems/tree/solve.js';
import {onArrays} from './on-arrays.js';

export * from '../shared-exports.js';
export type {IndexedGraph} from '../model/option-types.js';
export {verifyIndexed as verify} from '../verify/verify.js';

export type {RatioTreeResult, TreeResult} from '../problems/tree/definition.js';
/** The spanning forest of least ratio. Direction and self-loops are ignored. */
export const minimumRatioSpanningTree = /* @__PURE__ */ onArrays(tree.minimumRatio, solveRatioTree);
/** The spanning forest of greatest ratio. Direction and self-loops are ignored. */
export const maximumRatioSpanningTree = /* @__PURE__ */ onArrays(tree.maximumRatio, solveRatioTree);
/** The spanning forest of least weight. Direction and self-loops are ignored. */
export const minimumSpanningTree = /* @__PURE__ */ onArrays(tree.minimum, solvePlainTree);
/** The spanning forest of greatest weight. Direction and self-loops are ignored. */
export const maximumSpanningTree = /* @__PURE__ */ onArrays(tree.maximum, solvePlainTree);

/** The simple directed cycle of least ratio. `edges[i]` leaves `nodes[i]`. */
export const minimumRatioCycle = /* @__PURE__ */ onArrays(cycle.minimumRatio, solveCycle);
/** The simple directed cycle of greatest ratio. `edges[i]` leaves `nodes[i]`. */
export const maximumRatioCycle = /* @__PURE__ */ onArrays(cycle.maximumRatio, solveCycle);
/** The simple directed cycle of least mean weight. `edges[i]` leaves `nodes[i]`. */
export const minimumMeanCycle = /* @__PURE__ */ onArrays(cycle.minimumMean, solveMeanCycle);
/** The simple directed cycle of greatest mean weight. `edges[i]` leaves `nodes[i]`. */
export const maximumMeanCycle = /* @__PURE__ */ onArrays(cycle.maximumMean, solveMeanCycle);
/** Some simple directed cycle of negative weight, anywhere in the graph. */
export const findNegativeCycle = /* @__PURE__ */ onArrays(cycle.negative, solveNegativeCycle);

export type {
  IndexedBipartiteGraph,
  IndexedMatching,
} from '../problems/assignment/definition-arrays.js';
/** The matching of least ratio in a bipartite graph, by default among the largest. */
export const minimumRatioAssignment = /* @__PURE__ */ onArrays(
  assignment.minimumRatioOnArrays,
  solveRatioAssignment,
);
/** The matching of greatest ratio in a bipartite graph, by default among the largest. */
export const maximumRatioAssignment = /* @__PURE__ */ onArrays(
  assignment.maximumRatioOnArrays,
  solveRatioAssignment,
);
/** The matching of least weight in a bipartite graph, by default among the largest. */
export const minimumWeightAssignment = /* @__PURE__ */ onArrays(
  assignment.minimumOnArrays,
  solvePlainAssignment,
);
/** The matching of greatest weight in a bipartite graph, by default among the largest. */
export const maximumWeightAssignment = /* @__PURE__ */ onArrays(
  assignment.maximumOnArrays,
  solvePlainAssignment,
);

export type {MatchingResult, RatioMatchingResult} from '../problems/matching/definition.js';
/** The matching of least ratio in any graph, by default among the largest. */
export const minimumRatioMatching = /* @__PURE__ */ onArrays(
  matching.minimumRatio,
  solveRatioMatching,
);
/** The matching of greatest ratio in any graph, by default among the largest. */
export const maximumRatioMatching = /* @__PURE__ */ onArrays(
  matching.maximumRatio,
  solveRatioMatching,
);
/** The matching of least weight in any graph, by default among the largest. */
export const minimumWeightMatching = /* @__PURE__ */ onArrays(matching.minimum, solvePlainMatching);
/** The matching of greatest weight in any graph, by default of any size. */
export const maximumWeightMatching = /* @__PURE__ */ onArrays(matching.maximum, solvePlainMatching);

/** The largest node set with the most edge weight for its node weight. */
export const densestSubgraph = /* @__PURE__ */ onArrays(densest.maximumRatio, solveDensest);

export type {
  ArborescenceResult,
  RatioArborescenceResult,
} from '../problems/arborescence/definition.js';
/** The directed tree of least ratio, from `root` or else from the fewest roots. */
export const minimumRatioArborescence = /* @__PURE__ */ onArrays(
  arborescence.minimumRatio,
  solveArborescence,
);
/** The directed tree of greatest ratio, from `root` or else from the fewest roots. */
export const maximumRatioArborescence = /* @__PURE__ */ onArrays(
  arborescence.maximumRatio,
  solveArborescence,
);
/** The directed tree of least weight, from `root` or else from the fewest roots. */
export const minimumArborescence = /* @__PURE__ */ onArrays(
  arborescence.minimum,
  solveArborescence,
);
/** The directed tree of greatest weight, from `root` or else from the fewest roots. */
export const maximumArborescence = /* @__PURE__ */ onArrays(
  arborescence.maximum,
  solveArborescence,
);

/** The path of least ratio in an acyclic graph. `edges[i]` leaves `nodes[i]`. */
export const minimumRatioPath = /* @__PURE__ */ onArrays(path.minimumRatio, solvePath);
/** The path of greatest ratio in an acyclic graph. `edges[i]` leaves `nodes[i]`. */
export const maximumRatioPath = /* @__PURE__ */ onArrays(path.maximumRatio, solvePath);
/** The path of least weight in an acyclic graph. `edges[i]` leaves `nodes[i]`. */
export const minimumWeightPath = /* @__PURE__ */ onArrays(path.minimum, solvePath);
/** The path of greatest weight in an acyclic graph. `edges[i]` leaves `nodes[i]`. */
export const maximumWeightPath = /* @__PURE__ */ onArrays(path.maximum, solvePath);
