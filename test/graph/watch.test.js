import {describe, expect, test} from 'vitest';
import * as fractional from '../../src/index.js';
import {makeGraph} from '../released/cases.js';
import {caught} from '../support/expectations.js';

const CHANGES = {
  'drops a node': graph => graph.dropNode('alone'),
  'swaps an edge and a node for others': graph => {
    graph.dropNode('c');
    graph.mergeEdge('d', 'y', {cost: 1, time: 1});
  },
  'adds an edge without weights': graph => graph.addEdge('a', 'x'),
  'turns an edge round under its key': graph => {
    graph.dropEdge('e6');
    graph.addEdgeWithKey('e6', 'y', 'c', {cost: 8, time: 4});
  },
  'clears it': graph => graph.clear(),
  'takes the listeners away first': graph => {
    graph.removeAllListeners();
    graph.dropNode('alone');
    graph.addNode('another');
  },
};

const GETTERS = [
  ['densestSubgraph', 'getEdgeWeight'],
  ['densestSubgraph', 'filterEdge'],
  ['densestSubgraph', 'getNodeWeight'],
  ['minimumWeightAssignment', 'getNodePartition'],
];

describe.each(GETTERS)('%s is an invalid-graph error where %s', (name, getter) => {
  test.each(Object.entries(CHANGES))('%s', (_, change) => {
    const graph = makeGraph();
    graph.addNode('alone');
    let calls = 0;
    const changing = key => {
      if (calls++ === 0) change(graph);
      return 'xy'.includes(key) ? 2 : 1;
    };
    caught('invalid-graph', () =>
      fractional[name](graph, {getEdgeWeight: 'time', [getter]: changing}),
    );
    expect(graph.eventNames()).toEqual([]);
  });
});

test('a getter that adds an edge or a node each time does not keep the call running', () => {
  const graph = makeGraph();
  const getEdgeWeight = () => graph.addEdge('a', 'x').length;
  caught('invalid-graph', () => fractional.minimumSpanningTree(graph, {getEdgeWeight}));
  const getNodeWeight = () => graph.addNode(graph.order).length;
  caught('invalid-graph', () => fractional.densestSubgraph(graph, {getNodeWeight}));
});

test('a getter may note things on its own edge and ends, and may solve the same graph', () => {
  const graph = makeGraph();
  const expected = fractional.minimumSpanningTree(makeGraph(), {getEdgeWeight: 'time'});
  const getEdgeWeight = (edge, {time}, source) => {
    graph.setEdgeAttribute(edge, 'seen', fractional.minimumSpanningTree(graph).value);
    graph.setNodeAttribute(source, 'seen', true);
    return time;
  };
  expect(fractional.minimumSpanningTree(graph, {getEdgeWeight})).toEqual(expected);
});
