/** The exact pass: distances in BigInt, along the few arcs that may lie on a cheapest path. */
import type {Weights} from '../../exact/weights.js';
import {bytes, ints} from '../../structures/allocate.js';
import {indicesWhere} from '../../structures/arrays.js';
import {reachable} from '../../structures/reachable.js';
import {Contenders} from './contenders.js';
import {trace, type Network} from './network.js';

export class Distances {
  /** As in the oracle. A node that was not needed, or that has no path, has none. */
  private readonly rest: (bigint | undefined)[];
  private readonly next: Int32Array;
  private readonly contenders: Contenders;

  /** Settles the nodes that a cheapest path may visit, or with `everywhere` all of them. */
  constructor(
    private readonly network: Network,
    private readonly weights: Weights,
    estimates: Float64Array,
    everywhere: boolean,
  ) {
    const {graph, sorted} = network;
    const contenders = (this.contenders = new Contenders(network, weights, estimates));
    this.rest = new Array<bigint | undefined>(graph.order).fill(undefined);
    this.next = ints(graph.order);
    const needed = everywhere
      ? undefined
      : reachable(graph, contenders.starts, (arc, tail) => contenders.has(arc, tail));
    for (let i = sorted.length - 1; i >= 0; i--) {
      if (!needed || needed[sorted[i]] === 1) this.settle(sorted[i]);
    }
  }

  /** What a path has left to pay on reaching a node. */
  left(node: number): bigint {
    const rest = this.rest[node] ?? 0n;
    return this.network.isEnd[node] === 1 && rest > 0n ? 0n : rest;
  }

  path(): Int32Array {
    return trace(this.network.graph, this.next, this.bestStarts()[0], node => this.goesOn(node));
  }

  /** The arcs that lie on some cheapest path. */
  criticalArcs(): Int32Array {
    const {graph, sorted} = this.network;
    const {offsets, heads} = graph;
    const critical = bytes(heads.length);
    const isLeft = bytes(graph.order);
    for (const start of this.bestStarts()) isLeft[start] = 1;
    for (const node of sorted) {
      if (isLeft[node] === 0) continue;
      for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        if (!this.contenders.has(arc, node) || this.through(arc) !== this.rest[node]) continue;
        critical[arc] = 1;
        if (this.goesOn(heads[arc])) isLeft[heads[arc]] = 1;
      }
    }
    return indicesWhere(heads.length, arc => critical[arc] === 1);
  }

  private settle(node: number): void {
    const {offsets} = this.network.graph;
    let least: bigint | undefined;
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      if (!this.contenders.has(arc, node)) continue;
      const total = this.through(arc);
      if (least !== undefined && total >= least) continue;
      least = total;
      this.next[node] = arc;
    }
    this.rest[node] = least;
  }

  private through(arc: number): bigint {
    return this.weights.integer(arc) + this.left(this.network.graph.heads[arc]);
  }

  /** Whether a cheapest path may go on from a node that it has reached. */
  private goesOn(node: number): boolean {
    return this.left(node) === this.rest[node];
  }

  private bestStarts(): Int32Array {
    const {starts} = this.contenders;
    const totals = Array.from(starts, node => this.rest[node] as bigint);
    const least = totals.reduce((a, b) => (b < a ? b : a));
    return starts.filter((_, i) => totals[i] === least);
  }
}
