/**
 * An exact flow: capacity scaling with the ordinary kernel.
 *
 * Shares and excesses are kept in BigInt. A round gives the kernel their leading bits, in a unit of
 * 2^−48 of the total excess, and applies the flow that it finds. Unless the stuck nodes make a real
 * profit, less than a unit an edge and a node is left over, so the next unit is far smaller. Once it
 * is 1, the cut is exact. Between rounds the leftovers cancel exactly along a forest of edges with
 * room to spare, so that even very long numbers seldom take more than two.
 */
import {bitLength} from '../../exact/integers.js';
import {bytes, ints} from '../../structures/allocate.js';
import type {Residual} from '../../kernels/push-relabel/residual.js';
import {PushRelabel} from '../../kernels/push-relabel/push-relabel.js';

const EXCESS_BITS = 48;

/** 2^51: more than all the excess, so it stands for any larger amount. */
const PLENTY = 2251799813685248;

/** Gives an amount in units of 2^unit. After the first round most are zero or plenty. */
function leadingBitsIn(unit: bigint): (amount: bigint) => number {
  const plenty = BigInt(PLENTY) << unit;
  return amount => (amount >= plenty ? PLENTY : amount === 0n ? 0 : Number(amount >> unit));
}

/** A breadth-first forest of the edges with plenty at both ends: each child's slot, from the top down. */
function roomyForest(network: Residual): Int32Array {
  const {order, shares} = network;
  const {offsets, heads, slots} = network.arcs;
  const seen = bytes(order);
  const forest = ints(order);
  let count = 0;
  const visit = (node: number): void => {
    seen[node] = 1;
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      const slot = slots[arc];
      if (seen[heads[arc]] || Math.min(shares[slot], shares[slot ^ 1]) < PLENTY / 2) continue;
      seen[heads[arc]] = 1;
      forest[count++] = slot ^ 1;
    }
  };
  for (let root = 0, next = 0; root < order; root++) {
    if (!seen[root]) visit(root);
    while (next < count) visit(network.holder(forest[next++]));
  }
  return forest.subarray(0, count);
}

export class FlowRefinement {
  /** As in the network, but exact. */
  private readonly shares: bigint[] = [];
  private readonly excess: bigint[];

  /** `profits` are minus the nodes' prices. `start` suggests the share of an edge's source. */
  constructor(
    private readonly network: Residual,
    gains: bigint[],
    profits: bigint[],
    start: (edge: number) => bigint,
  ) {
    this.excess = profits.slice();
    gains.forEach((gain, edge) => {
      const suggested = start(edge);
      const share = suggested < gain ? suggested : gain;
      const rest = gain - share;
      this.shares.push(share, rest);
      this.excess[network.sources[edge]] += share;
      this.excess[network.targets[edge]] += rest;
    });
  }

  /** Marks some set that makes a profit or, if there is none, the largest that breaks even. */
  run(): Uint8Array {
    const kernel = new PushRelabel(this.network);
    for (;;) {
      const total = this.excess.reduce((sum, excess) => (excess > 0n ? sum + excess : sum), 0n);
      const unit = BigInt(Math.max(0, bitLength(total) - EXCESS_BITS));
      const stuck = this.round(kernel, unit);
      if (unit === 0n || this.profitOf(stuck) > 0n) return stuck;
      this.settle();
    }
  }

  /** The share of each edge's gain that its source holds. */
  sourceShares(): bigint[] {
    return this.shares.filter((_, slot) => slot % 2 === 0);
  }

  private round(kernel: PushRelabel, unit: bigint): Uint8Array {
    const {network, shares, excess} = this;
    const leadingBits = leadingBitsIn(unit);
    for (let slot = 0; slot < shares.length; slot++)
      network.shares[slot] = leadingBits(shares[slot]);
    excess.forEach((amount, node) => {
      network.excess[node] = amount < 0n ? -leadingBits(-amount) : leadingBits(amount);
    });
    const before = network.shares.slice();

    const stuck = kernel.run();
    for (let slot = 0; slot < shares.length; slot += 2) {
      const moved = before[slot] - network.shares[slot];
      if (moved !== 0) this.move(slot, BigInt(moved) << unit);
    }
    return stuck;
  }

  /** Passes each excess and deficit up the forest, as far as the shares allow. No excess is made. */
  private settle(): void {
    const {network, shares, excess} = this;
    for (const slot of roomyForest(network).reverse()) {
      const amount = excess[network.holder(slot)];
      const pushed = amount < shares[slot] ? amount : shares[slot];
      this.move(slot, -pushed < shares[slot ^ 1] ? pushed : -shares[slot ^ 1]);
    }
  }

  private move(slot: number, amount: bigint): void {
    const {network, shares, excess} = this;
    shares[slot] -= amount;
    shares[slot ^ 1] += amount;
    excess[network.holder(slot)] -= amount;
    excess[network.holder(slot ^ 1)] += amount;
  }

  private profitOf(marked: Uint8Array): bigint {
    const {network, shares, excess} = this;
    const leaves = (slot: number): boolean =>
      marked[network.holder(slot)] > marked[network.holder(slot ^ 1)];
    const total = excess.reduce((sum, amount, node) => (marked[node] ? sum + amount : sum), 0n);
    return shares.reduce((sum, share, slot) => (leaves(slot) ? sum - share : sum), total);
  }
}
