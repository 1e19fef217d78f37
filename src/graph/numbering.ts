/**
 * Numbers a graph's nodes and edges, with the help of the last call on the same graph.
 *
 * Finding a node's index by its key costs several times as much as visiting the edge. So the last
 * numbering is kept as a guess, and each edge is compared with it: nothing is taken on trust, and
 * the numbers are those that a fresh copy would get. graphology keeps nodes and edges in the order
 * in which they were added, so what is left of the old ones comes first and in the old order.
 *
 * Keys are compared with `Object.is`: `===` would fetch both strings from memory, even if they are one.
 */
import type {AbstractGraph} from 'graphology-types';
import {ints} from '../structures/allocate.js';

/** Never changed once it is complete, since a running call may still hold it. */
export interface Numbering {
  nodes: string[];
  edges: string[];
  sources: Int32Array;
  targets: Int32Array;
}

/** So many nodes are found by a plain search, as after a small edit, before all get an index. */
const SEARCHES = 16;

const remembered = /* @__PURE__ */ new WeakMap<AbstractGraph, Numbering>();

/** One pass over a graph's edges, in which `visit` must get each of them in turn. */
export class Renumbering {
  /** The last one, for as long as the graph agrees with it. */
  numbering: Numbering;
  private readonly last: Numbering;
  private readonly nodes: string[];
  /** The index that each of the last nodes has now, if it is still there. */
  private readonly moved: Int32Array;
  private indices: Record<string, number> | undefined;
  /** The first of the last edges that has not been passed. */
  private cursor = 0;
  private searches = 0;

  constructor(private readonly graph: AbstractGraph) {
    const nodes = graph.nodes();
    const none = new Int32Array(0);
    const last = remembered.get(graph) ?? {nodes: [], edges: [], sources: none, targets: none};
    this.numbering = this.last = last;
    this.nodes = nodes;
    this.moved = ints(last.nodes.length);
    let next = 0;
    for (let i = 0; i < last.nodes.length; i++) {
      this.moved[i] = next;
      if (Object.is(last.nodes[i], nodes[next])) next++;
    }
    const hasSameNodes = next === nodes.length && next === last.nodes.length;
    if (!hasSameNodes || graph.size !== last.edges.length) this.depart(0);
  }

  /** Returns whether the edge is a self-loop. */
  visit(position: number, edge: string, source: string, target: string): boolean {
    const {last, nodes} = this;
    if (this.numbering === last) {
      const from = last.sources[position];
      const to = last.targets[position];
      const agrees =
        Object.is(last.edges[position], edge) &&
        Object.is(nodes[from], source) &&
        Object.is(nodes[to], target);
      if (agrees) return from === to;
      this.depart(position);
    }
    const {edges, sources, targets} = this.numbering;
    let {cursor} = this;
    while (cursor < last.edges.length && !Object.is(last.edges[cursor], edge)) cursor++;
    this.cursor = cursor + 1;
    const isOld = cursor < last.edges.length;
    edges[position] = edge;
    sources[position] = isOld ? this.confirm(last.sources[cursor], source) : this.indexOf(source);
    targets[position] = isOld ? this.confirm(last.targets[cursor], target) : this.indexOf(target);
    return sources[position] === targets[position];
  }

  /** Keeps the numbering for the next call. It goes when the graph does. */
  finish(): Numbering {
    remembered.set(this.graph, this.numbering);
    return this.numbering;
  }

  private confirm(before: number, key: string): number {
    const guess = this.moved[before];
    return Object.is(this.nodes[guess], key) ? guess : this.indexOf(key);
  }

  /** A bare object is faster here than a `Map`, and twice as fast on keys that are integers. */
  private indexOf(key: string): number {
    if (!this.indices) {
      if (this.searches++ < SEARCHES) return this.nodes.indexOf(key);
      this.indices = Object.create(null) as Record<string, number>;
      for (let node = 0; node < this.nodes.length; node++) this.indices[this.nodes[node]] = node;
    }
    return this.indices[key];
  }

  /** Starts a new numbering, whose first edges are those of the last. */
  private depart(agreed: number): void {
    const {last, nodes} = this;
    const {size} = this.graph;
    const edges = new Array<string>(size);
    const sources = new Int32Array(size);
    const targets = new Int32Array(size);
    for (let i = 0; i < agreed; i++) {
      edges[i] = last.edges[i];
      sources[i] = last.sources[i];
      targets[i] = last.targets[i];
    }
    this.numbering = {nodes, edges, sources, targets};
    this.cursor = agreed;
  }
}
