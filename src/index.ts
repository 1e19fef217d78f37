export * from './common.js';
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
} from './graph/functions.js';
export type {
  AssignmentOptions,
  DensestOptions,
  EdgeWeightSource,
  MeanCycleOptions,
  NegativeCycleOptions,
  RatioAssignmentOptions,
  RatioCycleOptions,
  RatioTreeOptions,
  TreeOptions,
} from './graph/options.js';
export {toSubgraph} from './graph/to-subgraph.js';
export {
  maximizeRatio,
  maximumRatioBase,
  maximumRatioKnapsack,
  maximumRatioSubset,
  minimizeRatio,
  minimumRatioBase,
  minimumRatioKnapsack,
  minimumRatioSubset,
} from './items/functions.js';
export type {
  BaseInput,
  ItemsResult,
  KnapsackInput,
  OracleInput,
  SubsetInput,
} from './items/types.js';
export type {AssignmentResult, RatioAssignmentResult} from './types.js';
export {verify} from './verify/verify.js';
