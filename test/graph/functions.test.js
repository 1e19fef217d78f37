import Graph, {MultiGraph} from 'graphology';
import {describe, expect, test, vi} from 'vitest';
import {addEdgeSafely} from '../../src/graph/add-edge.js';
import * as fractional from '../../src/index.js';
import {caught, graphOf, saved} from '../support/expectations.js';

const {findNegativeCycle, maximumRatioCycle, minimumRatioCycle, minimumRatioSpanningTree} =
  fractional;
const {densestSubgraph, minimumSpanningTree, minimumWeightAssignment, toSubgraph} = fractional;

const ratio = {getEdgeNumerator: 'cost', getEdgeDenominator: 'time'};
const loops = (last = {cost: 1, time: 3}) =>
  graphOf([
    ['a', 'b', {cost: 4, time: 1}],
    ['b', 'a', {cost: 5, time: 2}],
    ['b', 'c', {cost: 0.5, time: 0}],
    ['c', 'a', last],
  ]);
const weighted = (rows, Type) =>
  graphOf(
    rows.map(([from, to, weight]) => [from, to, {weight}]),
    Type,
  );

describe('a result', () => {
  test('has the ratio, its totals, and each edge after the node it leaves', () => {
    expect(saved(minimumRatioCycle(loops(), ratio))).toEqual({
      ratio: '11/8',
      value: 1.375,
      totals: {numerator: '11/2', denominator: '4'},
      edges: ['e0', 'e2', 'e3'],
      nodes: ['a', 'b', 'c'],
      iterations: expect.any(Number),
    });
  });

  test('is null where there is nothing to choose, but a plain tree or matching is then empty', () => {
    const graph = new Graph();
    for (const name of ['RatioCycle', 'RatioSpanningTree', 'RatioAssignment']) {
      expect(fractional[`maximum${name}`](graph, ratio)).toBeNull();
    }
    graph.addNode('a');
    expect([densestSubgraph(graph), findNegativeCycle(graph)]).toEqual([null, null]);
    expect(saved(minimumSpanningTree(graph))).toMatchObject({
      weight: '0',
      edges: [],
      nodes: ['a'],
      components: 1,
    });
    expect(saved(minimumWeightAssignment(graph))).toMatchObject({
      weight: '0',
      pairs: [],
      unmatched: ['a'],
    });
  });

  test('of a forest counts its trees, whatever the directions and self-loops', () => {
    const graph = weighted(
      [
        ['a', 'b', 3],
        ['c', 'd', 1],
        ['d', 'd', NaN],
      ],
      MultiGraph,
    );
    graph.addUndirectedEdgeWithKey('both', 'b', 'a', {weight: 2});
    graph.addNode('alone');
    expect(minimumSpanningTree(graph)).toMatchObject({
      value: 3,
      edges: ['e1', 'both'],
      components: 3,
    });
  });

  test.each([
    [['0', '1', '2']],
    [['7', '007', '7.0']],
    [['__proto__', 'constructor', '']],
    [['4294967295', '-1', '99999999999']],
  ])('keeps the node keys %j apart', ([a, b, c]) => {
    expect(
      findNegativeCycle(
        weighted([
          [a, b, 1],
          [b, c, 1],
          [c, a, -3],
        ]),
      ).nodes,
    ).toEqual([a, b, c]);
  });
});

describe('weights', () => {
  test('of 0.1, 0.7 and -0.8 are not a negative cycle, wherever the cycle is', () => {
    const rows = last => [
      ['x', 'y', 1],
      ['a', 'b', 0.1],
      ['b', 'c', 0.7],
      ['c', 'a', last],
    ];
    expect(findNegativeCycle(weighted(rows(-0.8)))).toBeNull();
    expect(findNegativeCycle(weighted(rows(-0.8000000000000002))).value).toBe(-2e-16);
  });

  test("come from getters with graphology's seven arguments, once for each edge that passes the filter", () => {
    const graph = loops({});
    const getEdgeNumerator = vi.fn((_, {cost}) => cost);
    const filterEdge = edge => edge !== 'e3';
    expect(
      minimumRatioCycle(graph, {getEdgeNumerator, getEdgeDenominator: null, filterEdge}).value,
    ).toBe(4.5);
    expect(getEdgeNumerator.mock.calls).toEqual(graph.mapEdges((...args) => args).slice(0, 3));
  });

  test('are 1 where the attribute "weight" is missing', () => {
    expect(minimumSpanningTree(loops()).value).toBe(2);
  });

  test.each([[NaN], [undefined], [null], [true], [''], ['abc'], [-Infinity], [{}]])(
    'may not be %s',
    cost => {
      const error = caught('invalid-weight', () =>
        minimumRatioCycle(loops({cost, time: 1}), ratio),
      );
      expect(error.edges).toEqual(['e3']);
      expect(error.message).toMatch(/^graphology-fractional\/minimumRatioCycle: .*"cost".*"e3"/);
    },
  );

  test('under a misspelt name get a list of the names there are', () => {
    const error = caught('invalid-weight', () =>
      minimumRatioCycle(loops(), {...ratio, getEdgeDenominator: 'tiem'}),
    );
    expect(error.message).toMatch(/"tiem".*"cost", "time"/);
  });

  test('that are infinitely bad leave the edge out, but a denominator must be finite', () => {
    expect(minimumRatioCycle(loops({cost: Infinity}), ratio).value).toBe(3);
    expect(maximumRatioCycle(loops({cost: -Infinity}), ratio).value).toBe(3);
    caught('invalid-weight', () => minimumRatioCycle(loops({cost: 1, time: Infinity}), ratio));
  });

  test('of a densest subgraph must not be negative on an edge, nor zero on a node', () => {
    expect(
      caught('invalid-weight', () => densestSubgraph(weighted([['a', 'b', '-1/3']]))).edges,
    ).toEqual(['e0']);
    const getNodeWeight = node => (node === 'c' ? 0 : 1);
    expect(caught('invalid-weight', () => densestSubgraph(loops(), {getNodeWeight})).nodes).toEqual(
      ['c'],
    );
    expect(
      caught('invalid-weight', () => densestSubgraph(loops(), {getNodeWeight: 'size'})).nodes,
    ).toEqual(['a']);
  });
});

