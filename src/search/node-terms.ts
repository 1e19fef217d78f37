/**
 * Takes out of the weights what every solution pays alike, where each node is in one chosen item.
 *
 * A weight such as score(u) + score(v) makes nearly all solutions tie, and a kernel spends its time on
 * finding the scores again. For any terms p, the weights w(uv) − p(u) − p(v), with w(v) − p(v) for a
 * node that is left out, lower every solution by Σp. So p affects speed only. It is fitted along a
 * spanning forest, and kept if that leaves all the edges far closer together than they were.
 */
import {toColumn, type Column} from '../exact/column.js';
import {exponentAbove, timesPowerOfTwo} from '../exact/doubles.js';
import {Weights} from '../exact/weights.js';
import {undirected} from '../structures/adjacency.js';
import {bytes, doubles, ints} from '../structures/allocate.js';
import type {Items, Oracle, Proposal} from './oracle.js';

interface Graph {
  order: number;
  sources: Int32Array;
  targets: Int32Array;
}

/** What is left of an edge must be below this share of the weights' interquartile range. */
const LEFT_OVER = 1 / 4;
const SAMPLED_EDGES = 32;

/** Other weights fail on the first cycles, so a first try takes only so many edges a node. */
const FIRST_DEGREE = 2;

/** A small graph is solved sooner than its weights are rewritten. */
const FEWEST_NODES = 200;

function interquartileRange(values: Float64Array, size: number): number {
  const sample = doubles(SAMPLED_EDGES).map(
    (_, i) => values[Math.floor((i * size) / SAMPLED_EDGES)],
  );
  sample.sort();
  return sample[(3 * SAMPLED_EDGES) / 4] - sample[SAMPLED_EDGES / 4];
}

/**
 * Terms that leave less than `limit` of each of the first `size` edges, if a breadth-first forest finds
 * them. A tree's terms may all move by ±t, by the parity of their depth, and its first odd cycle fixes t.
 */
function fit(graph: Graph, values: Float64Array, size: number, limit: number): Float64Array | null {
  const {order, sources, targets} = graph;
  const {offsets, heads, edges} = undirected(
    order,
    sources.subarray(0, size),
    targets.subarray(0, size),
  );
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
        const left = values[edges[arc]] - terms[node] - terms[other];
        if (!isSeen[other]) {
          isSeen[(queue[count++] = other)] = 1;
          sign[other] = -sign[node];
          terms[other] = left;
          continue;
        }
        const share = sign[node] + sign[other];
        if (share !== 0) t ??= left / share;
        if (!(Math.abs(left - share * (t ?? 0)) < limit)) return null;
      }
    }
    for (let i = 0; t && i < count; i++) terms[queue[i]] += sign[queue[i]] * t;
  }
  return terms;
}

/** An integer near to what a value of the column stands for. */
function integerNear(value: number, {scale, exponent}: Column): bigint {
  const last = exponentAbove(value) - 53;
  return (BigInt(timesPowerOfTwo(value, -last)) * scale) << BigInt(last + exponent);
}

/** A column's integers less some terms, with an item for each node. */
interface Lean {
  column: Column;
  terms: bigint[];
}

function subtract({order, sources, targets}: Graph, column: Column, terms: bigint[]): Column {
  const size = sources.length;
  const fractions = Array.from({length: size + order}, (_, item) => {
    const whole = item < column.values.length ? column.integer(item) : 0n;
    const part = item < size ? terms[sources[item]] + terms[targets[item]] : terms[item - size];
    return {numerator: whole - part, denominator: 1n};
  });
  return toColumn({
    numbers: Float64Array.from(fractions, ({numerator}) => Math.sign(Number(numerator))),
    fractions,
  });
}

/** Doubles find 50 bits of the terms at a time. */
function leanOf(graph: Graph, column: Column): Lean | undefined {
  const size = graph.sources.length;
  let lean: Lean | undefined;
  for (;;) {
    const limit = LEFT_OVER * interquartileRange(column.values, size);
    const first = Math.min(size, FIRST_DEGREE * graph.order);
    const found =
      limit > 1 / Number.MAX_VALUE &&
      fit(graph, column.values, first, limit) &&
      fit(graph, column.values, size, limit);
    if (!found) return lean;
    const terms = Array.from(found, value => integerNear(value, column));
    if (terms.every(term => term === 0n)) return lean;
    column = subtract(graph, column, terms);
    lean = {column, terms: terms.map((term, node) => term + (lean?.terms[node] ?? 0n))};
  }
}

/** An oracle whose items are the graph's edges and perhaps its nodes, on weights without their node terms. */
export class WithoutNodeTerms implements Oracle {
  readonly size: number | undefined;
  private readonly leans = new Map<Column, Lean | undefined>();
  private last: [given: Weights, lean: Weights] | undefined;

  constructor(
    private readonly oracle: Oracle,
    private readonly graph: Graph | undefined,
  ) {
    this.size = oracle.size;
  }

  propose(weights: Weights): Proposal {
    const {items, proven} = this.oracle.propose(this.lean(weights));
    return {items: weighed(items, weights), proven};
  }

  prove(weights: Weights): Items | null {
    return weighed(this.oracle.prove(this.lean(weights)), weights);
  }

  /** The weights that the oracle gets in place of these. */
  lean(weights: Weights): Weights {
    if (this.last?.[0] !== weights) this.last = [weights, this.rewrite(weights)];
    return this.last[1];
  }

  /** What was taken out of these weights for a node, and belongs in its dual. */
  term({a, b, c, d}: Weights, node: number): bigint {
    const [first, second] = [c, d].map(column => this.leans.get(column)?.terms[node] ?? 0n);
    return a * first - b * second;
  }

  private rewrite(weights: Weights): Weights {
    const {graph, leans} = this;
    if (!graph || graph.order < FEWEST_NODES || graph.sources.length <= graph.order) return weights;
    const {a, b, c, d} = weights;
    for (const column of [c, d]) if (!leans.has(column)) leans.set(column, leanOf(graph, column));
    if (!leans.get(c) && !leans.get(d)) return weights;
    // Both columns need the items for the nodes.
    const [leanC, leanD] = [c, d].map(column => {
      const lean = leans.get(column) ?? {
        column: subtract(graph, column, new Array<bigint>(graph.order).fill(0n)),
        terms: [],
      };
      leans.set(column, lean);
      return lean.column;
    });
    return new Weights(leanC, leanD, a, b);
  }
}

/** Without the nodes, unless these weights have items for them. */
function weighed(items: Items | null, {length}: Weights): Items | null {
  return items?.some(item => item >= length) ? items.filter(item => item < length) : items;
}
