/** A spanning forest is cheapest just when no other edge is lighter than one on the cycle it closes. */
import {reject, type Claim, type Scaled} from '../../checking/claim.js';
import {compareIntegers} from '../../exact/integers.js';
import {DisjointSets} from '../../structures/disjoint-sets.js';

/** The edges by increasing weight, in runs of equal weight. */
function* runsOf(claim: Claim, weights: Scaled): Generator<number[]> {
  const weight = Array.from(claim.graph.sources, (_, edge) => weights.at(edge));
  const edges = weight.map((_, edge) => edge).sort((a, b) => compareIntegers(weight[a], weight[b]));
  for (let start = 0, end = 0; start < edges.length; start = end) {
    while (end < edges.length && weight[edges[end]] === weight[edges[start]]) end++;
    yield edges.slice(start, end);
  }
}

export function checkTree(claim: Claim): void {
  const {order, sources, targets} = claim.graph;
  const sets = new DisjointSets(order);
  const isApart = (edge: number): boolean => sets.find(sources[edge]) !== sets.find(targets[edge]);
  const join = (edge: number): boolean => sets.union(sources[edge], targets[edge]);

  for (const edge of claim.edges)
    if (!join(edge)) reject(`${claim.name('edge', edge)} closes a cycle`);
  sources.forEach((_, edge) => {
    if (isApart(edge))
      reject(`the forest does not span: ${claim.name('edge', edge)} joins two of its trees`);
  });
  claim.expectSet('node', claim.nodes, 'nodes', () => true);
  if (claim.result.components !== order - claim.edges.length) reject('components is wrong');

  const inForest = new Set(claim.edges);
  const critical = new Set<number>();
  sets.clear();
  for (const run of runsOf(claim, claim.weightsAt(claim.checkTotals()))) {
    for (const edge of run) if (isApart(edge)) critical.add(edge);
    for (const edge of run) if (inForest.has(edge)) join(edge);
    const better = run.find(isApart);
    if (better !== undefined) reject(`${claim.name('edge', better)} would improve the forest`);
  }
  claim.expectCritical(() => edge => critical.has(edge));

  const denominators = claim.doubtfulDenominators();
  if (!denominators) return;
  let least = 0n;
  sets.clear();
  for (const run of runsOf(claim, denominators)) {
    for (const edge of run) if (join(edge)) least += denominators.at(edge);
  }
  claim.expectPositive(least, denominators.scale);
}