describe('errors', () => {
  test.each([[null], [{}], [[]]])('%j is no graph', graph =>
    caught('invalid-graph', () => minimumRatioCycle(graph, ratio)),
  );

  test.each([
    [{getEdgeNumerator: undefined}, 'getEdgeNumerator'],
    [{getEdgeDenominator: 2}, 'getEdgeDenominator'],
    [{filterEdges: () => true}, '"filterEdge"'],
    [{numerator: 'cost'}, '"getEdgeNumerator"'],
    [{numeratorOffset: 1}, 'NP-hard'],
    [{method: 'megiddo'}, '"bisection"'],
    [{algorithm: 'prim'}, '"auto"'],
    [{certificate: 'yes'}, 'true or false'],
    [{onIteration: 1}, 'a function'],
    [{edgeAttribute: 1}, 'edgeAttribute'],
  ])('the options %o are refused with a mention of %s', (options, words) => {
    expect(
      caught('invalid-option', () => minimumRatioCycle(loops(), {...ratio, ...options})).message,
    ).toContain(words);
  });

  test('a deadlocked cycle is named, even when a better one exists', () => {
    const error = caught('non-positive-denominator', () =>
      minimumRatioCycle(loops({cost: 99, time: -1}), ratio),
    );
    expect([error.edges, error.nodes]).toEqual([
      ['e0', 'e2', 'e3'],
      ['a', 'b', 'c'],
    ]);
  });

  test('only usable edges must be of one kind for a cycle', () => {
    const graph = weighted([['a', 'b', -1]], Graph);
    graph.addUndirectedEdge('a', 'b');
    expect(caught('undirected-edge', () => findNegativeCycle(graph)).edges).toHaveLength(2);
    expect(findNegativeCycle(graph, {filterEdge: (...args) => !args[6]})).toBeNull();
  });

  test('a getter may not change the graph', () => {
    const graph = loops();
    caught('invalid-graph', () =>
      minimumSpanningTree(graph, {getEdgeWeight: () => graph.mergeNode('new').length}),
    );
  });
});

describe('assignment', () => {
  const jobs = (...more) =>
    weighted([['ann', 'x', 1], ['y', 'ann', 2], ['bo', 'x', 2], ['bo', 'y', 9], ...more]);
  const getNodePartition = node => node.length > 1;

  test('pairs the first node’s side first, with more rows than columns', () => {
    for (const options of [{}, {getNodePartition, requireFull: true}]) {
      const {pairs, unmatched, edges} = minimumWeightAssignment(jobs(['cy', 'y', 7]), options);
      expect({pairs, unmatched, edges}).toEqual({
        pairs: [
          ['ann', 'y'],
          ['bo', 'x'],
        ],
        unmatched: ['cy'],
        edges: ['e1', 'e2'],
      });
    }
  });

  test('leaves out a row of forbidden cells, or names it under requireFull', () => {
    const graph = jobs(['cy', 'x', Infinity], ['cy', 'z', Infinity], ['bo', 'z', 5]);
    expect(minimumWeightAssignment(graph).unmatched).toEqual(['cy', 'z']);
    for (const options of [{}, {getNodePartition}]) {
      const error = caught('infeasible', () =>
        minimumWeightAssignment(graph, {...options, requireFull: true}),
      );
      expect(error.nodes).toEqual(['cy']);
    }
  });

  test('names all the nodes that share too few neighbours', () => {
    const graph = jobs(['cy', 'x', 1], ['di', 'z', 1], ['di', 'w', 1], ['di', 'v', 1]);
    const error = caught('infeasible', () =>
      minimumWeightAssignment(graph, {getNodePartition, requireFull: true}),
    );
    expect(error.nodes).toEqual(['ann', 'bo', 'cy']);
    expect(error.message).toContain('only 2 neighbours');
  });

  test('shows an odd cycle, an edge inside a side, a third side or a missing one', () => {
    const odd = caught('not-bipartite', () => minimumWeightAssignment(jobs(['x', 'y', 1])));
    expect([odd.edges, odd.nodes]).toEqual([
      ['e4', 'e1', 'e0'],
      ['x', 'y', 'ann'],
    ]);
    expect(
      caught('not-bipartite', () => minimumWeightAssignment(jobs(['x', 'x', 1]))).edges,
    ).toEqual(['e4']);
    const inside = () => minimumWeightAssignment(jobs(['cy', 'bo', 1]), {getNodePartition});
    expect(caught('not-bipartite', inside).edges).toEqual(['e4']);
    caught('not-bipartite', () =>
      minimumWeightAssignment(jobs(), {getNodePartition: node => node.length}),
    );
    caught('invalid-option', () => minimumWeightAssignment(jobs(), {getNodePartition: 'side'}));
  });
});

