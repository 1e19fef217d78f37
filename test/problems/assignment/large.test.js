import {describe, expect, test} from 'vitest';
import * as indexed from '../../../src/indexed/index.js';
import * as shapes from '../../bench/instances.js';
import {range} from '../../support/enumerate.js';
import {oneWeight} from '../../support/expectations.js';
import {expectProved, instancesOf, millionNodes, WEIGHTS} from '../../support/large.js';

const SHAPES = [
  shapes.dense(90),
  shapes.dense(40, 130),
  shapes.dense(100, 99),
  shapes.dense(300, 7),
  shapes.bipartite(300, 1500),
  shapes.bipartite(300, 600, false),
  shapes.bipartitePath(200),
  shapes.multiplicationTable(80),
  shapes.geometric(80),
];

describe.each(Object.entries(WEIGHTS))('with weights of the kind "%s"', (_, weights) => {
  test.each(['minimum', 'maximum'])('each %s assignment has a valid certificate', sense => {
    const algorithms = ['auto', 'hungarian', 'scaling'].map(algorithm => ({algorithm}));
    instancesOf(SHAPES, weights).forEach(input => {
      expectProved(`${sense}RatioAssignment`, input, algorithms);
      expectProved(`${sense}WeightAssignment`, oneWeight(input), algorithms);
    });
  });
});

function expectVerified(name, input, options) {
  const result = indexed[name](input, options);
  const proved = indexed[name](input, {...options, certificate: true, critical: true});
  expect(indexed.verify(input, proved, options)).toEqual({valid: true});
  expect(result.edges).toEqual(proved.edges);
}

describe.each(Object.entries(WEIGHTS))('with nodes left out, and "%s"', (_, weights) => {
  test.each(['minimum', 'maximum'])('each %s assignment has a valid certificate', sense => {
    instancesOf(SHAPES, weights).forEach((input, i) => {
      const {rows, columns, numerators, denominators} = input;
      // Halves of the weights themselves, so that some pairs are worth making and some tie.
      const halves = numerators.slice(0, rows + columns).map(weight => weight / 2);
      const bySide = {rows: halves.slice(0, rows), columns: halves[0]};
      const algorithm = ['auto', 'scaling', 'auto', 'hungarian'][i % 4];
      for (const options of [
        {unmatchedWeight: bySide, algorithm},
        {unmatchedWeight: bySide, maxCardinality: true},
      ]) {
        expectVerified(`${sense}WeightAssignment`, oneWeight(input), options);
        expectVerified(`${sense}RatioAssignment`, input, {
          ...options,
          denominatorOffset: denominators[0],
        });
      }
    });
  });
});

describe('a matrix that is large enough for a shortlist', () => {
  const tracker = constant => random => ({
    ...shapes.dense(400, 410)(),
    numerator: () => (random.integer(0, 200) === 0 ? random.real() : constant),
  });

  test.each([
    ['random', shapes.dense(400)],
    ['tall', shapes.dense(420, 400)],
    ['geometric', shapes.geometric(400)],
    ['a multiplication table', shapes.multiplicationTable(400)],
    ['mostly 1', tracker(1)],
    ['mostly 1e18', tracker(1e18)],
  ])('has a valid certificate where it is %s', (_, shape) => {
    const input = shapes.instance(shape, WEIGHTS.doubles)();
    expectVerified('minimumWeightAssignment', oneWeight(input), {});
    expectVerified('minimumWeightAssignment', oneWeight(input), {unmatchedWeight: 15});
    expectVerified('minimumRatioAssignment', input, {});
  });
});

test.each(Object.entries({...shapes.WIDE_WEIGHTS, fractions: shapes.FRACTIONS}))(
  'weights of the shape "%s" give valid certificates',
  (_, weights) => {
    const list = [shapes.dense(40), shapes.dense(40, 39), shapes.bipartite(200, 1200)];
    for (const input of instancesOf(list, weights)) {
      expectVerified('minimumWeightAssignment', oneWeight(input), {});
      expectVerified('minimumRatioAssignment', input, {});
    }
  },
);

test('a million nodes in a path have one perfect matching, however dear', () => {
  const {
    order,
    ring: {sources},
  } = millionNodes();
  // Each row is offered the next row's only column first.
  const side = order / 2;
  const edges = sources.slice(1);
  const input = {
    rows: side,
    columns: side,
    sources: edges.map(edge => (edge - 1) >> 1),
    targets: edges.map(edge => ((edge - 1) >> 1) + (edge < order - 1 ? edge % 2 : 0)),
    weights: edges.map(edge => (edge % 2 === 1 && edge < order - 1 ? 0 : 1)),
  };
  expect(String(indexed.minimumWeightAssignment(input).weight)).toBe(String(side));
});

test('layers full of dead ends are searched once', () => {
  // Two rows and two columns a layer. Every path down from the spare row ends without a free column.
  const layers = 2000;
  const edges = range(2 * layers).flatMap(row => {
    const next = 2 * (row >> 1) + 2;
    return next < 2 * layers
      ? [
          [row, row],
          [row, next],
          [row, next + 1],
        ]
      : [[row, row]];
  });
  edges.push([2 * layers, 0], [2 * layers, 1]);
  const [sources, targets] = [0, 1].map(end => edges.map(edge => edge[end]));
  const input = {rows: 2 * layers + 1, columns: 2 * layers + 1, sources, targets, weights: null};
  expect(indexed.minimumWeightAssignment(input).pairs).toHaveLength(2 * layers);
});
