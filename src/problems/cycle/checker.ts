/** Potentials cancel around a cycle, so if no reduced weight is negative, no cycle's weight is. */
import {reject, type Claim, type Scaled} from '../../checking/claim.js';
import {indicesWhere} from '../../structures/arrays.js';
import {edgesOnCycles} from '../../structures/strong-components.js';

function checkShape(claim: Claim): void {
  const {edges, nodes, graph} = claim;
  if (edges.length === 0 || edges.length !== nodes.length) {
    reject('a cycle needs at least one edge, and as many nodes as edges');
  }
  edges.forEach((edge, i) => {
    const [from, to] = [nodes[i], nodes[(i + 1) % nodes.length]];
    if (graph.sources[edge] === from && graph.targets[edge] === to) return;
    const ends = `from ${claim.name('node', from)} to ${claim.name('node', to)}`;
    reject(`${claim.name('edge', edge)} does not lead ${ends}`);
  });
}

/** A positive multiple of w(e) + π(source) − π(target). */
function reducedBy(claim: Claim, weights: Scaled, table: string): (edge: number) => bigint {
  const {sources, targets} = claim.graph;
  const {scale, at} = claim.table('node', table);
  return edge => weights.at(edge) * scale + (at(sources[edge]) - at(targets[edge])) * weights.scale;
}

export function checkCycle(claim: Claim): void {
  const {order, sources, targets} = claim.graph;
  checkShape(claim);
  const reduced = reducedBy(claim, claim.weightsAt(claim.checkTotals()), 'potentials');
  const tight = indicesWhere(sources.length, edge => {
    const weight = reduced(edge);
    if (weight < 0n)
      reject(
        `${claim.name('edge', edge)} has a negative reduced weight, so a better cycle may use it`,
      );
    return weight === 0n;
  });
  claim.expectCritical(() => {
    const critical = new Set(edgesOnCycles(order, sources, targets, tight));
    return edge => critical.has(edge);
  });

  const denominators = claim.doubtfulDenominators();
  if (!denominators) return;
  const reducedDenominator = reducedBy(claim, denominators, 'denominatorPotentials');
  sources.forEach((_, edge) => {
    if (reducedDenominator(edge) > 0n) return;
    reject(
      `${claim.name('edge', edge)} may lie on a cycle whose total denominator is not positive`,
    );
  });
}

export function checkNegativeCycle(claim: Claim): void {
  checkShape(claim);
  claim.checkTotals();
  const weight = claim.edges.reduce((total, edge) => total + claim.c.integer(edge), 0n);
  if (weight >= 0n) reject('the weight of the cycle is not negative');
}