describe('onIteration', () => {
  test.each(['dinkelbach', 'bisection', 'megiddo'])(
    'reports the best so far after each subproblem of %s',
    method => {
      const steps = [];
      const result = minimumRatioSpanningTree(loops(), {
        ...ratio,
        method,
        onIteration: step => steps.push(step),
      });
      expect(steps.map(step => step.iteration)).toEqual(steps.map((_, i) => i + 1));
      expect(steps.map(step => step.value)).toEqual(
        steps.map(step => step.value).sort((a, b) => b - a),
      );
      expect(steps.at(-1)).toEqual({iteration: result.iterations, ratio: result.ratio, value: 0.5});
    },
  );
});

describe('assign', () => {
  test('marks every edge and node, with one event for each of the two', () => {
    const graph = loops();
    const events = [];
    for (const kind of ['Edge', 'Node']) {
      graph.on(`each${kind}AttributesUpdated`, ({hints}) => events.push(hints.attributes));
      graph.on(`${kind.toLowerCase()}AttributesUpdated`, () => events.push('single'));
    }
    const expected = maximumRatioCycle(graph, ratio);
    expect(graph.export()).toEqual(loops().export());
    expect(maximumRatioCycle.assign(graph, {...ratio, nodeAttribute: 'lit'})).toEqual(expected);
    expect(graph.mapEdges((_, {optimal}) => optimal)).toEqual([true, true, false, false]);
    expect(graph.mapNodes((_, attributes) => attributes)).toEqual([
      {lit: true},
      {lit: true},
      {lit: false},
    ]);
    expect(events).toEqual([['optimal'], ['lit']]);
  });

  test('tells apart edges that share one attribute object, and clears marks when nothing is found', () => {
    const shared = Object.freeze({weight: 1});
    const graph = graphOf([
      ['a', 'b', shared],
      ['a', 'b', shared],
    ]);
    minimumSpanningTree.assign(graph);
    expect(graph.mapEdges((_, {optimal}) => optimal)).toEqual([true, false]);
    findNegativeCycle.assign(graph);
    expect(graph.mapEdges((_, {optimal}) => optimal)).toEqual([false, false]);
  });

  test('leaves the graph untouched after an error, the caller’s own too', () => {
    const graph = loops();
    const onIteration = () => JSON.parse('{');
    expect(() => minimumRatioCycle.assign(graph, {...ratio, onIteration})).toThrow(SyntaxError);
    caught('not-bipartite', () => minimumWeightAssignment.assign(graph));
    expect(graph.export()).toEqual(loops().export());
  });
});

test('toSubgraph copies the solution with its keys and attributes', () => {
  const graph = loops();
  const subgraph = toSubgraph(graph, maximumRatioCycle(graph, ratio));
  const {nodes, edges, options} = graph.export();
  expect(subgraph.export()).toEqual({
    attributes: {},
    options,
    nodes: nodes.slice(0, 2),
    edges: edges.slice(0, 2),
  });
  subgraph.setEdgeAttribute('e0', 'cost', 0);
  expect(graph.getEdgeAttribute('e0', 'cost')).toBe(4);
  expect(toSubgraph(graph, null).order).toBe(0);
  expect(
    caught('invalid-option', () => toSubgraph(graph, {nodes: [], edges: ['e9']})).edges,
  ).toEqual(['e9']);
});

test.each(['constructor', 'toString', '__proto__'])(
  'toSubgraph keeps a node named %s whole, and writes to nothing global',
  name => {
    for (const type of ['directed', 'undirected']) {
      const graph = new Graph({type, multi: true});
      for (const node of ['a', name]) graph.addNode(node);
      for (const key of ['e0', 'e1']) addEdgeSafely(graph, key, 'a', name, {}, type !== 'directed');
      const before = Reflect.ownKeys({}[name]);
      const subgraph = toSubgraph(graph, densestSubgraph(graph));
      expect([subgraph.edges('a').sort(), subgraph.neighbors('a')]).toEqual([['e0', 'e1'], [name]]);
      expect(Reflect.ownKeys({}[name])).toEqual(before);
    }
  },
);
