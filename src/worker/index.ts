/** The worker entry: the graph functions, with the solving done in another thread. */
import * as arborescence from '../problems/arborescence/definition.js';
import * as assignment from '../problems/assignment/definition.js';
import * as cycle from '../problems/cycle/definition.js';
import * as densest from '../problems/densest/definition.js';
import * as matching from '../problems/matching/definition.js';
import * as path from '../problems/path/definition.js';
import * as tree from '../problems/tree/definition.js';
import {inWorker} from './in-worker.js';

export * from '../shared-exports.js';

export type {RatioTreeResult, TreeResult} from '../problems/tree/definition.js';
/** The spanning forest of least ratio. Direction and self-loops are ignored. */
export const minimumRatioSpanningTree = /* @__PURE__ */ inWorker(tree.minimumRatio);
/** The spanning forest of greatest ratio. Direction and self-loops are ignored. */
export const maximumRatioSpanningTree = /* @__PURE__ */ inWorker(tree.maximumRatio);
/** The spanning forest of least weight. Direction and self-loops are ignored. */
export const minimumSpanningTree = /* @__PURE__ */ inWorker(tree.minimum);
/** The spanning forest of greatest weight. Direction and self-loops are ignored. */
export const maximumSpanningTree = /* @__PURE__ */ inWorker(tree.maximum);

/** The simple directed cycle of least ratio. `edges[i]` leaves `nodes[i]`. */
export const minimumRatioCycle = /* @__PURE__ */ inWorker(cycle.minimumRatio);
/** The simple directed cycle of greatest ratio. `edges[i]` leaves `nodes[i]`. */
export const maximumRatioCycle = /* @__PURE__ */ inWorker(cycle.maximumRatio);
/** The simple directed cycle of least mean weight. `edges[i]` leaves `nodes[i]`. */
export const minimumMeanCycle = /* @__PURE__ */ inWorker(cycle.minimumMean);
/** The simple directed cycle of greatest mean weight. `edges[i]` leaves `nodes[i]`. */
export const maximumMeanCycle = /* @__PURE__ */ inWorker(cycle.maximumMean);
/** Some simple directed cycle of negative weight, anywhere in the graph. */
export const findNegativeCycle = /* @__PURE__ */ inWorker(cycle.negative);

/** The matching of least ratio in a bipartite graph, by default among the largest. */
export const minimumRatioAssignment = /* @__PURE__ */ inWorker(assignment.minimumRatio);
/** The matching of greatest ratio in a bipartite graph, by default among the largest. */
export const maximumRatioAssignment = /* @__PURE__ */ inWorker(assignment.maximumRatio);
/** The matching of least weight in a bipartite graph, by default among the largest. */
export const minimumWeightAssignment = /* @__PURE__ */ inWorker(assignment.minimum);
/** The matching of greatest weight in a bipartite graph, by default among the largest. */
export const maximumWeightAssignment = /* @__PURE__ */ inWorker(assignment.maximum);

export type {MatchingResult, RatioMatchingResult} from '../problems/matching/definition.js';
/** The matching of least ratio in any graph, by default among the largest. */
export const minimumRatioMatching = /* @__PURE__ */ inWorker(matching.minimumRatio);
/** The matching of greatest ratio in any graph, by default among the largest. */
export const maximumRatioMatching = /* @__PURE__ */ inWorker(matching.maximumRatio);
/** The matching of least weight in any graph, by default among the largest. */
export const minimumWeightMatching = /* @__PURE__ */ inWorker(matching.minimum);
/** The matching of greatest weight in any graph, by default of any size. */
export const maximumWeightMatching = /* @__PURE__ */ inWorker(matching.maximum);

/** The largest node set with the most edge weight for its node weight. */
export const densestSubgraph = /* @__PURE__ */ inWorker(densest.maximumRatio);

export type {
  ArborescenceResult,
  RatioArborescenceResult,
} from '../problems/arborescence/definition.js';
/** The directed tree of least ratio, from `root` or else from the fewest roots. */
export const minimumRatioArborescence = /* @__PURE__ */ inWorker(arborescence.minimumRatio);
/** The directed tree of greatest ratio, from `root` or else from the fewest roots. */
export const maximumRatioArborescence = /* @__PURE__ */ inWorker(arborescence.maximumRatio);
/** The directed tree of least weight, from `root` or else from the fewest roots. */
export const minimumArborescence = /* @__PURE__ */ inWorker(arborescence.minimum);
/** The directed tree of greatest weight, from `root` or else from the fewest roots. */
export const maximumArborescence = /* @__PURE__ */ inWorker(arborescence.maximum);

/** The path of least ratio in an acyclic graph. `edges[i]` leaves `nodes[i]`. */
export const minimumRatioPath = /* @__PURE__ */ inWorker(path.minimumRatio);
/** The path of greatest ratio in an acyclic graph. `edges[i]` leaves `nodes[i]`. */
export const maximumRatioPath = /* @__PURE__ */ inWorker(path.maximumRatio);
/** The path of least weight in an acyclic graph. `edges[i]` leaves `nodes[i]`. */
export const minimumWeightPath = /* @__PURE__ */ inWorker(path.minimum);
/** The path of greatest weight in an acyclic graph. `edges[i]` leaves `nodes[i]`. */
export const maximumWeightPath = /* @__PURE__ */ inWorker(path.maximum);
