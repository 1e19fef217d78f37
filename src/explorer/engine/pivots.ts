/**
 * Pivot MDS (Brandes and Pich, 2006): places nodes by their distances in hops from a few of them,
 * in time linear in the graph. Each component is placed alone, and they are then set out in rows.
 */
import {undirected, type Adjacency} from '../../structures/adjacency.js';
import {Shuffler} from '../../structures/shuffler.js';
import type {Ends, Places} from '../protocol.js';

const MOST_PIVOTS = 16;
const POWER_ROUNDS = 40;

/** About the distance at which ForceAtlas2 leaves neighbours, so that it starts near its end. */
const SPACING = 20;

type Vector = Float64Array;

const dot = (a: Vector, b: Vector): number => a.reduce((sum, value, i) => sum + value * b[i], 0);
const mean = (values: Vector): number => values.reduce((a, b) => a + b, 0) / values.length;

/** The nodes that `start` reaches, nearest first. Their `hops` must be −1, and are then set. */
function explore({offsets, heads}: Adjacency, start: number, hops: Int32Array): number[] {
  const reached = [start];
  hops[start] = 0;
  for (const node of reached) {
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      if (hops[heads[arc]] >= 0) continue;
      hops[heads[arc]] = hops[node] + 1;
      reached.push(heads[arc]);
    }
  }
  return reached;
}

/** A row of squared distances for each pivot. The next pivot is the node furthest from the others. */
function squaredDistances(graph: Adjacency, members: number[], hops: Int32Array): Vector[] {
  const nearest = new Float64Array(members.length).fill(Infinity);
  let pivot = members.length - 1;
  return Array.from({length: Math.min(MOST_PIVOTS, members.length)}, () => {
    for (const node of members) hops[node] = -1;
    explore(graph, members[pivot], hops);
    const row = Float64Array.from(members, node => hops[node] ** 2);
    row.forEach((value, i) => (nearest[i] = Math.min(nearest[i], value)));
    pivot = nearest.indexOf(nearest.reduce((a, b) => Math.max(a, b)));
    return row;
  });
}

/** Makes every row and every column sum to zero. */
function centre(rows: Vector[]): Vector[] {
  const level = rows.map(row => {
    const average = mean(row);
    return row.map(value => value - average);
  });
  const averages = level[0].map(
    (_, i) => level.reduce((sum, row) => sum + row[i], 0) / rows.length,
  );
  return level.map(row => row.map((value, i) => value - averages[i]));
}

/** The two leading axes, by power iteration on the products of the rows. */
function mainAxes(rows: Vector[], noise: () => number): Vector[] {
  const products = rows.map(row => Float64Array.from(rows, other => dot(row, other)));
  const found: Vector[] = [];
  return [0, 1].map(() => {
    let axis: Vector = Float64Array.from(rows, noise);
    let length = 1;
    for (let round = 0; round < POWER_ROUNDS; round++) {
      axis = Float64Array.from(products, row => dot(row, axis));
      for (const other of found) {
        const overlap = dot(axis, other);
        axis = axis.map((value, i) => value - overlap * other[i]);
      }
      length = Math.sqrt(dot(axis, axis)) || 1;
      axis = axis.map(value => value / length);
    }
    found.push(axis);
    // The eigenvalue grows as the fourth power of a distance, and the projection as the square.
    return rows[0].map(
      (_, i) => rows.reduce((sum, row, pivot) => sum + row[i] * axis[pivot], 0) / length ** 0.25,
    );
  });
}

/** Centres the points in a square of this side, whose corner is the origin. */
function fit(axes: Vector[], side: number): Vector[] {
  const lows = axes.map(axis => axis.reduce((a, b) => Math.min(a, b)));
  const highs = axes.map(axis => axis.reduce((a, b) => Math.max(a, b)));
  const factor = side / (Math.max(highs[0] - lows[0], highs[1] - lows[1]) || 1);
  return axes.map((axis, i) => axis.map(at => (at - (lows[i] + highs[i]) / 2) * factor + side / 2));
}

function noiseSource(): () => number {
  const shuffler = new Shuffler();
  return () => shuffler.below(1000) / 1000 - 0.5;
}

/** Two coordinates in a square of this side, from a row of squared distances for each pivot. */
export function scale(rows: Vector[], side: number, noise = noiseSource()): Vector[] {
  return fit(mainAxes(centre(rows), noise), side);
}

export function scaleByPivots({order, sources, targets}: Ends): Places {
  const graph = undirected(order, sources, targets);
  const hops = new Int32Array(order).fill(-1);
  const components: number[][] = [];
  for (let node = 0; node < order; node++) {
    if (hops[node] < 0) components.push(explore(graph, node, hops));
  }
  components.sort((a, b) => b.length - a.length);

  const noise = noiseSource();
  const [x, y] = [new Float64Array(order), new Float64Array(order)];
  const width = 1.5 * Math.sqrt(order + 2 * components.length);
  let [left, top, bottom] = [0, 0, 0];
  for (const members of components) {
    const side = Math.sqrt(members.length);
    if (left + side > width) [left, top] = [0, bottom];
    const [across, down] = scale(squaredDistances(graph, members, hops), side, noise);
    // Nodes with the same neighbours would coincide without the noise.
    members.forEach((node, i) => {
      x[node] = SPACING * (left + across[i] + noise() - width / 2);
      y[node] = -SPACING * (top + down[i] + noise() - width / 3);
    });
    left += side + 1;
    bottom = Math.max(bottom, top + side + 1);
  }
  return {x, y};
}
