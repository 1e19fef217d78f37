/** The certificate: an exact split of every edge of the whole graph, at the optimal parameter. */
import {ints} from '../../structures/allocate.js';
import {marks} from '../../structures/arrays.js';
import type {Cut} from './cut.js';
import {Residual} from '../../kernels/push-relabel/residual.js';
import {FlowRefinement} from './exact-pass.js';

/** What each edge's source holds. The last cut's flow is the start. */
export function exactShares(
  order: number,
  sources: Int32Array,
  targets: Int32Array,
  cut: Cut,
): bigint[] {
  const {region, profits} = cut;
  const size = sources.length;
  const gains = Array.from({length: size}, (_, edge) => profits.integer(edge));
  const nodeProfits = Array.from({length: order}, (_, node) => profits.integer(size + node));
  const isInRegion = marks(size + order, region.nodes).subarray(size);
  const place = ints(size).fill(-1);
  region.edges.forEach((edge, i) => (place[edge] = i));

  const start = (edge: number): bigint => {
    if (place[edge] >= 0) return cut.share(place[edge]);
    if (isInRegion[sources[edge]]) return 0n;
    return isInRegion[targets[edge]] ? gains[edge] : gains[edge] >> 1n;
  };
  const flow = new FlowRefinement(new Residual(order, sources, targets), gains, nodeProfits, start);
  flow.run();
  return flow.sourceShares();
}
