export * from '../common.js';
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
