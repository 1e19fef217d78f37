/**
 * Steps taken on a shortlist of a large graph's arcs.
 *
 * Just above the optimum, Bellman–Ford lowers every potential many times before a long cycle closes,
 * and at the optimum it needs little more than one pass. So the steps are taken where they cost next
 * to nothing, and the whole graph usually has only to confirm the last one.
 */
import {estimateAll} from '../../exact/estimates.js';
import {Weights} from '../../exact/weights.js';
import type {Items, Oracle, Proposal} from '../../search/oracle.js';
import {directed} from '../../structures/adjacency.js';
import {ints} from '../../structures/allocate.js';
import {gatherIndices} from '../../structures/arrays.js';
import {CycleOracle} from '../../kernels/shortest-paths/cycle-oracle.js';
import {isScattered} from '../../kernels/shortest-paths/policy.js';
import {sift} from './sift.js';

type Shortlist = (weights: Weights) => Items | null;

/** Looks for negative cycles among the arcs that are likeliest under the weights given here. */
function shortlistOf(
  {graph, tails, cost}: CycleOracle,
  weights: Weights,
  guesses: boolean,
): Shortlist {
  estimateAll(weights, cost);
  const arcs = sift(graph, tails, cost, weights.d.values, guesses);

  // Numbered anew, the nodes fit in the processor's cache.
  const place = ints(graph.order);
  let count = 0;
  const [from, to] = [tails, graph.heads].map(ends =>
    arcs.map(arc => (place[ends[arc]] ||= ++count) - 1),
  );
  const oracle = new CycleOracle(directed(count, from, to));
  const [c, d] = [weights.c.select(arcs), weights.d.select(arcs)];
  return ({a, b}) => {
    const {items} = oracle.propose(new Weights(c, d, a, b));
    return items && gatherIndices(arcs, items);
  };
}

/** An oracle for one search, which turns to the whole graph when its shortlist has no more to give. */
export function withShortlist(whole: CycleOracle): Oracle {
  if (!isScattered(whole.graph)) return whole;
  let shortlist: Shortlist | undefined;
  let misses = 0;
  return {
    onlyImproves: true,
    first: weights => whole.first(weights),
    prove: weights => whole.prove(weights),
    propose(weights: Weights): Proposal {
      const items = (shortlist ??= shortlistOf(whole, weights, misses === 0))(weights);
      if (items) return {items, proven: true};
      const proposal = whole.propose(weights);
      // The first list rests on a guessed parameter. If it misses a cycle, a second takes a real one.
      if (proposal.items && ++misses === 1) shortlist = undefined;
      return proposal;
    },
  };
}
