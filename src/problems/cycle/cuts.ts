/**
 * The balls of a shortest T-join as nested sets of nodes, for a certificate. Each point of the blossoms'
 * tree cuts off the nodes that lie beyond it, and each stretch between two points is the value of that
 * set. A set with an even number of terminals bounds nothing, and gets the value 0.
 */
import {NONE} from '../../kernels/blossom/blossoms.js';
import {identity} from '../../structures/arrays.js';
import {NO_OWNER, type Balls} from './balls.js';

export interface Cuts {
  /** As in a certificate's table: by node, which is always 0 here, and then by set. */
  values: bigint[];
  parents: Int32Array;
}

/** By blossom or terminal, the nodes that lie on the stretch that leads to it, the deepest first. */
function stretchesOf({blossoms, dual, owner, depth, forest}: Balls): number[][] {
  const {parent, capacity} = blossoms;
  const stretches = Array.from({length: capacity}, (): number[] => []);
  // Nodes come deepest first, so a blossom that has been climbed past stays so.
  const skip = identity(capacity);
  for (const node of forest.nodes) {
    if (owner[node] === NO_OWNER || depth[node] === 0n) continue;
    let at = owner[node];
    for (;;) {
      while (skip[at] !== at) at = skip[at] = skip[skip[at]];
      if (parent[at] === NONE || dual[parent[at]] < depth[node]) break;
      skip[at] = parent[at];
    }
    stretches[at].push(node);
  }
  return stretches;
}

export function cutsOf(order: number, balls?: Balls): Cuts {
  const values = new Array<bigint>(order).fill(0n);
  const parents = new Array<number>(order).fill(NONE);
  if (!balls) return {values, parents: Int32Array.from(parents)};

  const {blossoms, dual, depth, terminals} = balls;
  const stretches = stretchesOf(balls);
  const isOdd = new Array<number>(order).fill(0);
  for (const node of terminals) isOdd[node] = 1;
  // By blossom, the sets that wait to be put into the first one of its stretch.
  const inner = stretches.map((): number[] => []);
  for (const blossom of [...terminals.keys(), ...blossoms.nested().reverse()]) {
    const above = blossoms.parent[blossom];
    const top = above === NONE ? 0n : dual[above];
    let members = inner[blossom];
    let at = dual[blossom];
    const close = (next: bigint): void => {
      if (members.length > 0 && at > next) {
        const parity = members.reduce((odd, member) => odd ^ isOdd[member], 0);
        for (const member of members) parents[member] = values.length;
        members = [values.push(parity === 1 ? at - next : 0n) - 1];
        parents.push(NONE);
        isOdd.push(parity);
      }
      at = next;
    };
    for (const node of stretches[blossom]) {
      close(depth[node]);
      members.push(node);
    }
    close(top);
    if (above !== NONE) for (const member of members) inner[above].push(member);
  }
  return {values, parents: Int32Array.from(parents)};
}
