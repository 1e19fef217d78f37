/** The shifts and keys of `Keys` in BigInt. A key is worked out only when it is asked for. */
import type {Weights} from '../../exact/weights.js';
import {ints} from '../../structures/allocate.js';
import {NONE} from './laminar.js';

export class ExactKeys {
  private readonly arcs: Int32Array;
  private readonly keys: (bigint | undefined)[];
  private readonly shifts: bigint[];
  private step = 0n;

  constructor(
    order: number,
    private readonly weights: Weights,
  ) {
    this.arcs = ints(order);
    this.keys = new Array<bigint | undefined>(order).fill(undefined);
    this.shifts = new Array<bigint>(order).fill(0n);
  }

  isLighter(arc: number, other: number): boolean {
    const {weights} = this;
    const {c, d} = weights;
    if (c.key(arc) === c.key(other) && d.key(arc) === d.key(other)) return false;
    return weights.integer(arc) < weights.integer(other);
  }

  precedes(node: number, other: number): boolean {
    return this.keyOf(node) < this.keyOf(other);
  }

  set(node: number, arc: number): void {
    this.arcs[node] = arc;
    this.keys[node] = undefined;
  }

  aim(node: number, target: number): void {
    this.step = this.keyOf(target) - this.keyOf(node);
  }

  shift(node: number): void {
    this.shifts[node] += this.step;
    this.keys[node] = undefined;
  }

  private keyOf(node: number): bigint {
    const arc = this.arcs[node];
    if (arc === NONE) return this.shifts[node];
    return (this.keys[node] ??= this.shifts[node] + this.weights.integer(arc));
  }
}
