/** Matchings of best ratio or weight in any graph. */
import {Fault} from '../../errors.js';
import type {PairingInstance} from '../../model/pairing.js';
import type {Goal} from '../../model/settings.js';
import {bestRatio, bestWeight, solverOf, type Family} from '../../search/family.js';
import {WithoutNodeTerms} from '../../search/without-node-terms.js';
import {ints} from '../../structures/allocate.js';
import {ascending} from '../../structures/arrays.js';
import type {MatchingOutcome} from './definition.js';
import {largestMatching} from './largest.js';
import {asSets} from './sets.js';
import {MatchingOracle} from '../../kernels/blossom/oracle.js';

function notPerfect(unmatched: number, barrier: Int32Array): Fault {
  const odd = barrier.length + unmatched;
  const cause =
    barrier.length === 0
      ? `the graph has ${odd === 1 ? 'a component' : `${odd} components`} with an odd number of nodes`
      : `removing ${barrier.length} of them leaves ${odd} components with an odd number of nodes`;
  return new Fault('infeasible', `not all nodes can be matched: ${cause}.`, {
    nodes: [...barrier],
    advice: 'Add edges, or drop requireFull.',
    remedies: ['requireFull'],
  });
}

function matchings(instance: PairingInstance, {requireFull}: Goal): Family<MatchingOutcome> {
  const {order, size, sources, targets, maxCardinality} = instance;
  const largest = maxCardinality ? largestMatching(instance) : undefined;
  if (largest && requireFull && order > 2 * largest.edges.length) {
    throw notPerfect(order - 2 * largest.edges.length, largest.barrier);
  }
  const oracle = new MatchingOracle(instance, largest?.edges);
  const outer = new WithoutNodeTerms(oracle, instance);
  return {
    oracle: outer,
    nodeWeights: instance.unmatchedWeights,
    mayBeEmpty: !maxCardinality,
    describe(items) {
      const edges = ascending(
        size,
        items.filter(item => item < size),
      );
      const nodes = ints(2 * edges.length);
      for (let i = 0; i < edges.length; i++) {
        nodes[2 * i] = sources[edges[i]];
        nodes[2 * i + 1] = targets[edges[i]];
      }
      return {edges, nodes, barrier: largest?.barrier};
    },
    duals(weights) {
      const [blossoms, dual] = oracle.duals(outer.rest(weights));
      return asSets(blossoms, outer.restore(weights, dual, 2n), weights);
    },
  };
}

export const solveMatching = /* @__PURE__ */ solverOf(matchings, bestWeight);
export const solveRatioMatching = /* @__PURE__ */ solverOf(matchings, bestRatio);
