/** Potentials cancel along a walk. If no reduced weight is negative, it weighs at least π(end) − π(start). */
import {reject, type Claim} from '../../checking/claim.js';
import {waysBetween, type RouteInstance} from './definition.js';

function checkShape(claim: Claim<RouteInstance>): void {
  const {edges, nodes} = claim;
  const {sources, targets, undirected, from, to} = claim.graph;
  if (nodes.length !== edges.length + 1) reject('a path needs one more node than edges');
  edges.forEach((edge, i) => {
    const joins = (a: number, b: number): boolean => sources[edge] === a && targets[edge] === b;
    if (joins(nodes[i], nodes[i + 1]) || (undirected?.[edge] && joins(nodes[i + 1], nodes[i])))
      return;
    const between = `from ${claim.name('node', nodes[i])} to ${claim.name('node', nodes[i + 1])}`;
    reject(`${claim.name('edge', edge)} does not lead ${between}`);
  });
  const [start, end] = [nodes[0], nodes[edges.length]];
  if (!from.includes(start)) reject(`a path may not start at ${claim.name('node', start)}`);
  if (!to.includes(end)) reject(`a path may not end at ${claim.name('node', end)}`);
}

export function checkRoute(claim: Claim<RouteInstance>): void {
  checkShape(claim);
  const weights = claim.weightsAt(claim.checkTotals());
  const {scale, at} = claim.table('node', 'potentials');
  const {tails, heads, edges} = waysBetween(claim.graph);
  edges.forEach((edge, way) => {
    if (weights.at(edge) * scale + (at(tails[way]) - at(heads[way])) * weights.scale < 0n)
      reject(
        `${claim.name('edge', edge)} has a negative reduced weight, so a lighter way may use it`,
      );
  });
  const weight = claim.edges.reduce((total, edge) => total + weights.at(edge), 0n);
  const start = claim.graph.from.find(node => at(node) > 0n);
  if (start !== undefined) reject(`a lighter way may start at ${claim.name('node', start)}`);
  const end = claim.graph.to.find(node => at(node) * weights.scale < weight * scale);
  if (end !== undefined) reject(`a lighter way may end at ${claim.name('node', end)}`);
}
