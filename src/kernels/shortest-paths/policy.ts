/** A first cycle, by value iteration on policies: choices of one arc out of each node. */
import type {Weights} from '../../exact/weights.js';
import type {Adjacency} from '../../structures/adjacency.js';
import {doubles, ints} from '../../structures/allocate.js';

/** Up to so many nodes, a step on the whole graph is too cheap to be worth saving. */
const SMALL_ORDER = 4096;

const SWEEPS = 4;
const LONG_CYCLE = 64;
/** Long cycles draw in most walks, so one walk for so many nodes is enough to meet them. */
const STRIDE = 251;

/** A search that has reached so many nodes shows how the graph grows. A few starts outvote an odd one. */
const BALL = 1024;
const STARTS = 3;

/** The share of a ball's nodes that are on its rim: a fifth or more in a random graph, and under a tenth in a grid. */
const WIDE_RIM = 1 / 6;

function hasWideRim({offsets, heads}: Adjacency, start: number): boolean {
  const reached = new Set([start]);
  let rim = [start];
  while (rim.length > 0 && reached.size < BALL) {
    const next: number[] = [];
    for (const node of rim) {
      for (let arc = offsets[node]; arc < offsets[node + 1] && reached.size < 4 * BALL; arc++) {
        if (reached.size < reached.add(heads[arc]).size) next.push(heads[arc]);
      }
    }
    rim = next;
  }
  return rim.length > WIDE_RIM * reached.size;
}

/** Whether the graph is large and its paths branch out fast, unlike those of a grid, however it is numbered. */
export function isScattered(graph: Adjacency): boolean {
  const {order, heads} = graph;
  let votes = 0;
  for (let i = 0; i < STARTS && order > SMALL_ORDER && heads.length > 0; i++) {
    votes += Number(hasWideRim(graph, heads[Math.floor((i * heads.length) / STARTS)]));
  }
  return 2 * votes > STARTS;
}

class Policy {
  /** The cycle of least ratio so far, and that ratio. */
  best: Int32Array | null = null;
  private ratio = 0;
  /** What the walk from each node weighs, as far as the sweeps have followed it. */
  readonly value: Float64Array;
  private readonly chosen: Int32Array;
  /** The last walk that passed each node, counted from 1. */
  private readonly walkAt: Int32Array;
  private walks = 0;

  constructor(
    private readonly graph: Adjacency,
    private readonly sign: number,
    private readonly c: Float64Array,
    private readonly d: Float64Array,
  ) {
    this.value = doubles(graph.order);
    this.chosen = ints(graph.order);
    this.walkAt = ints(graph.order);
  }

  /** Each node takes its lightest arc at that ratio, with the head's value added `ahead` (0 or 1) times. */
  sweep(ahead: number): void {
    const {sign, c, d, ratio, value, chosen} = this;
    const {order, offsets, heads} = this.graph;
    for (let node = order - 1; node >= 0; node--) {
      const end = offsets[node + 1];
      let best = offsets[node];
      if (best === end) continue;
      let least = sign * c[best] - ratio * d[best] + value[heads[best]];
      for (let arc = best + 1; arc < end; arc++) {
        const sum = sign * c[arc] - ratio * d[arc] + value[heads[arc]];
        // A branch here would be mispredicted half the time.
        const isBetter = +(sum < least);
        best += isBetter * (arc - best);
        least = isBetter * sum + (1 - isBetter) * least;
      }
      chosen[node] = best;
      value[node] = ahead * least;
    }
  }

  /** Follows the policy from one node in every `stride`, or from each until it has met a cycle. */
  walk(stride: number): void {
    const {chosen, walkAt, walks} = this;
    const {order, offsets, heads} = this.graph;
    for (let start = 0; start < order; start += this.best ? stride : 1) {
      if (offsets[start] === offsets[start + 1]) continue;
      const walk = ++this.walks;
      let node = start;
      for (; walkAt[node] <= walks; node = heads[chosen[node]]) walkAt[node] = walk;
      if (walkAt[node] === walk) this.offer(node);
    }
  }

  private offer(start: number): void {
    const {c, d, chosen} = this;
    const {heads} = this.graph;
    let [length, cx, dx] = [0, 0, 0];
    for (let node = start; length === 0 || node !== start; node = heads[chosen[node]], length++) {
      cx += c[chosen[node]];
      dx += d[chosen[node]];
    }
    const ratio = (this.sign * cx) / dx;
    if (this.best && !(ratio < this.ratio)) return;
    this.ratio = ratio;
    this.best = ints(length);
    for (let i = 0, node = start; i < length; node = heads[chosen[node]])
      this.best[i++] = chosen[node];
  }
}

/**
 * The best cycle met by always taking the cheapest arc. Where that is long and arcs are local, as
 * on a grid, a sweep is cheap and reaches far, so a few more follow. Every arc must lie on some cycle.
 */
export function policyCycle(graph: Adjacency, {a, c, d}: Weights): Int32Array | null {
  const policy = new Policy(graph, a < 0n ? -1 : 1, c.values, d.values);
  policy.sweep(0);
  if (graph.order > SMALL_ORDER) policy.walk(STRIDE);
  if (!policy.best || policy.best.length < LONG_CYCLE) policy.walk(1);
  else if (graph.heads.length > graph.order && !isScattered(graph)) {
    for (let count = 0; count < SWEEPS; count++) {
      // The first ratio is far off, and the values that it leaves would mislead the other sweeps.
      if (count === 1) policy.value.fill(0);
      policy.sweep(1);
      policy.walk(STRIDE);
    }
  }
  return policy.best;
}
