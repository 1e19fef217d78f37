import Graph from 'graphology';
import {minimumMeanCycle} from 'graphology-fractional/worker';

const graph = new Graph();
graph.mergeEdge('a', 'a', {weight: 0.1});
minimumMeanCycle(graph).then(({ratio}) => console.log(String(ratio)));
