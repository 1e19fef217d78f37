import {describe, expect, test, vi} from 'vitest';
import * as main from '../../src/index.js';
import * as indexed from '../../src/indexed/index.js';
import * as shapes from '../bench/instances.js';
import {caught, graphOf, oneWeight, saved} from '../support/expectations.js';

const RATIO = {getEdgeNumerator: 'weight', getEdgeDenominator: 'time'};
const triangle = () =>
  graphOf([
    ['a', 'b', {weight: 1, time: 1}],
    ['b', 'c', {weight: 2, time: 3}],
    ['c', 'a', {weight: 6, time: 4}],
  ]);
const take = (iterator, count) => Array.from({length: count}, () => iterator.next().value);

describe('requiredEdges', () => {
  test('takes keys, and a key that the graph lacks is a wrong option', () => {
    expect(main.minimumSpanningTree(triangle(), {requiredEdges: ['e2']}).edges).toEqual([
      'e0',
      'e2',
    ]);
    caught('invalid-option', () => main.minimumSpanningTree(triangle(), {requiredEdges: ['e9']}));
    caught('invalid-option', () => main.minimumSpanningTree(triangle(), {requiredEdges: 'e0'}));
    caught('invalid-option', () => main.minimumMeanCycle(triangle(), {requiredEdges: []}));
  });

  test('is infeasible for edges that close a cycle, or for one that is filtered out', () => {
    const requiredEdges = ['e0', 'e1', 'e2'];
    expect(
      caught('infeasible', () => main.minimumSpanningTree(triangle(), {requiredEdges})).edges,
    ).toEqual(requiredEdges);
    const filterEdge = edge => edge !== 'e0';
    caught('infeasible', () =>
      main.minimumSpanningTree(triangle(), {requiredEdges: ['e0'], filterEdge}),
    );
  });

  test('needs a positive denominator only of the solutions that hold them', () => {
    const input = {
      order: 3,
      sources: [0, 1, 2],
      targets: [1, 2, 0],
      numerators: [1, 1, 1],
      denominators: [-1, 0, 5],
    };
    caught('non-positive-denominator', () => indexed.minimumRatioSpanningTree(input));
    const result = indexed.minimumRatioSpanningTree(input, {requiredEdges: [2], certificate: true});
    expect(String(result.ratio)).toBe('2/5');
    expect(indexed.verify(input, saved(result), {requiredEdges: [2]})).toEqual({valid: true});
  });

  test('has a result that verifies with them, and not without them or with others', () => {
    const verdict = (result, requiredEdges) =>
      main.verify(triangle(), result, {requiredEdges}).valid;
    const result = saved(
      main.minimumSpanningTree(triangle(), {requiredEdges: ['e2'], certificate: true}),
    );
    expect([['e2'], undefined, ['e1'], ['e0']].map(edges => verdict(result, edges))).toEqual([
      true,
      false,
      false,
      false,
    ]);
    const worse = {...result, edges: ['e1', 'e2'], weight: '8', value: 8};
    for (const requiredNumerator of ['-100', '0', '100', undefined])
      expect(
        verdict({...worse, certificate: {...result.certificate, requiredNumerator}}, ['e2']),
      ).toBe(false);
  });

  test('has no ties that rest on a mild stand-in', () => {
    const options = {requiredEdges: ['e2'], certificate: true, critical: true};
    const result = saved(main.minimumSpanningTree(triangle(), options));
    const forged = {
      ...result,
      criticalEdges: ['e0', 'e1', 'e2'],
      certificate: {...result.certificate, requiredNumerator: '2'},
    };
    expect(main.verify(triangle(), forged, options).reason).toMatch(/outweigh/);
  });
});

