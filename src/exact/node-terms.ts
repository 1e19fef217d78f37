/**
 * Splits a column into terms that belong to the nodes and what is left on the edges.
 *
 * A weight such as score(u) + score(v), or height(v) − height(u), makes nearly all solutions tie, and
 * a kernel spends its time on finding the scores again. But for any terms p, w(uv) − p(u) − p(v) lowers
 * every pairing by Σp, if a node that is left out weighs p(v) less. And w(uv) + p(u) − p(v) changes no
 * directed cycle. So p affects speed only. It is fitted along a spanning forest, and kept if that
 * leaves all the edges far closer together than they were.
 */
import {directed, undirected} from '../structures/adjacency.js';
import {bytes, doubles, ints} from '../structures/allocate.js';
import type {Column} from './column.js';
import {floorOf} from './doubles.js';
import {columnOf} from './from-integers.js';

export interface TermGraph {
  order: number;
  sources: Int32Array;
  targets: Int32Array;
  /** Whether the terms are for directed cycles, on which every edge lies. Otherwise they are for pairings. */
  isDirected?: boolean;
}

export interface Split {
  /** The column's integers less the terms. For pairings, it has an item for each node after the edges. */
  rest: Column;
  terms: bigint[];
}

/** What is left of each edge must be below this share of the weights' interquartile range. */
const LEFT_OVER = 1 / 4;
const SAMPLED_EDGES = 32;

/** Other weights fail on the first cycles, so a first try takes only so many edges a node. */
const FIRST_DEGREE = 2;

function interquartileRange(values: Float64Array, size: number): number {
  const step = size / SAMPLED_EDGES;
  const sample = doubles(SAMPLED_EDGES)
    .map((_, i) => values[Math.floor(i * step)])
    .sort();
  return sample[(3 * SAMPLED_EDGES) / 4] - sample[SAMPLED_EDGES / 4];
}

/**
 * Terms that leave less than `limit` of each of the first `size` edges, if a breadth-first forest finds
 * them. For pairings a tree's terms may all move by ±t, by the parity of their depth, and its first odd
 * cycle fixes t.
 */
function fit(
  graph: TermGraph,
  values: Float64Array,
  size: number,
  limit: number,
): Float64Array | null {
  const {order, sources, targets, isDirected} = graph;
  const arcs = (isDirected ? directed : undirected)(
    order,
    sources.subarray(0, size),
    targets.subarray(0, size),
  );
  const {offsets, heads} = arcs;
  const edges = arcs.sources ? undefined : arcs.edges;
  const own = isDirected ? -1 : 1;
  const terms = doubles(order);
  const isSeen = bytes(order);
  const sign = ints(order);
  const queue = ints(order);
  for (let root = 0; root < order; root++) {
    if (isSeen[root]) continue;
    queue[0] = root;
    isSeen[root] = sign[root] = 1;
    let count = 1;
    let t: number | undefined;
    for (let i = 0; i < count; i++) {
      const node = queue[i];
      for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        const other = heads[arc];
        const left = values[edges ? edges[arc] : arc] - own * terms[node] - terms[other];
        if (!isSeen[other]) {
          isSeen[(queue[count++] = other)] = 1;
          sign[other] = -own * sign[node];
          terms[other] = left;
          continue;
        }
        const share = own * sign[node] + sign[other];
        if (share !== 0) t ??= left / share;
        if (!(Math.abs(left - share * (t ?? 0)) < limit)) return null;
      }
    }
    for (let i = 0; t && i < count; i++) terms[queue[i]] += sign[queue[i]] * t;
  }
  return terms;
}

export function subtractTerms(graph: TermGraph, column: Column, terms: bigint[]): Split {
  const {order, sources, targets, isDirected} = graph;
  const size = sources.length;
  const rest = Array.from({length: isDirected ? size : size + order}, (_, item) => {
    const whole = item < column.values.length ? column.integer(item) : 0n;
    if (item >= size) return whole - terms[item - size];
    const first = terms[sources[item]];
    return (isDirected ? whole + first : whole - first) - terms[targets[item]];
  });
  return {rest: columnOf(rest), terms};
}

/** Doubles find 50 bits of the terms at a time. Returns nothing for a column that has no such terms. */
export function splitNodeTerms(graph: TermGraph, column: Column): Split | undefined {
  const size = graph.sources.length;
  const first = graph.isDirected ? size : Math.min(size, FIRST_DEGREE * graph.order);
  let split: Split | undefined;
  for (let rest = column; ; rest = split.rest) {
    const {values, integral} = rest;
    const limit = LEFT_OVER * interquartileRange(values, size);
    const found = limit > 0 && fit(graph, values, first, limit) && fit(graph, values, size, limit);
    if (!found) return split;
    const terms = Array.from(found, value => floorOf(value, rest.exponent, rest.scale));
    const totals = terms.map((term, node) => term + (split?.terms[node] ?? 0n));
    split = {rest: subtractTerms(graph, rest, terms).rest, terms: totals};
    // Safe integers were fitted exactly, and terms of 0 leave the same rest.
    if (integral || terms.every(term => term === 0n)) return split;
  }
}
