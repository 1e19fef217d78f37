/** Solves a subproblem in doubles, on its weights or on their leading bits, from the last duals. */
import type {Column} from '../../exact/column.js';
import {exponentAbove, powerOfTwo, timesPowerOfTwo} from '../../exact/doubles.js';
import {estimateAll, scaleIn} from '../../exact/estimates.js';
import {ceiling} from '../../exact/round-up.js';
import type {Weights} from '../../exact/weights.js';
import type {Adjacency} from '../../structures/adjacency.js';
import {doubles, ints} from '../../structures/allocate.js';
import {marks} from '../../structures/arrays.js';
import {Blossoms, type Ends} from './blossoms.js';
import {solveInDoubles} from './arithmetic.js';
import {Shortlist} from './shortlist.js';

/** The bits of the weights that matter, and how many are given up if the duals then grow unsafe. */
const FIRST_BITS = 42;
const BITS_GIVEN_UP = 8;

/** Costs are cut off this many bits above those weights. */
const HEADROOM = 5;

/**
 * Random weights take a few scans a node. Where duals must even out over a large tight subgraph, each
 * small step rescans it. Past this many, the costs' bits are brought in a few at a time, which bounds the steps.
 */
const SCANS_A_NODE = 40;
export const BITS_A_STEP = 6;

/** A slack below this many units may well be used up once the rounding is undone. */
export const NEAR = 1024;

/** More nearly tight edges than this many a node mean ties, which doubles cannot settle. */
const TIED_DEGREE = 2;

interface Arcs {
  graph: Adjacency;
  arcCost: Float64Array;
}

export class Rounded {
  readonly blossoms: Blossoms;
  readonly dual: Float64Array;
  /** By item: the edges, and then the exits. */
  readonly estimates: Float64Array;
  /** Twice the weights, in units of 2^unit. */
  private readonly cost: Float64Array;
  unit = 0;
  /** Set for good once a run has taken too many scans, or has grown unsafe. */
  isScaling = false;
  /** The matching's edges, and the exits of the other nodes. */
  items: Int32Array = ints(0);
  /** A sparse graph lists all its edges at each step, and keeps their arcs from one to the next. */
  private whole: Arcs | undefined;
  private bits = FIRST_BITS;
  /** The numerators of the last run, and what a value of 1 among them cost. */
  private last: {column: Column; scale: number} | undefined;

  /** `largest` is a largest matching, where only those count. */
  constructor(
    private readonly ends: Ends,
    readonly largest: Int32Array | undefined,
  ) {
    this.blossoms = new Blossoms(ends);
    this.dual = doubles(this.blossoms.capacity);
    this.estimates = doubles(ends.sources.length + ends.order);
    this.cost = doubles(this.estimates.length);
  }

  /** Returns whether nothing was rounded. Cutting off a cost that goes unused changes nothing. */
  solve(weights: Weights): boolean {
    const {estimates, cost} = this;
    estimateAll(weights, estimates.subarray(0, weights.length));
    const isSmall = weights.integral && weights.largest < powerOfTwo(this.bits);
    for (let size = isSmall ? weights.largest : this.sizeThatMatters(); ;) {
      if (!(this.isScaling ? this.solveByScaling(weights, size) : this.solveAt(weights, size))) {
        if (this.isScaling) this.bits -= BITS_GIVEN_UP;
        this.isScaling = true;
        continue;
      }
      this.items = this.chosen();
      const top = this.topCost();
      const cutOff = this.items.filter(item => cost[item] === top);
      if (cutOff.length === 0) return weights.integral && this.unit === 0;
      this.last = undefined;
      size = cutOff.reduce((most, item) => Math.max(most, estimates[item]), 0);
    }
  }

  /**
   * Whether the matching stays cheapest with every error counted against it. If not, `blossoms` may
   * be left with any matching, even a smaller one, and the nodes' duals with any integers.
   */
  confirm(weights: Weights): boolean {
    const {estimates, cost, blossoms} = this;
    const list = new Shortlist(blossoms);
    list.addStructure();
    list.addTightest(cost, this.dual, NEAR);
    if (list.length > TIED_DEGREE * blossoms.order) return false;

    const isChosen = marks(cost.length, this.items);
    const factor = timesPowerOfTwo(1, weights.shift - this.unit);
    const top = this.topCost();
    for (let item = 0; item < weights.length; item++) {
      const estimate = estimates[item];
      const error = weights.error(item, estimate);
      const bound =
        isChosen[item] === 1
          ? 2 * ceiling(estimate + error, factor)
          : Math.min(-2 * ceiling(error - estimate, factor), top);
      if (!(Math.abs(bound) <= top)) return false;
      cost[item] = bound;
    }
    const proposed = doubles(this.dual.length);
    proposed.set(this.dual);
    if (this.optimize(list, true)) return this.chosen().every(item => isChosen[item] === 1);
    // An unsafe run stops halfway, and its sums may have been rounded.
    this.dual.set(proposed);
    return false;
  }

