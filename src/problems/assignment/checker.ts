/**
 * A vertex cover as large as the matching shows that no matching is larger, and that every largest
 * one meets each cover node by an edge with no other end in the cover. If dual values y keep
 * y(u) + y(v) ≤ w on those edges, and y ≤ 0 outside the cover, no such matching is cheaper than Σy.
 */
import {fieldsOf, listOf, reject} from '../../checking/claim.js';
import type {Claim as AnyClaim, Fields, Scaled} from '../../checking/claim.js';
import type {Reading} from '../../model/instance.js';
import {directed} from '../../structures/adjacency.js';
import {marks} from '../../structures/arrays.js';
import {DisjointSets} from '../../structures/disjoint-sets.js';
import {strongComponents} from '../../structures/strong-components.js';
import type {AssignmentInstance} from './definition.js';

type Claim = AnyClaim<AssignmentInstance>;

interface Duals extends Scaled {
  total: bigint;
  tight: number[];
}

function checkShape(claim: Claim): void {
  const {edges, nodes, result, settings} = claim;
  const {order, sources, targets} = claim.graph;
  const sets = checkSides(claim);
  const isFirst = firstSides(order, sets);
  const pairs = listOf(result.pairs, 'pairs');
  if (pairs.length !== edges.length) reject('pairs and edges differ in length');
  const matched = new Uint8Array(order);
  edges.forEach((edge, i) => {
    const pair = claim.resolve('node', pairs[i], 'a pair');
    if (pair.length !== 2 || !pair.includes(sources[edge]) || !pair.includes(targets[edge])) {
      reject(`the pair of ${claim.name('edge', edge)} is not its two ends`);
    }
    if (!isFirst(pair[0])) {
      reject(
        `the pair of ${claim.name('edge', edge)} does not lead from the first side to the second`,
      );
    }
    for (const node of pair)
      if (matched[node]++ > 0) reject(`${claim.name('node', node)} is matched twice`);
  });
  claim.expectSet('node', nodes, 'nodes', node => matched[node] === 1);
  const unmatched = claim.resolve('node', result.unmatched, 'unmatched');
  claim.expectSet('node', unmatched, 'unmatched', node => matched[node] === 0);
  if (settings.requireFull) checkFull(claim, sets, unmatched);
}

/** The graph must be bipartite. Element 2v stands for v's side, and 2v + 1 for the side opposite. */
function checkSides(claim: Claim): DisjointSets {
  const {order, sources, targets, sides, forbidden = []} = claim.graph;
  const sets = new DisjointSets(2 * order);
  const place = (a: number, b: number, apart: number): boolean => {
    if (sets.find(2 * a) === sets.find(2 * b + 1 - apart)) return false;
    sets.union(2 * a, 2 * b + apart);
    sets.union(2 * a + 1, 2 * b + 1 - apart);
    return true;
  };
  sides?.forEach((side, node) => place(0, node, side ^ sides[0]));
  sources.forEach((source, edge) => {
    if (!place(source, targets[edge], 1))
      reject(`${claim.name('edge', edge)} lies inside one side`);
  });
  for (let i = 0; i < forbidden.length; i += 2) place(forbidden[i], forbidden[i + 1], 1);
  return sets;
}

/** Of two sides that face each other, the first is the one with the earliest node. */
function firstSides(order: number, sets: DisjointSets): (node: number) => boolean {
  const isFirst = new Uint8Array(2 * order);
  for (let node = 0; node < order; node++) {
    if (isFirst[sets.find(2 * node + 1)] === 0) isFirst[sets.find(2 * node)] = 1;
  }
  return node => isFirst[sets.find(2 * node)] === 1;
}

/** No two of the nodes `spare` may face each other. */
function checkFull(claim: Claim, sets: DisjointSets, spare: number[]): void {
  const lacking = new Set(spare.map(node => sets.find(2 * node)));
  const across = spare.find(node => lacking.has(sets.find(2 * node + 1)));
  if (across !== undefined)
    reject(`${claim.name('node', across)} is unmatched, as is a node of the other side`);
}