describe('each question', () => {
  test.each(['ranked', 'tradeOff', 'sensitivity'])('%s refuses what it cannot take', name => {
    for (const solver of [
      main.densestSubgraph,
      main.findNegativeCycle,
      main.minimumRatioSpanningTree.assign,
      indexed.minimumRatioSpanningTree,
      () => null,
      'tree',
    ])
      expect(
        caught('invalid-option', () => main[name](solver, triangle(), RATIO)).message,
      ).toContain(name);
    caught('invalid-option', () => indexed[name](main.minimumRatioSpanningTree, {}));
    caught('invalid-option', () =>
      main[name](main.minimumRatioSpanningTree, triangle(), {...RATIO, critical: true}),
    );
    caught('invalid-graph', () => main[name](main.minimumRatioSpanningTree, null, RATIO));
  });

  test('has its own limits', () => {
    caught('invalid-option', () => main.ranked(main.minimumMeanCycle, triangle()));
    caught('invalid-option', () => main.tradeOff(main.minimumSpanningTree, triangle()));
    for (const limit of [2, 3.5, 'many'])
      caught('invalid-option', () =>
        main.tradeOff(main.minimumRatioSpanningTree, triangle(), {...RATIO, limit}),
      );
  });

  test('reads each weight once, and gives no certificate', () => {
    const getEdgeNumerator = vi.fn((_, {weight}) => weight);
    const ask = name =>
      main[name](main.minimumRatioSpanningTree, triangle(), {
        ...RATIO,
        getEdgeNumerator,
        certificate: true,
      });
    const results = [...ask('ranked'), ...ask('tradeOff').points, ask('sensitivity')];
    expect(getEdgeNumerator).toHaveBeenCalledTimes(9);
    expect(results.filter(result => 'certificate' in result)).toEqual([]);
  });
});

describe('ranked', () => {
  test('keeps to the input as it was at the call, whatever is solved in between', () => {
    const graph = triangle();
    const trees = main.ranked(main.minimumSpanningTree, graph);
    graph.dropEdge('e0');
    graph.mergeEdgeWithKey('other', 'd', 'a', {weight: 0});
    const edges = [];
    for (const tree of trees) edges.push(`${tree.edges} ${main.minimumSpanningTree(graph).value}`);
    expect(edges).toEqual(['e0,e1 8', 'e0,e2 8', 'e1,e2 8']);

    const weights = Float64Array.of(1, 2, 3, 5);
    const assignments = indexed.ranked(indexed.minimumWeightAssignment, {
      rows: 2,
      columns: 2,
      weights,
    });
    weights.fill(0);
    expect([...assignments].map(({value}) => value)).toEqual([5, 6]);
  });

  // A matching has no shortcut, so it checks those of the assignment, and a two-way arborescence those of the tree.
  test.each(['integers', 'doubles', 'nearTies'])(
    'gives the values of another family, with %s',
    kind => {
      const values = (name, input) =>
        take(indexed.ranked(indexed[name], input), 60).map(result =>
          String(result.ratio ?? result.weight),
        );
      const {rows, columns, ...sided} = shapes.instance(
        shapes.bipartite(12, 60, false),
        shapes.WEIGHTS[kind],
      )();
      const joined = {
        ...sided,
        order: rows + columns,
        targets: sided.targets.map(column => rows + column),
      };
      expect(values('maximumRatioAssignment', {...sided, rows, columns})).toEqual(
        values('maximumRatioMatching', joined),
      );
      const unmatchedWeight = sided.numerators[0] / 2;
      expect(
        values('minimumWeightAssignment', oneWeight({...sided, rows, columns, unmatchedWeight})),
      ).toEqual(values('minimumWeightMatching', oneWeight({...joined, unmatchedWeight})));

      const graph = shapes.instance(shapes.sparse(15, 50), shapes.WEIGHTS[kind])();
      const twice = (first, second = first) => [...graph[first], ...graph[second]];
      const both = {
        order: 15,
        root: 0,
        sources: twice('sources', 'targets'),
        targets: twice('targets', 'sources'),
        numerators: twice('numerators'),
        denominators: twice('denominators'),
      };
      expect(values('minimumRatioSpanningTree', graph)).toEqual(
        values('minimumRatioArborescence', both),
      );
    },
  );
});
