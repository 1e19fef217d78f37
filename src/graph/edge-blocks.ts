/**
 * Most of a pass over a large graph is spent waiting for each edge's ends to come from memory. Those
 * waits overlap only if graphology's callback is short, so edges are set aside, and taken in blocks.
 */
import type {AbstractGraph} from 'graphology-types';

/** Four entries for each of 64 edges. */
const BLOCK = 256;

type Take = {take(...edge: unknown[]): unknown}['take'];

/** As `graph.forEachEdge`, but `take` gets only the key, the attributes and the two ends. */
export function forEachInBlocks(graph: AbstractGraph, take: Take): void {
  const block = new Array<unknown>(BLOCK);
  let end = 0;
  const flush = (): void => {
    for (let i = 0; i < end; i += 4) take(block[i], block[i + 1], block[i + 2], block[i + 3]);
    end = 0;
  };
  graph.forEachEdge((edge, attributes, source, target) => {
    block[end] = edge;
    block[end + 1] = attributes;
    block[end + 2] = source;
    block[end + 3] = target;
    if ((end += 4) === BLOCK) flush();
  });
  flush();
}
