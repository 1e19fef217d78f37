/** A certificate's nested sets with their values. Node v alone is set v, and the listed sets follow. */
import {fieldsOf, integerOf, listOf, reject, type Claim} from './claim.js';
import {show} from '../errors.js';
import {identity} from '../structures/arrays.js';

const NO_SET = 0x7fffffff;

interface ListedSet {
  value: bigint;
  members: number[];
}

function readSets(claim: Claim, name: string): ListedSet[] {
  const listed = listOf(fieldsOf(claim.certificate[name], name).sets, `the sets of ${name}`);
  return Array.from(listed, (entry, index) => {
    const title = `set ${index} of ${name}`;
    const fields = fieldsOf(entry, title);
    const value = integerOf(fields.value, title);
    if (value < 0n) reject(`${title} has a negative value`);
    const members = claim.resolve('node', fields.nodes, title);
    for (const inner of listOf(fields.sets, title)) {
      const isEarlier = typeof inner === 'number' && inner >>> 0 === inner && inner < index;
      if (!isEarlier) reject(`${title} holds ${show(inner)}, which is no earlier set`);
      members.push(claim.graph.order + inner);
    }
    if (members.length === 0) reject(`${title} is empty`);
    return {value, members};
  });
}

export class NestedSets {
  readonly scale: bigint;
  /** The sum of all values. */
  readonly total: bigint;
  /** The value and the number of nodes of each listed set. */
  readonly listed: {value: bigint; size: number}[] = [];
  /** For each set, the sum of its own value and those of the sets around it. */
  readonly within: bigint[];
  /** For each set, the least one around it, or a number past them all. */
  readonly parents: Int32Array;
  /** For each set, the largest one that holds it. */
  readonly outermost: Int32Array;
  /**
   * The nodes as disjoint sets, joined by size and never compressed, so at most log v deep. Each
   * link keeps the set that made it, and those rise along any way up.
   */
  private readonly up: Int32Array;
  private readonly linkedBy: Int32Array;

  constructor(claim: Claim, name: string) {
    const {order} = claim.graph;
    const {scale, at} = claim.table('node', name);
    const sets = readSets(claim, name);
    const values = Array.from({length: order}, (_, node) => at(node));
    const parents = new Int32Array(order + sets.length).fill(NO_SET);
    for (const {value, members} of sets) {
      for (const member of members) {
        if (parents[member] !== NO_SET) reject(`${name} lists a node or a set in two places`);
        parents[member] = values.length;
      }
      values.push(value);
    }

    this.scale = scale;
    this.parents = parents;
    this.total = values.reduce((sum, value) => sum + value, 0n);
    this.within = values;
    this.outermost = identity(values.length);
    for (let set = values.length - 1; set >= 0; set--) {
      if (parents[set] === NO_SET) continue;
      this.within[set] += this.within[parents[set]];
      this.outermost[set] = this.outermost[parents[set]];
    }
    this.up = identity(order);
    this.linkedBy = new Int32Array(order).fill(NO_SET);
    this.link(sets);
  }

  /** The sum over the sets that hold `target` and not `source`. */
  entered(source: number, target: number): bigint {
    const {up, linkedBy, within, outermost} = this;
    if (outermost[source] !== outermost[target]) return within[target];
    let common = target;
    for (let a = source, b = target; a !== b; a = up[a]) {
      if (linkedBy[a] > linkedBy[b]) [a, b] = [b, a];
      common = linkedBy[a];
    }
    return within[target] - within[common];
  }

  /** Joins the members of each listed set in turn. */
  private link(sets: ListedSet[]): void {
    const {up, linkedBy} = this;
    const sizes = new Int32Array(up.length).fill(1);
    // The node that stands for each set.
    const tops = [...up];
    for (const {value, members} of sets) {
      const parts = members.map(member => tops[member]);
      const top = parts.reduce((a, b) => (sizes[b] > sizes[a] ? b : a));
      for (const part of parts) {
        if (part === top) continue;
        up[part] = top;
        linkedBy[part] = tops.length;
        sizes[top] += sizes[part];
      }
      tops.push(top);
      this.listed.push({value, size: sizes[top]});
    }
  }
}
