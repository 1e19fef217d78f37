/** One small graph for every problem. The fixtures were saved from these, so they must not change. */
import {graphOf} from '../support/expectations.js';

export const makeGraph = () =>
  graphOf(
    [
      ['a', 'x', 4, 1],
      ['x', 'b', 0.5, 2],
      ['b', 'y', '7/3', 0],
      ['y', 'a', -9, 3],
      ['x', 'a', 5, 1],
      ['y', 'b', 6, 1],
      ['c', 'y', 8, 4],
      ['a', 'x', 7, 1.5],
    ].map(([from, to, cost, time]) => [from, to, {cost, time}]),
  );

const ratio = {getEdgeNumerator: 'cost', getEdgeDenominator: 'time'};
const weight = {getEdgeWeight: 'cost'};

export const CASES = {
  minimumRatioSpanningTree: {...ratio, numeratorOffset: 2},
  maximumSpanningTree: weight,
  minimumRatioCycle: ratio,
  maximumMeanCycle: weight,
  findNegativeCycle: weight,
  maximumRatioAssignment: {...ratio, denominatorOffset: '-1/2'},
  minimumWeightAssignment: weight,
  densestSubgraph: {getEdgeWeight: 'time'},
};
