/** A path that contains another goes on from its last node, or leads to its first. */
import {indicesWhere} from '../../structures/arrays.js';
import type {Family} from '../../search/family.js';
import type {Items} from '../../search/oracle.js';
import type {PathInstance} from './definition.js';

export function pathExtensions(
  {sources, targets, size}: PathInstance,
  family: Family,
  path: Items,
): number[] {
  const {nodes} = family.describe(path);
  const {edges} = family;
  const extend = (edge: number): boolean =>
    targets[edge] === nodes[0] || sources[edge] === nodes[path.length];
  return [...indicesWhere(edges?.length ?? size, item => extend(edges ? edges[item] : item))];
}
