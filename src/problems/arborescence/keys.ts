/**
 * All the arithmetic of the contraction algorithm.
 *
 * A node's key is the weight of its cheapest remaining arc plus the node's shift. Within one set,
 * keys differ from reduced weights by a constant, so they compare as those do. Each is a double with
 * a bound on its error, which stays 0 while the arithmetic is exact. A comparison that the bounds
 * leave open is put to `ExactKeys` in an exact run, and is only noted in any other.
 */
import {sumError} from '../../exact/doubles.js';
import type {Weights} from '../../exact/weights.js';
import {doubles} from '../../structures/allocate.js';
import {ExactKeys} from './exact-keys.js';
import {NONE} from './laminar.js';

export class Keys {
  /** Whether some comparison may have gone otherwise than in exact arithmetic. */
  doubtful = false;
  /** Node v has its estimate at 2v, and the bound at 2v + 1. */
  private readonly keys: Float64Array;
  private readonly shifts: Float64Array;
  private readonly step = doubles(2);
  private weights!: Weights;
  private exact: ExactKeys | undefined = undefined;

  constructor(
    private readonly order: number,
    private readonly estimates: Float64Array,
  ) {
    this.keys = doubles(2 * order);
    this.shifts = doubles(2 * order);
  }

  /** Begins a run, on weights that have filled `estimates`. */
  reset(weights: Weights, isExact: boolean): void {
    this.weights = weights;
    this.exact = isExact ? new ExactKeys(this.order, weights) : undefined;
    this.doubtful = false;
    this.shifts.fill(0);
  }

  /** Whether one arc weighs less than another. */
  isLighter(arc: number, other: number): boolean {
    const gap = this.estimates[arc] - this.estimates[other];
    if (Math.abs(gap) < this.errorOf(arc) + this.errorOf(other)) {
      if (this.exact) return this.exact.isLighter(arc, other);
      this.doubtful = true;
    }
    return gap < 0;
  }

  /** Whether one node's key is less than another's. */
  precedes(node: number, other: number): boolean {
    const {keys} = this;
    const gap = keys[2 * node] - keys[2 * other];
    if (Math.abs(gap) < keys[2 * node + 1] + keys[2 * other + 1]) {
      if (this.exact) return this.exact.precedes(node, other);
      this.doubtful = true;
    }
    return gap < 0;
  }

  /** Gives a node its next arc. NONE weighs 0. */
  set(node: number, arc: number): void {
    const {keys, shifts} = this;
    keys[2 * node] = arc === NONE ? 0 : this.estimates[arc];
    keys[2 * node + 1] = arc === NONE ? 0 : this.errorOf(arc);
    add(keys, 2 * node, shifts[2 * node], shifts[2 * node + 1]);
    this.exact?.set(node, arc);
  }

  /** Fixes the step that would take a node's key to the target's. */
  aim(node: number, target: number): void {
    const {keys, step} = this;
    step[0] = keys[2 * target];
    step[1] = keys[2 * target + 1];
    add(step, 0, -keys[2 * node], keys[2 * node + 1]);
    this.exact?.aim(node, target);
  }

  /** Adds that step to a node's shift. */
  shift(node: number): void {
    const {step} = this;
    add(this.keys, 2 * node, step[0], step[1]);
    add(this.shifts, 2 * node, step[0], step[1]);
    this.exact?.shift(node);
  }

  private errorOf(arc: number): number {
    const {weights} = this;
    return weights.integral ? 0 : weights.error(arc, this.estimates[arc]);
  }
}

/**
 * The bound grows by twice what rounding took. That factor, like the slack in the weights' own
 * bounds, covers the rounding of the bounds and of the gaps that they are compared with.
 */
function add(pairs: Float64Array, at: number, value: number, error: number): void {
  const sum = pairs[at] + value;
  pairs[at + 1] += error + 2 * Math.abs(sumError(pairs[at], value, sum));
  pairs[at] = sum;
}
