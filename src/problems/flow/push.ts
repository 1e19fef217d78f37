/**
 * A largest flow by push-relabel, with all senders as one node and all receivers as another.
 *
 * Flows are kept in BigInt. A cut bounds what can still be sent, and each round gives the kernel the
 * leading bits of the room that is left, in a unit that this bound sets. The cut that it finds has less than
 * a unit left on each edge, so the next unit is far smaller. Safe integers take one round.
 */
import {bitLength} from '../../exact/integers.js';
import {PushRelabel} from '../../kernels/push-relabel/push-relabel.js';
import {Residual} from '../../kernels/push-relabel/residual.js';
import type {Network} from '../../model/network.js';
import {doubles} from '../../structures/allocate.js';
import {gatherIndices, identity, indicesWhere} from '../../structures/arrays.js';
import {reachable} from '../../structures/reachable.js';
import {cancelLoops} from './loops.js';

/** All that leaves the source is under 2^50 units, so room for 2^51 is as good as any. */
const SENT_BITS = 50;
const PLENTY = 2251799813685248;

export class LargestFlow {
  readonly flows: bigint[];
  private readonly residual: Residual;
  private readonly source: number;
  private readonly sink: number;
  /** The edges that leave the source. */
  private readonly first: Int32Array;

  constructor(private readonly network: Network) {
    const {hub, size, tails, heads} = network;
    const [source, sink] = ([this.source, this.sink] = [hub, hub + 1]);
    const merged = identity(hub);
    for (const arc of network.arcsOf('senders')) merged[heads[arc]] = source;
    for (const arc of network.arcsOf('receivers')) merged[tails[arc]] = sink;
    const [sources, targets] = [tails, heads].map(ends =>
      gatherIndices(merged, ends.subarray(0, size)),
    );
    this.residual = new Residual(hub + 2, sources, targets);
    this.first = indicesWhere(size, edge => sources[edge] === source && targets[edge] !== source);
    this.flows = new Array<bigint>(size).fill(0n);
  }

  /** No path of edges without a limit may join the ends. Returns the smallest side of a minimum cut. */
  run(): Uint8Array {
    const {network, residual, first} = this;
    const kernel = new PushRelabel(residual);
    let side = this.reach(slot => slot % 2 === 0 && network.unlimited[slot >> 1] === 1);
    for (let unit = -1n; unit !== 0n; side = this.reach(slot => residual.shares[slot] > 0)) {
      // With more room than the bound, no edge is in a minimum cut.
      const enough = this.roomAround(side) + 1n;
      const offered = (edge: number): bigint => {
        const room = this.roomOf(edge);
        return room !== undefined && room < enough ? room : enough;
      };
      const total = first.reduce((sum, edge) => sum + offered(edge), 0n);
      unit = BigInt(Math.max(0, bitLength(total) - SENT_BITS));
      this.round(kernel, unit, Number(enough >> unit) + 1);
    }
    return side;
  }

  private round(kernel: PushRelabel, unit: bigint, enough: number): void {
    const {flows, source, sink} = this;
    const {sources, targets, shares, excess} = this.residual;
    const inUnits = (room?: bigint): number =>
      room === undefined ? PLENTY : Math.min(Number(unit === 0n ? room : room >> unit), PLENTY);
    const before = doubles(flows.length);
    for (let edge = 0; edge < flows.length; edge++) {
      const isUseless = targets[edge] === source || sources[edge] === sink;
      shares[2 * edge] = isUseless ? 0 : inUnits(this.roomOf(edge));
      shares[2 * edge + 1] = before[edge] = flows[edge] === 0n ? 0 : inUnits(flows[edge]);
    }

    excess.fill(0);
    for (const edge of this.first) {
      const sent = Math.min(shares[2 * edge], enough);
      shares[2 * edge] = 0;
      shares[2 * edge + 1] += sent;
      excess[targets[edge]] += sent;
    }
    // What cannot reach the sink goes back.
    excess[sink] = -PLENTY;
    kernel.run();
    [excess[source], excess[sink]] = [-PLENTY, 0];
    kernel.run();

    const moved = before.map((amount, edge) => shares[2 * edge + 1] - amount);
    cancelLoops(this.residual, moved);
    moved.forEach((amount, edge) => {
      if (amount !== 0) flows[edge] += unit === 0n ? BigInt(amount) : BigInt(amount) << unit;
    });
  }

  private roomOf(edge: number): bigint | undefined {
    const [upper, flow] = [this.network.upper(edge), this.flows[edge]];
    return upper === undefined || flow === 0n ? upper : upper - flow;
  }

  /** How much more could leave a side. */
  private roomAround(side: Uint8Array): bigint {
    const {sources, targets} = this.residual;
    return this.flows.reduce((total, flow, edge) => {
      const leaving = side[sources[edge]] - side[targets[edge]];
      return leaving === 0 ? total : total + (leaving > 0 ? (this.roomOf(edge) as bigint) : flow);
    }, 0n);
  }

  private reach(follows: (slot: number) => boolean): Uint8Array {
    const {order, arcs} = this.residual;
    return reachable({order, ...arcs}, [this.source], arc => follows(arcs.slots[arc]));
  }
}
