export * from '../common.js';
export {verifyIndexed as verify} from '../verify/verify.js';
export {
  densestSubgraph,
  findNegativeCycle,
  maximumMeanCycle,
  maximumRatioAssignment,
  maximumRatioCycle,
  maximumRatioSpanningTree,
  maximumSpanningTree,
  maximumWeightAssignment,
  minimumMeanCycle,
  minimumRatioAssignment,
  minimumRatioCycle,
  minimumRatioSpanningTree,
  minimumSpanningTree,
  minimumWeightAssignment,
} from './functions.js';
export type {IndexedBipartiteGraph, IndexedGraph, IndexedMatching} from './types.js';
