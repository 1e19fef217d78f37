/** Compiled, and never run. */
import {MultiGraph} from 'graphology';
import * as main from 'graphology-fractional';
import * as indexed from 'graphology-fractional/indexed';
import * as worker from 'graphology-fractional/worker';

const graph = new MultiGraph<{size: number}, {cost: number}>();
const input = {order: 2, sources: [0], targets: [1], weights: [1]};

const both = main.minimumSpanningTree(graph, {
  certificate: true,
  critical: true,
  getEdgeWeight: (_, edge) => edge.cost,
});
export const versions: 1[] = [
  both.certificate.version,
  main.minimumWeightMatching.assign(graph, {certificate: true}).certificate.version,
  indexed.minimumSpanningTree(input, {certificate: true}).certificate.version,
  indexed.minimumSpanningTree({...input, certificate: true}).certificate.version,
  (await worker.minimumSpanningTree(graph, {certificate: true})).certificate.version,
];
export const critical: string[] = both.criticalEdges;
export const ofCycle: string[] | undefined = main
  .minimumMeanCycle(graph, {critical: true})
  ?.criticalEdges.slice();

// @ts-expect-error: it was not asked for.
export const unasked: string[] = main.minimumSpanningTree(graph, {certificate: true}).criticalEdges;
// @ts-expect-error: nor here.
export const refused: object = main.minimumSpanningTree(graph, {certificate: false}).certificate;
// @ts-expect-error: a cycle may be missing.
export const missing: object = main.minimumMeanCycle(graph, {certificate: true}).certificate;
// @ts-expect-error: a misspelt option is caught.
main.minimumSpanningTree(graph, {getEdgeWieght: 'cost'});
