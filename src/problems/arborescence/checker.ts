/**
 * Fulkerson's duality (1974). If no edge weighs less than the values of the sets that it enters, a
 * branching weighs at least the values of all the sets that hold none of its roots. And a set that
 * no edge enters must hold a root, so as many such sets as roots show that no branching is larger.
 */
import {reject, type Claim, type Scaled} from '../../checking/claim.js';
import {NestedSets} from '../../checking/nested-sets.js';
import {indicesWhere} from '../../structures/arrays.js';
import {DisjointSets} from '../../structures/disjoint-sets.js';
import type {RootedInstance} from './definition.js';

interface Shape {
  /** The nodes that no edge of the solution enters: its roots, and those unreached. */
  tops: Int32Array;
  /** The edges that some solution might use. */
  usable: Int32Array;
}

function checkShape(claim: Claim<RootedInstance>): Shape {
  const {order, sources, targets, root} = claim.graph;
  const entered = new Uint8Array(order);
  const trees = new DisjointSets(order);
  for (const edge of claim.edges) {
    const name = (): string => claim.name('edge', edge);
    if (targets[edge] === root) reject(`${name()} enters the root`);
    if (entered[targets[edge]]++ > 0) reject(`${name()} is the second to enter its target`);
    if (!trees.union(sources[edge], targets[edge])) reject(`${name()} closes a cycle`);
  }

  const isSpanned = (node: number): boolean =>
    root === undefined || node === root || entered[node] === 1;
  const stray = claim.edges.find(edge => !isSpanned(sources[edge]));
  if (stray !== undefined) reject(`${claim.name('edge', stray)} does not descend from the root`);
  const usable = indicesWhere(sources.length, e => isSpanned(sources[e]) && targets[e] !== root);
  const leaving = usable.find(edge => !isSpanned(targets[edge]));
  if (leaving !== undefined) {
    reject(`the tree does not span: ${claim.name('edge', leaving)} leads out of it`);
  }

  const expect = (name: string, belongs: (node: number) => boolean): number => {
    const listed = claim.resolve('node', claim.result[name], name);
    claim.expectSet('node', listed, name, belongs);
    return listed.length;
  };
  claim.expectSet('node', claim.nodes, 'nodes', isSpanned);
  const roots = expect('roots', node => isSpanned(node) && entered[node] === 0);
  const unreached = expect('unreached', node => !isSpanned(node));
  if (claim.goal.requireFull && roots + unreached > 1) {
    reject('the solution is not one tree on all nodes');
  }
  return {tops: indicesWhere(order, node => entered[node] === 0), usable};
}

/** A bound from below on the weight of every solution, as a numerator and a denominator. */
function lowerBound(claim: Claim, shape: Shape, weights: Scaled, name: string): [bigint, bigint] {
  const {order, sources, targets} = claim.graph;
  const sets = new NestedSets(claim, name);
  const {outermost, within} = sets;
  // For the outermost set around each root, the most that a root in it can save.
  const savings = new Map<number, bigint>();
  for (const top of shape.tops) {
    if (savings.has(outermost[top])) {
      reject(`${claim.name('node', top)} shares a set with another root, so fewer trees may do`);
    }
    savings.set(outermost[top], within[top]);
  }
  for (let node = 0; node < order; node++) {
    const saving = savings.get(outermost[node]);
    if (saving !== undefined && within[node] > saving) savings.set(outermost[node], within[node]);
  }

  for (const edge of shape.usable) {
    const [source, target] = [sources[edge], targets[edge]];
    if (outermost[source] !== outermost[target] && savings.has(outermost[target])) {
      reject(`${claim.name('edge', edge)} enters the set around a root, so fewer trees may do`);
    }
    if (weights.at(edge) * sets.scale < sets.entered(source, target) * weights.scale) {
      reject(`${claim.name('edge', edge)} weighs less than the ${name} of the sets that it enters`);
    }
  }
  return [[...savings.values()].reduce((rest, saving) => rest - saving, sets.total), sets.scale];
}

export function checkArborescence(claim: Claim<RootedInstance>): void {
  const shape = checkShape(claim);
  if (claim.edges.length === 0 && claim.task.objective !== 'weight') {
    reject('a solution without edges has no ratio');
  }
  const weights = claim.weightsAt(claim.checkTotals());
  const [least, scale] = lowerBound(claim, shape, weights, 'duals');
  const weight = claim.edges.reduce((sum, edge) => sum + weights.at(edge), 0n);
  if (least * weights.scale < weight * scale) {
    reject('the duals leave room for a better arborescence');
  }

  const denominators = claim.doubtfulDenominators();
  if (!denominators) return;
  claim.expectPositive(...lowerBound(claim, shape, denominators, 'denominatorDuals'));
}
