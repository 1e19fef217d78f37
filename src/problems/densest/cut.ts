/**
 * One subproblem on a region: a cut on profits rounded up, and from it the exact one.
 *
 * The network is the graph itself. Each edge's gain is shared between its ends, and a node's excess is
 * its shares less its price. A set's profit is its nodes' excess, less what they hold of the edges
 * that leave it. So the nodes that cannot reach a deficit are the largest set of greatest profit.
 */
import type {Weights} from '../../exact/weights.js';
import {directed} from '../../structures/adjacency.js';
import {concat, gatherIndices, indicesWhere, mapIndices} from '../../structures/arrays.js';
import {Contraction} from './contraction.js';
import {Residual, totalExcess} from '../../kernels/push-relabel/residual.js';
import {PushRelabel} from '../../kernels/push-relabel/push-relabel.js';
import {FlowRefinement} from './exact-pass.js';
import type {Region} from './region.js';
import {loadRounded} from './rounding.js';

/** With a total excess above this part of the mean share, few edges could be contracted. */
const WORTH_CONTRACTING = 0.5;

export class Cut {
  /** Marks the largest set of greatest rounded profit. It holds the true one. */
  readonly marked: Uint8Array;
  /** Whether nothing was rounded. */
  readonly isExact: boolean;
  private readonly network: Residual;
  /** Where the flow ran, unless it ran on the network itself. */
  private readonly groups: Contraction | undefined;
  private readonly unit: bigint;
  /** That set's rounded profit. */
  private readonly excess: number;

  /** `profits` are the edges' gains and minus the nodes' prices. The region's shares start the flow. */
  constructor(
    readonly region: Region,
    readonly profits: Weights,
  ) {
    const {nodes, sources, targets, shares} = region;
    this.network = new Residual(nodes.length, sources, targets, shares);
    this.unit = BigInt(loadRounded(this.network, region, profits));
    this.isExact = profits.integral && this.unit <= 0n;
    const excess = totalExcess(this.network.excess);
    if (excess < WORTH_CONTRACTING * region.meanShare())
      this.groups = new Contraction(this.network, excess);
    const network = this.groups?.network ?? this.network;
    const stuck = new PushRelabel(network).run();
    this.marked = this.groups?.expand(stuck) ?? stuck;
    this.excess = totalExcess(network.excess);
  }

  /** About what an edge's source holds, on the scale of the exact profits. */
  share(edge: number): bigint {
    return BigInt(this.network.shares[2 * edge]) << this.unit;
  }

  /**
   * Marks some set that truly makes a profit or, if there is none, the largest that breaks even. If
   * the cut makes none, its excess is mere rounding, so most often it contracts to a single node.
   */
  exact(): Uint8Array {
    const {region, profits} = this;
    this.groups?.restoreShares();
    const groups = new Contraction(this.network, this.excess, this.marked);
    const gains = mapIndices(groups.edges, edge => profits.integer(region.edges[edge]));
    const start = (i: number): bigint => this.share(groups.edges[i]);
    const flow = new FlowRefinement(groups.network, gains, this.profitsOf(groups), start);
    return groups.expand(flow.run());
  }

  /** Each group's profit, from its nodes and the edges inside it. */
  private profitsOf({group, network}: Contraction): bigint[] {
    const {sources, targets, edges, nodes} = this.region;
    const owners = concat(gatherIndices(group, sources), group);
    const owned = indicesWhere(
      owners.length,
      i => owners[i] >= 0 && (i >= edges.length || owners[i] === group[targets[i]]),
    );
    const {offsets, heads: items} = directed(network.order, owners, concat(edges, nodes), owned);
    return Array.from({length: network.order}, (_, i) =>
      this.profits.sum(items.subarray(offsets[i], offsets[i + 1])),
    );
  }
}