function checkDuals(claim: Claim, covers: Uint8Array, weights: Scaled, table: string): Duals {
  const {order, sources, targets} = claim.graph;
  const {scale, at} = claim.table('node', table);
  const duals: Duals = {scale, at, total: 0n, tight: []};
  for (let node = 0; node < order; node++) {
    if (covers[node] === 0 && at(node) > 0n) {
      reject(`${claim.name('node', node)} is outside the cover, but is positive in ${table}`);
    }
    duals.total += at(node);
  }
  sources.forEach((source, edge) => {
    if (covers[source] === covers[targets[edge]]) return;
    const slack = weights.at(edge) * scale - (at(source) + at(targets[edge])) * weights.scale;
    if (slack < 0n) reject(`${claim.name('edge', edge)} weighs less than its ends in ${table}`);
    if (slack === 0n) duals.tight.push(edge);
  });
  return duals;
}

/** A tight edge is in some cheapest matching just when an exchange along tight edges brings it in. */
function criticalTest(claim: Claim, covers: Uint8Array, duals: Duals): (edge: number) => boolean {
  const {order, sources, targets} = claim.graph;
  const inside = (edge: number): number =>
    covers[sources[edge]] === 1 ? sources[edge] : targets[edge];
  const outside = (edge: number): number => sources[edge] + targets[edge] - inside(edge);
  // A node outside the cover stands for its partner, and one more node for all the unmatched.
  const partner = new Int32Array(order).fill(order);
  for (const edge of claim.edges) partner[outside(edge)] = inside(edge);
  const released = claim.edges.filter(edge => duals.at(outside(edge)) === 0n);

  const from = Int32Array.from([...duals.tight.map(inside), ...released.map(() => order)]);
  const to = Int32Array.from([
    ...duals.tight.map(edge => partner[outside(edge)]),
    ...released.map(inside),
  ]);
  const component = strongComponents(directed(order + 1, from, to));
  const critical = new Set(duals.tight.filter((_, i) => component[from[i]] === component[to[i]]));
  return edge => critical.has(edge);
}

export function checkAssignment(claim: Claim): void {
  const {order, sources, targets} = claim.graph;
  checkShape(claim);
  const cover = claim.resolve('node', claim.certificate.cover, 'the cover');
  const covers = marks(order, cover);
  sources.forEach((source, edge) => {
    if (covers[source] + covers[targets[edge]] > 0) return;
    reject(`${claim.name('edge', edge)} is not covered, so a larger matching may use it`);
  });
  if (cover.length !== claim.edges.length) reject('the cover and the matching differ in size');

  const weights = claim.weightsAt(claim.checkTotals());
  const duals = checkDuals(claim, covers, weights, 'potentials');
  // Σy is the matching's weight just when its edges are tight and the other nodes have y = 0.
  const tight = new Set(duals.tight);
  const slack = claim.edges.find(edge => !tight.has(edge));
  if (slack !== undefined)
    reject(`${claim.name('edge', slack)} weighs more than its ends in potentials`);
  const matched = marks(order, claim.nodes);
  const idle = matched.findIndex((isMatched, node) => isMatched === 0 && duals.at(node) !== 0n);
  if (idle >= 0) reject(`${claim.name('node', idle)} is unmatched, but is not 0 in potentials`);
  claim.expectCritical(() => criticalTest(claim, covers, duals));

  const denominators = claim.doubtfulDenominators();
  if (!denominators) return;
  const {total, scale} = checkDuals(claim, covers, denominators, 'denominatorPotentials');
  claim.expectPositive(total, scale);
}

/** Numbers the columns of an indexed result after its rows, as its certificate does. */
export function joinSides(
  result: Fields,
  {instance}: Reading<unknown, AssignmentInstance>,
): Fields {
  const rows = instance.sides?.reduce((count, side) => count + 1 - side, 0) ?? 0;
  const row = (index: unknown): number => (typeof index === 'number' && index < rows ? index : NaN);
  const column = (index: unknown): number =>
    typeof index === 'number' && index >= 0 ? rows + index : NaN;
  const join = (name: string): unknown[] => {
    const sides = fieldsOf(result[name], name);
    return [...listOf(sides.rows, name).map(row), ...listOf(sides.columns, name).map(column)];
  };
  const pairs = Array.from(listOf(result.pairs, 'pairs'), pair =>
    listOf(pair, 'a pair').map((index, side) => (side === 0 ? row(index) : column(index))),
  );
  if (pairs.some(([first], i) => i > 0 && first < pairs[i - 1][0])) {
    reject('pairs are not in the order of their rows');
  }
  return {...result, pairs, nodes: join('nodes'), unmatched: join('unmatched')};
}