  /** Only the duals in use are sure to be integers: that of a former blossom may have overflowed. */
  exactDuals(): bigint[] {
    const {blossoms, dual} = this;
    const exact = new Array<bigint>(dual.length).fill(0n);
    for (let node = 0; node < blossoms.order; node++) exact[node] = BigInt(dual[node]);
    for (const blossom of blossoms.nested()) exact[blossom] = BigInt(dual[blossom]);
    return exact;
  }

  /** The items of the matching that `blossoms` holds now. */
  chosen(): Int32Array {
    const {order, group, mate} = this.blossoms;
    const edges = this.blossoms.matching();
    const items = ints(order - edges.length);
    items.set(edges);
    for (let node = 0, count = edges.length; count < items.length; node++) {
      if (group[node] !== node || mate[node] >= 0) continue;
      items[count++] = this.ends.sources.length + ~mate[node];
    }
    return items;
  }

  /** The largest size of a negative weight, or of the least that some node can pay. */
  private sizeThatMatters(): number {
    const {order, sources, targets} = this.ends;
    const {estimates} = this;
    const least = doubles(order).fill(Infinity);
    for (let edge = 0; edge < sources.length; edge++) {
      const estimate = estimates[edge];
      if (estimate < least[sources[edge]]) least[sources[edge]] = estimate;
      if (estimate < least[targets[edge]]) least[targets[edge]] = estimate;
    }
    let size = 0;
    for (let node = 0; node < order; node++) {
      const exit = estimates[sources.length + node];
      const paid =
        this.largest && least[node] < Infinity ? least[node] : Math.min(least[node], exit);
      size = Math.max(size, Math.abs(paid), -exit);
    }
    return size;
  }

  private topCost(): number {
    return powerOfTwo(this.bits + HEADROOM);
  }

  private round(weights: Weights, size: number): void {
    const {estimates, cost} = this;
    this.unit = Math.max(0, weights.shift + Math.max(exponentAbove(size), -900) - this.bits);
    const factor = timesPowerOfTwo(1, weights.shift - this.unit);
    const top = this.topCost();
    for (let item = 0; item < weights.length; item++) {
      const rounded = 2 * Math.floor(estimates[item] * factor + 0.5);
      cost[item] = rounded < top ? rounded : top;
    }
  }

  /** Solves on as many bits as fit below `size`, from the last duals if there are any. */
  private solveAt(weights: Weights, size: number): boolean {
    this.round(weights, size);
    const scale = scaleIn(weights, this.unit);
    const growth = this.last?.column === weights.c ? scale / this.last.scale : NaN;
    const isSolved = this.solveWarm(growth) || this.solveCold();
    this.last = isSolved ? {column: weights.c, scale} : undefined;
    return isSolved;
  }

  private solveByScaling(weights: Weights, size: number): boolean {
    for (let hidden = this.bits - BITS_A_STEP; ; hidden -= BITS_A_STEP) {
      if (!this.solveAt(weights, timesPowerOfTwo(size, Math.max(hidden, 0)))) return false;
      if (hidden <= 0 || this.unit === 0) return true;
    }
  }

  private solveWarm(growth: number): boolean {
    const {dual} = this;
    if (!(growth > 0 && growth < Infinity)) return false;
    for (let i = 0; i < dual.length; i++) dual[i] = Math.round(dual[i] * growth);
    const list = new Shortlist(this.blossoms);
    list.addStructure();
    list.addTightest(this.cost, dual, Infinity);
    return this.optimize(list, true);
  }

  private solveCold(): boolean {
    const {blossoms, cost, dual, largest} = this;
    blossoms.clear();
    dual.set(cost.subarray(this.ends.sources.length));
    const list = new Shortlist(blossoms);
    if (largest) list.addAll(largest);
    // Where any size will do, an edge must beat the exits of its ends.
    list.addTightest(cost, dual, largest ? Infinity : 0);
    return this.optimize(list, false);
  }

  private arcsOf(list: Shortlist): Arcs {
    const isWhole = list.length === this.ends.sources.length;
    const graph = (isWhole && this.whole?.graph) || list.graph();
    const arcCost = (isWhole && this.whole?.arcCost) || doubles(graph.edges.length);
    for (let arc = 0; arc < arcCost.length; arc++) arcCost[arc] = this.cost[graph.edges[arc]];
    if (isWhole) this.whole = {graph, arcCost};
    return {graph, arcCost};
  }

  /** Where the size is fixed, the list must hold a matching of that size. False if unsafe. */
  private optimize(list: Shortlist, isWarm: boolean): boolean {
    const {blossoms, dual, cost} = this;
    const exitCost = cost.subarray(this.ends.sources.length);
    const size = this.largest?.length;
    const scans = this.isScaling ? Infinity : SCANS_A_NODE * blossoms.order;
    do {
      const program = {...this.arcsOf(list), cost, exitCost, size, scans};
      if (!solveInDoubles(program, {blossoms, dual}, isWarm)) return false;
      isWarm = true;
    } while (list.addTightest(cost, dual, 0));
    return true;
  }
}
