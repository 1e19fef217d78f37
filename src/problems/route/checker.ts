/** Potentials cancel along a walk. If no reduced weight is negative, it weighs at least π(end) − π(start). */
import {reject, type Claim} from '../../checking/claim.js';
import {checkPathShape} from '../../checking/paths.js';
import {waysBetween, type RouteInstance} from './definition.js';

export function checkRoute(claim: Claim<RouteInstance>): void {
  checkPathShape(claim, claim.graph.from, claim.graph.to);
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
