/**
 * A flow problem as a circulation. One more node, the hub, has an arc to each node that may send and
 * from each that may receive. Those arcs come last, and their flows are what is shipped.
 */
import {toColumn, type Column} from '../exact/column.js';
import {abs} from '../exact/integers.js';
import {joinLists} from '../exact/join-lists.js';
import {hasPositive, selectFrom, type WeightList} from '../exact/weight-list.js';
import {undirected} from '../structures/adjacency.js';
import {bytes} from '../structures/allocate.js';
import {concat, identity, indicesWhere, marks} from '../structures/arrays.js';
import {reachable} from '../structures/reachable.js';
import type {Ends} from './instance.js';

/** Directed edges with their bounds. A capacity or a supply may be infinite. */
export interface Shipping extends Ends {
  capacities: WeightList;
  lowerBounds?: WeightList;
  /** By node, the most that it sends, or minus the most that it receives. */
  supplies: WeightList;
}

/** Each arc's flow, as an integer on the network's scale. */
export type Flow = (arc: number) => bigint;

function sizesOf({numbers, fractions}: WeightList): WeightList {
  return {
    numbers: numbers.map(Math.abs),
    fractions: fractions?.map(each => each && {...each, numerator: abs(each.numerator)}),
  };
}

export class Network {
  readonly hub: number;
  /** The arcs below this are the edges. */
  readonly size: number;
  /** The node of each of the hub's arcs. */
  readonly terminals: Int32Array;
  readonly tails: Int32Array;
  readonly heads: Int32Array;
  /** 1 at each arc without a capacity. */
  readonly unlimited: Uint8Array;
  /** On one scale: each arc's capacity or else 0, and then the lower bounds if there are any. */
  readonly bounds: Column;
  readonly hasLowerBounds: boolean;

  constructor({order, size, sources, targets, capacities, lowerBounds, supplies}: Shipping) {
    const hub = (this.hub = order);
    this.size = size;
    const terminals = (this.terminals = indicesWhere(order, node => supplies.numbers[node] !== 0));
    const sends = (node: number): boolean => supplies.numbers[node] > 0;
    this.tails = concat(
      sources,
      terminals.map(node => (sends(node) ? hub : node)),
    );
    this.heads = concat(
      targets,
      terminals.map(node => (sends(node) ? node : hub)),
    );

    const upper = joinLists(capacities, sizesOf(selectFrom(supplies, terminals)));
    const {numbers, fractions} = upper;
    this.unlimited = bytes(numbers.length);
    for (let arc = 0; arc < numbers.length; arc++) {
      if (numbers[arc] !== Infinity) continue;
      this.unlimited[arc] = 1;
      numbers[arc] = 0;
    }
    const lower = hasPositive(lowerBounds) ? lowerBounds : undefined;
    this.hasLowerBounds = lower !== undefined;
    this.bounds = toColumn(lower ? joinLists({numbers, fractions}, lower) : {numbers, fractions});
  }

  /** Nothing where the arc has no limit. */
  upper(arc: number): bigint | undefined {
    return this.unlimited[arc] === 1 ? undefined : this.bounds.integer(arc);
  }

  lower(arc: number): bigint {
    const isBounded = this.hasLowerBounds && arc < this.size;
    return isBounded ? this.bounds.integer(this.tails.length + arc) : 0n;
  }

  hubArcs(): Int32Array {
    return identity(this.terminals.length).map(index => this.size + index);
  }

  /** The hub's arcs to the senders, or from the receivers. */
  arcsOf(role: 'senders' | 'receivers'): Int32Array {
    const ends = role === 'senders' ? this.tails : this.heads;
    return this.hubArcs().filter(arc => ends[arc] === this.hub);
  }

  /** The flow with these amounts on some arcs. The hub's arcs get what their nodes then send or receive. */
  flowOf(arcs: ArrayLike<number>, amounts: bigint[]): Flow {
    const {hub, size, tails, heads, terminals} = this;
    const byArc = new Array<bigint>(tails.length).fill(0n);
    const isTerminal = marks(hub, terminals);
    const sent = new Array<bigint>(hub).fill(0n);
    amounts.forEach((amount, i) => {
      const arc = arcs[i];
      if (arc >= size) return;
      byArc[arc] = amount;
      if (isTerminal[tails[arc]] === 1) sent[tails[arc]] += amount;
      if (isTerminal[heads[arc]] === 1) sent[heads[arc]] -= amount;
    });
    terminals.forEach(
      (node, i) => (byArc[size + i] = tails[size + i] === hub ? sent[node] : -sent[node]),
    );
    return arc => byArc[arc];
  }

  /** The nodes of those of the hub's arcs that could carry more. */
  unmet(arcs: Int32Array, flow: Flow): Int32Array {
    return arcs
      .filter(arc => flow(arc) !== this.upper(arc))
      .map(arc => this.terminals[arc - this.size]);
  }

  /** 1 at each node that the starts could send more to by edges, or else receive more from. */
  reach(starts: Int32Array, flow: Flow, isForward = true): Uint8Array {
    const [tails, heads] = [this.tails, this.heads].map(ends => ends.subarray(0, this.size));
    const graph = undirected(this.hub, tails, heads);
    return reachable(graph, starts, (arc, node) => {
      const edge = graph.edges[arc];
      const isAlong = (tails[edge] === node) === isForward;
      return flow(edge) !== (isAlong ? this.upper(edge) : this.lower(edge));
    });
  }

  /** Of a flow that ships the most, the smallest side of a cut that shows it. */
  cutOf(flow: Flow): Uint8Array {
    return this.reach(this.unmet(this.arcsOf('senders'), flow), flow);
  }
}
