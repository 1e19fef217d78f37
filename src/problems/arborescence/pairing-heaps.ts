/**
 * Pairing heaps of nodes (Fredman, Sedgewick, Sleator and Tarjan, 1986). A heap is known by its top
 * node, or NONE. Melding takes O(1) time, and popping O(log v) amortised.
 */
import {ints} from '../../structures/allocate.js';
import {NONE} from './laminar.js';
import type {Keys} from './keys.js';

export class PairingHeaps {
  /** Node v has its first child at 2v, and its next sibling at 2v + 1. */
  private readonly links: Int32Array;

  constructor(
    order: number,
    private readonly keys: Keys,
  ) {
    this.links = ints(2 * order);
  }

  /** Makes each node a heap of its own. */
  clear(): void {
    this.links.fill(NONE);
  }

  meld(a: number, b: number): number {
    return a === NONE ? b : b === NONE ? a : this.link(a, b);
  }

  /** Leaves `top` as a heap of its own, and returns the rest. */
  pop(top: number): number {
    const {links} = this;
    let pairs = NONE;
    for (let child = links[2 * top]; child !== NONE;) {
      const second = links[2 * child + 1];
      const next = second === NONE ? NONE : links[2 * second + 1];
      const pair = second === NONE ? child : this.link(child, second);
      links[2 * pair + 1] = pairs;
      pairs = pair;
      child = next;
    }
    links[2 * top] = NONE;
    if (pairs === NONE) return NONE;

    let rest = pairs;
    for (let pair = links[2 * pairs + 1]; pair !== NONE;) {
      const next = links[2 * pair + 1];
      rest = this.link(rest, pair);
      pair = next;
    }
    return rest;
  }

  private link(a: number, b: number): number {
    const {links} = this;
    const top = this.keys.precedes(b, a) ? b : a;
    const child = top === a ? b : a;
    links[2 * child + 1] = links[2 * top];
    links[2 * top] = child;
    return top;
  }
}
