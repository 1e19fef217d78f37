/**
 * Potentials cancel along a path. If no reduced weight is negative, nor the potential of any end, a
 * path weighs at least its first edge less the potential at that edge's target.
 */
import {reject, type Claim, type Scaled} from '../../checking/claim.js';
import {checkPathShape} from '../../checking/paths.js';
import {directed} from '../../structures/adjacency.js';
import {identity, marks} from '../../structures/arrays.js';
import {edgesBetween, reachable} from '../../structures/reachable.js';
import {edgesOnCycles} from '../../structures/strong-components.js';
import {endsOf, type PathEnds, type PathInstance} from './definition.js';

interface Shape extends PathEnds {
  /** The edges that lie on some path, and those of them that leave a start. */
  usable: Int32Array;
  first: Int32Array;
}

function checkShape(claim: Claim<PathInstance>): Shape {
  const {graph} = claim;
  const {order, sources, targets} = graph;
  const {starts, ends} = endsOf(graph);
  const usable = edgesBetween(order, sources, targets, starts, ends);
  const acyclic = graph.from && graph.to ? usable : identity(sources.length);
  const cyclic = edgesOnCycles(order, sources, targets, acyclic);
  if (cyclic.length > 0) reject(`${claim.name('edge', cyclic[0])} lies on a cycle`);

  if (claim.edges.length === 0) reject('a path needs at least one edge');
  checkPathShape(claim, starts, ends);
  const isStart = marks(order, starts);
  return {starts, ends, usable, first: usable.filter(edge => isStart[sources[edge]] === 1)};
}

/** Potentials that have been checked against some weights. All of its numbers are over `scale`. */
class Bounds {
  readonly scale: bigint;
  private readonly table: Scaled;

  constructor(
    private readonly claim: Claim,
    {usable, ends}: Shape,
    private readonly weights: Scaled,
    name: string,
  ) {
    this.table = claim.table('node', name);
    this.scale = weights.scale * this.table.scale;
    const end = ends.find(node => this.potential(node) < 0n);
    if (end !== undefined) reject(`${claim.name('node', end)} is an end, but negative in ${name}`);
    const edge = usable.find(other => this.reduced(other) < 0n);
    if (edge !== undefined) {
      reject(`${claim.name('edge', edge)} has a negative reduced weight under ${name}`);
    }
  }

  weight(edge: number): bigint {
    return this.weights.at(edge) * this.table.scale;
  }

  potential(node: number): bigint {
    return this.table.at(node) * this.weights.scale;
  }

  /** No path that begins with this edge weighs less. */
  through(edge: number): bigint {
    return this.weight(edge) - this.potential(this.claim.graph.targets[edge]);
  }

  reduced(edge: number): bigint {
    return this.through(edge) + this.potential(this.claim.graph.sources[edge]);
  }
}

/** A path is optimal just when its first edge's bound is, and neither the rest nor its end has slack. */
function criticalEdges(claim: Claim, shape: Shape, bounds: Bounds, optimum: bigint): Set<number> {
  const {order, sources, targets} = claim.graph;
  const first = shape.first.filter(edge => bounds.through(edge) === optimum);
  const tight = shape.usable.filter(edge => bounds.reduced(edge) === 0n);
  const seconds = first.map(edge => targets[edge]);
  const lasts = shape.ends.filter(node => bounds.potential(node) === 0n);
  const after = reachable(directed(order, sources, targets, tight), seconds);
  const before = reachable(directed(order, targets, sources, tight), lasts);
  const begun = [...first, ...tight.filter(edge => after[sources[edge]] === 1)];
  return new Set(begun.filter(edge => before[targets[edge]] === 1));
}

export function checkPath(claim: Claim<PathInstance>): void {
  const shape = checkShape(claim);
  const bounds = new Bounds(claim, shape, claim.weightsAt(claim.checkTotals()), 'potentials');
  const weight = claim.edges.reduce((sum, edge) => sum + bounds.weight(edge), 0n);
  const better = shape.first.find(edge => bounds.through(edge) < weight);
  if (better !== undefined) reject(`a better path may begin with ${claim.name('edge', better)}`);
  claim.expectCritical(() => {
    const critical = criticalEdges(claim, shape, bounds, weight);
    return edge => critical.has(edge);
  });

  const denominators = claim.doubtfulDenominators();
  if (!denominators) return;
  const least = new Bounds(claim, shape, denominators, 'denominatorPotentials');
  for (const edge of shape.first) claim.expectPositive(least.through(edge), least.scale);
}
