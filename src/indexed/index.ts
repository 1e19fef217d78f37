/** The indexed entry: the graph functions for data that is in arrays. */
export * from './functions.js';
export * from '../shared-exports.js';
export {ranked, sensitivity, tradeOff} from '../questions/on-arrays.js';
export {verify} from '../verify/on-arrays.js';

export type {IndexedGraph} from '../model/option-types.js';
export type {
  IndexedBipartiteGraph,
  IndexedMatching,
} from '../problems/assignment/definition-arrays.js';
export type {EdgeRange, TradeOff} from '../questions/types.js';
