/**
 * A start on a large graph's cheapest arcs.
 *
 * With little more than one arc a node, the strong components are a small part of the graph, yet
 * they hold its best cycles or nearly as good ones. Steps taken there cost next to nothing, and
 * leave few to be taken on the whole graph.
 */
import {Weights} from '../../exact/weights.js';
import type {Items, Oracle, Proposal} from '../../search/oracle.js';
import {directed} from '../../structures/adjacency.js';
import {doubles, ints} from '../../structures/allocate.js';
import {gatherIndices, indicesWhere} from '../../structures/arrays.js';
import {Shuffler} from '../../structures/shuffler.js';
import {edgesOnCycles} from '../../structures/strong-components.js';
import {CycleOracle} from './oracle.js';

const ARCS_A_NODE = 1.4;
const SAMPLE_SIZE = 2048;
const LEAST_ORDER = 4096;

/** Looks for a negative cycle among the arcs that are cheapest under the weights given here. */
function shortlistOf(
  {graph, tails, cost}: CycleOracle,
  weights: Weights,
): (next: Weights) => Items | null {
  const {order, heads} = graph;
  const shuffler = new Shuffler();
  weights.estimate(cost);
  const sample = doubles(SAMPLE_SIZE).map(() => cost[shuffler.below(cost.length)]);
  const limit = sample.sort()[Math.floor((SAMPLE_SIZE * ARCS_A_NODE * order) / cost.length)];
  const arcs = edgesOnCycles(
    order,
    tails,
    heads,
    indicesWhere(cost.length, arc => cost[arc] < limit),
  );

  // Numbered anew, the nodes fit in the processor's cache.
  const renumbered = ints(order);
  let count = 0;
  for (let i = 0; i < arcs.length; i++) {
    if (i === 0 || tails[arcs[i]] !== tails[arcs[i - 1]]) renumbered[tails[arcs[i]]] = count++;
  }
  const [from, to] = [tails, heads].map(ends =>
    gatherIndices(renumbered, gatherIndices(ends, arcs)),
  );
  const oracle = new CycleOracle(directed(count, from, to));
  const [c, d] = [weights.c.select(arcs), weights.d.select(arcs)];
  return ({a, b}) => {
    const {items} = oracle.propose(new Weights(c, d, a, b));
    return items && gatherIndices(arcs, items);
  };
}

/** An oracle for one search, which turns to the whole graph once its shortlist has no more to give. */
export function withShortlist(whole: CycleOracle): Oracle {
  const {order, heads} = whole.graph;
  let useful = order >= LEAST_ORDER && heads.length > 2 * ARCS_A_NODE * order;
  let search: ReturnType<typeof shortlistOf> | undefined;
  return {
    onlyImproves: true,
    first: weights => whole.first(weights),
    prove: weights => whole.prove(weights),
    propose(weights: Weights): Proposal {
      const items = useful ? (search ??= shortlistOf(whole, weights))(weights) : null;
      useful = items !== null;
      return useful ? {items, proven: true} : whole.propose(weights);
    },
  };
}
