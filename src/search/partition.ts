/**
 * Lawler's and Murty's partition (1972, 1968). Take a part's best solution, and list its items that
 * the part leaves open. Branch k holds the solutions that keep the first k − 1 of them and lack the
 * k-th. Where a solution can contain another, more branches follow: each keeps all the items, and
 * takes the k-th item that could extend them and no earlier one.
 *
 * A part stores only how it differs from its parent, so memory does not grow with the graph.
 */
import {bytes} from '../structures/allocate.js';
import {ascending, marks} from '../structures/arrays.js';
import type {Items} from './oracle.js';

const REQUIRED = 1;
const FORBIDDEN = 2;

/** The solutions that hold and lack certain items. */
export class Part {
  /** Once its best solution is known: the items in which that differs from the parent's. */
  changes: number[] = [];
  extensions: number[] = [];

  /** `item` is the one that it branches on. */
  constructor(
    readonly parent?: Part,
    readonly item = -1,
  ) {}
}

/** A part written out. */
export class Rules {
  private readonly state: Uint8Array;
  /** The best solution of the last part that has one, in increasing order. */
  solution: Items = new Int32Array(0);
  private extensions: number[] = [];

  constructor(
    private readonly length: number,
    part: Part,
    required: Iterable<number> = [],
  ) {
    this.state = bytes(length);
    for (const item of required) this.state[item] = REQUIRED;
    const line: Part[] = [];
    for (let at = part; at.parent; at = at.parent) line.push(at);
    for (const descendant of line.reverse()) {
      this.replay(descendant.parent as Part);
      this.branch(descendant.item);
    }
  }

  get required(): Items {
    return this.itemsIn(REQUIRED);
  }

  get forbidden(): Items {
    return this.itemsIn(FORBIDDEN);
  }

  /** Notes in the part that these items are its best solution. */
  record(part: Part, items: Items, extensions: number[]): void {
    const [before, after] = [this.solution, items].map(list => marks(this.length, list));
    part.changes = [
      ...this.solution.filter(item => !after[item]),
      ...items.filter(item => !before[item]),
    ];
    part.extensions = extensions.filter(item => this.state[item] === 0);
  }

  /** Moves on to the solution that the part has recorded. */
  replay({changes, extensions}: Part): void {
    const changed = new Set(changes);
    const kept = this.solution.filter(item => !changed.delete(item));
    const items = new Int32Array(kept.length + changed.size);
    items.set(kept);
    items.set([...changed], kept.length);
    this.solution = ascending(this.length, items);
    this.extensions = extensions;
  }

  /** The item of each branch, in order. */
  branches(): number[] {
    return [...this.solution.filter(item => this.state[item] === 0), ...this.extensions];
  }

  private itemsIn(wanted: number): Items {
    const items: number[] = [];
    for (let item = -1; (item = this.state.indexOf(wanted, item + 1)) >= 0;) items.push(item);
    return Int32Array.from(items);
  }

  private branch(item: number): void {
    const {state, solution, extensions} = this;
    const extension = extensions.indexOf(item);
    for (const other of solution) if (extension >= 0 || other < item) state[other] = REQUIRED;
    for (const other of extensions.slice(0, Math.max(extension, 0))) state[other] = FORBIDDEN;
    state[item] = extension >= 0 ? REQUIRED : FORBIDDEN;
  }
}
