/** The problems and options that 1859228 added. The fixtures were saved from these, so they must not change. */
import {graphOf} from '../support/expectations.js';
import {makeGraph} from './cases.js';

const costs = rows => graphOf(rows.map(([from, to, cost, time]) => [from, to, {cost, time}]));

/** Two triangles and a tail, so that a matching's proof needs a blossom. */
const triangles = () =>
  costs([
    ['a', 'b', 9, 1],
    ['b', 'c', 9, 2],
    ['c', 'a', 9.5, 0],
    ['c', 'd', 1, 3],
    ['d', 'e', '22/3', 1],
    ['e', 'f', 8, 1],
    ['f', 'd', 7, 2],
    ['f', 'g', -2, 1.5],
  ]);

const acyclic = () =>
  costs([
    ['s', 'a', 4, 1],
    ['s', 'b', 0.5, 2],
    ['a', 'b', '7/3', 0],
    ['a', 't', -9, 3],
    ['b', 't', 5, 1],
    ['r', 'b', 6, 1],
  ]);

const ratio = {getEdgeNumerator: 'cost', getEdgeDenominator: 'time'};
const weight = {getEdgeWeight: 'cost'};

/** Each is the function, its graph and its options. */
export const GRAPH_CASES = {
  'a matching of any size': ['maximumWeightMatching', triangles, weight],
  'a largest matching': ['minimumWeightMatching', triangles, weight],
  'a ratio matching': ['maximumRatioMatching', triangles, ratio],
  'a ratio matching whose unmatched nodes weigh': [
    'minimumRatioMatching',
    triangles,
    {...ratio, unmatchedWeight: '7/2', denominatorOffset: 1},
  ],
  'an assignment of any size': [
    'minimumWeightAssignment',
    makeGraph,
    {...weight, unmatchedWeight: 1},
  ],
  'a branching': ['maximumArborescence', makeGraph, weight],
  'a ratio arborescence from a root': [
    'minimumRatioArborescence',
    makeGraph,
    {...ratio, root: 'a'},
  ],
  'a path between the default ends': ['maximumWeightPath', acyclic, {...weight, critical: true}],
  'a ratio path between given ends': [
    'minimumRatioPath',
    acyclic,
    {...ratio, from: ['s', 'r'], to: 't', numeratorOffset: 2},
  ],
};

const ring = {order: 4, sources: [0, 1, 2, 2], targets: [1, 2, 0, 3]};

/** Each is the function and its input. */
export const INDEXED_CASES = {
  'a matrix as rows, with unmatched weights by side': [
    'minimumWeightAssignment',
    {
      weights: [
        [4, 1, 9],
        [2, 0.5, 5],
      ],
      unmatchedWeight: {rows: [1, 3], columns: '1/2'},
    },
  ],
  'a matching on arrays': [
    'maximumWeightMatching',
    {...ring, weights: [5, 6, 7, 1], unmatchedWeight: [0, 1, 0, -1]},
  ],
  'an arborescence on arrays': ['minimumArborescence', {...ring, weights: [1, 2, 3, 4], root: 1}],
  'a path on arrays': [
    'maximumRatioPath',
    {...ring, numerators: [1, 2, -Infinity, 4], denominators: [1, 0, 1, 2], from: [0, 1], to: 3},
  ],
};
