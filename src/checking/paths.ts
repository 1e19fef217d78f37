import {reject, type Claim} from './claim.js';

/** The edges must lead through the nodes in turn, from a start to an end. */
export function checkPathShape(claim: Claim, starts: Int32Array, ends: Int32Array): void {
  const {edges, nodes} = claim;
  const {sources, targets, undirected} = claim.graph;
  if (nodes.length !== edges.length + 1) reject('a path needs one more node than edges');
  edges.forEach((edge, i) => {
    const joins = (a: number, b: number): boolean => sources[edge] === a && targets[edge] === b;
    if (joins(nodes[i], nodes[i + 1]) || (undirected?.[edge] && joins(nodes[i + 1], nodes[i])))
      return;
    const between = `from ${claim.name('node', nodes[i])} to ${claim.name('node', nodes[i + 1])}`;
    reject(`${claim.name('edge', edge)} does not lead ${between}`);
  });
  const [start, end] = [nodes[0], nodes[edges.length]];
  if (!starts.includes(start)) reject(`a path may not start at ${claim.name('node', start)}`);
  if (!ends.includes(end)) reject(`a path may not end at ${claim.name('node', end)}`);
}
