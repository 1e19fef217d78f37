import {concat, gatherIndices, indicesWhere} from '../structures/arrays.js';
import type {Ends} from './instance.js';

/** The ways over the edges: each as it is listed, and then back over the undirected ones, the `twins`. */
export function waysOf({
  size,
  sources,
  targets,
  undirected,
}: Ends): Record<'tails' | 'heads' | 'twins', Int32Array> {
  if (!undirected) return {tails: sources, heads: targets, twins: new Int32Array(0)};
  const twins = indicesWhere(size, edge => undirected[edge] === 1);
  return {
    tails: concat(sources, gatherIndices(targets, twins)),
    heads: concat(targets, gatherIndices(sources, twins)),
    twins,
  };
}
