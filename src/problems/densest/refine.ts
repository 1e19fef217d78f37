/**
 * The exact pass for the densest subgraph: capacity scaling with the ordinary kernel.
 *
 * Shares and excesses are kept in BigInt. A round gives the kernel their leading bits, in a unit of
 * 2^−48 of the total excess, and applies the flow that it finds. Unless the stuck nodes make a real
 * profit, less than a unit an edge and a node is left over, so the next unit is far smaller. Once it
 * is 1, the cut is exact.
 */
import {bitLength} from '../../exact/integers.js';
import type {Weights} from '../../exact/weights.js';
import {mapIndices} from '../../structures/arrays.js';
import {PushRelabel} from './push-relabel.js';
import type {Region} from './region.js';

const EXCESS_BITS = 48;

/** 2^51: more than all the excess, so it stands for any larger amount. */
const PLENTY = 2251799813685248;

/** Gives an amount in units of 2^unit. After the first round most are zero or plenty. */
function leadingBitsIn(unit: bigint): (amount: bigint) => number {
  const plenty = BigInt(PLENTY) << unit;
  return amount => (amount >= plenty ? PLENTY : amount === 0n ? 0 : Number(amount >> unit));
}

export class FlowRefinement {
  /** The share of each edge's gain that its source holds. */
  readonly shares: bigint[];
  private readonly gains: bigint[];
  private readonly excess: bigint[];

  /** `profits` are the edges' gains and minus the nodes' prices. `start` suggests a share. */
  constructor(
    private readonly region: Region,
    private readonly profits: Weights,
    start: (edge: number, gain: bigint) => bigint,
  ) {
    const {sources, targets} = region;
    this.gains = mapIndices(region.edges, item => profits.integer(item));
    this.excess = mapIndices(region.nodes, item => profits.integer(item));
    this.shares = this.gains.map((gain, edge) => {
      const suggested = start(edge, gain);
      const share = suggested < gain ? suggested : gain;
      this.excess[sources[edge]] += share;
      this.excess[targets[edge]] += gain - share;
      return share;
    });
  }

  /** Some set that makes a profit or, if there is none, the largest that breaks even. */
  run(): Region {
    const kernel = new PushRelabel(this.region);
    for (;;) {
      const total = this.excess.reduce((sum, excess) => (excess > 0n ? sum + excess : sum), 0n);
      const unit = BigInt(Math.max(0, bitLength(total) - EXCESS_BITS));
      const stuck = this.region.restrict(this.round(kernel, unit));
      if (unit === 0n || this.profits.sum(stuck.items()) > 0n) return stuck;
    }
  }

  private round(kernel: PushRelabel, unit: bigint): Uint8Array {
    const {shares, gains, excess} = this;
    const leadingBits = leadingBitsIn(unit);
    for (let edge = 0; edge < shares.length; edge++) {
      kernel.shares[2 * edge] = leadingBits(shares[edge]);
      kernel.shares[2 * edge + 1] = leadingBits(gains[edge] - shares[edge]);
    }
    excess.forEach((amount, node) => {
      kernel.excess[node] = amount < 0n ? -leadingBits(-amount) : leadingBits(amount);
    });
    const sharesBefore = kernel.shares.slice();
    const excessBefore = kernel.excess.slice();

    const stuck = kernel.run();
    for (let edge = 0; edge < shares.length; edge++) {
      const moved = kernel.shares[2 * edge] - sharesBefore[2 * edge];
      if (moved !== 0) shares[edge] += BigInt(moved) << unit;
    }
    kernel.excess.forEach((amount, node) => {
      excess[node] += BigInt(amount - excessBefore[node]) << unit;
    });
    return stuck;
  }
}
