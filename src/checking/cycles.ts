import type {Ends} from '../model/instance.js';
import {reject, type Claim} from './claim.js';

/** Each edge must lead from its node to the next. The claim has seen to it that neither repeats. */
export function checkCycleShape(claim: Claim<Ends>): void {
  const {edges, nodes} = claim;
  const {sources, targets, undirected} = claim.graph;
  if (edges.length === 0 || edges.length !== nodes.length) {
    reject('a cycle needs at least one edge, and as many nodes as edges');
  }
  edges.forEach((edge, i) => {
    const [from, to] = [nodes[i], nodes[(i + 1) % nodes.length]];
    if (sources[edge] === from && targets[edge] === to) return;
    if (undirected && sources[edge] === to && targets[edge] === from) return;
    const ends = `from ${claim.name('node', from)} to ${claim.name('node', to)}`;
    reject(`${claim.name('edge', edge)} does not lead ${ends}`);
  });
}
