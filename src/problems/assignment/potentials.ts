/**
 * Exact node potentials, and the reduced costs w(e) + π(tail) − π(head) that they give.
 *
 * The exact pass refines potentials some thirty bits at a time with the same kernels that made
 * the proposal. What it needs from here is each reduced cost with its true sign and its leading
 * bits. Doubles supply that for most edges, pairs of doubles for nearly tight ones, and BigInt
 * for the rest.
 */
import {doubles} from '../../structures/allocate.js';
import {
  exponentAbove,
  remainderAfter,
  scaledDouble,
  sumError,
  timesPowerOfTwo,
} from '../../exact/doubles.js';
import {PLAIN_ERROR, SHARP_ERROR, type Weights} from '../../exact/weights.js';

/** A reduced cost errs by less than this share of its size: 2^−40. */
export const RELATIVE_ERROR = 9.094947017729282e-13;

/** An integer below 2^SURE_BITS is the integer nearest to its estimate. */
export const SURE_BITS = 38;

/** Smaller sizes are reported as this one, so that no sign is lost to underflow. */
const SMALLEST_SIZE = 1e-250;

/** A unit shrinks by at most so many bits at once, which leaves SMALLEST_SIZE below one unit. */
const LONGEST_STEP = 700;

export class Potentials {
  readonly values: bigint[];
  /** Reduced costs are reported in units of 2^unit. */
  unit = 0;
  private toUnits = 1;
  /** head + tail is the potential in the weights' units, right to 2^−104 of its size. */
  private readonly head: Float64Array;
  private readonly tail: Float64Array;

  constructor(
    private readonly weights: Weights,
    order: number,
    unit: number,
  ) {
    this.values = new Array<bigint>(order).fill(0n);
    this.head = doubles(order);
    this.tail = doubles(order);
    this.setUnit(unit);
  }

  /**
   * Moves to the finest unit, but no finer than 1, in which a reduced cost as large as `size`
   * is below 2^bits. Returns the factor from the old units to the new.
   */
  zoom(size: number, bits: number): number {
    // The oracle chooses the first unit so that this cannot happen. It would end in a wrong answer.
    if (!Number.isFinite(size))
      throw new Error('graphology-fractional: a reduced cost overflowed.');
    const exponent = exponentAbove(size);
    const before = this.unit;
    this.setUnit(Math.max(0, before + Math.max(exponent - bits, -LONGEST_STEP)));
    return timesPowerOfTwo(1, before - this.unit);
  }

  set(node: number, value: bigint): void {
    const {shift} = this.weights;
    const rounded = Number(value);
    this.values[node] = value;
    this.head[node] = scaledDouble(value, -shift);
    this.tail[node] = Number.isFinite(rounded)
      ? scaledDouble(value - BigInt(rounded), -shift)
      : remainderAfter(this.head[node], value, 1n, -shift);
  }

  /** Adds an integer number of units to a potential. */
  add(node: number, units: number): void {
    if (units === 0) return;
    const step = BigInt(units) << BigInt(this.unit);
    if (this.values[node] !== 0n) return this.set(node, this.values[node] + step);
    this.values[node] = step;
    this.head[node] = timesPowerOfTwo(units, this.unit - this.weights.shift);
  }

  /** Zero only if the reduced cost is. A positive one may be reported as Infinity. */
  reducedCost(edge: number, from: number, to: number): number {
    const {weights, head, tail} = this;
    const magnitude = weights.magnitude(edge) + Math.abs(head[from]) + Math.abs(head[to]);
    const difference = head[from] - head[to];

    // The potentials' tails and two more roundings add 3u·magnitude to the weight's 4.1u.
    const plain = weights.plain(edge) + difference;
    if (weights.integral && magnitude <= Number.MAX_SAFE_INTEGER) return plain * this.toUnits;
    const lost = 2 * weights.underflow;
    if (Math.abs(plain) * RELATIVE_ERROR > PLAIN_ERROR * magnitude + lost)
      return this.report(plain);

    // The leading sums are exact; five more operations on small terms stay within SHARP_ERROR.
    const weight = weights.sharp(edge);
    const leading = weight + difference;
    const rest =
      sumError(head[from], -head[to], difference) + sumError(weight, difference, leading);
    const sharp = leading + (rest + weights.tail + (tail[from] - tail[to]));
    if (Math.abs(sharp) * RELATIVE_ERROR > 2 * SHARP_ERROR * magnitude + lost) {
      return this.report(sharp);
    }

    const exact = weights.integer(edge) + this.values[from] - this.values[to];
    return exact === 0n ? 0 : keepSign(scaledDouble(exact, -this.unit), exact > 0n);
  }

  private report(estimate: number): number {
    const scaled = Number.isFinite(this.toUnits)
      ? estimate * this.toUnits
      : timesPowerOfTwo(estimate, this.weights.shift - this.unit);
    return keepSign(scaled, estimate > 0);
  }

  private setUnit(unit: number): void {
    this.unit = unit;
    this.toUnits = timesPowerOfTwo(1, this.weights.shift - unit);
  }
}

function keepSign(value: number, positive: boolean): number {
  return positive ? Math.max(value, SMALLEST_SIZE) : Math.min(value, -SMALLEST_SIZE);
}
