/** Compiled, and never run. It uses the types that 1859228 added, as a caller might. */
import {DirectedGraph} from 'graphology';
import type {AbstractGraph, Attributes} from 'graphology-types';
import * as main from 'graphology-fractional';
import * as indexed from 'graphology-fractional/indexed';
import * as io from 'graphology-fractional/io';
import * as worker from 'graphology-fractional/worker';

type City = {size: number};
type Road = {cost: bigint; time: number};
const graph = new DirectedGraph<City, Road>();
const two = {getEdgeNumerator: 'cost', getEdgeDenominator: 'time'};

const matching: main.MatchingOptions<City, Road> = {
  getEdgeWeight: (_, road) => road.cost,
  unmatchedWeight: (_, city) => city.size,
  maxCardinality: true,
  requireFull: true,
  algorithm: 'auto',
  certificate: true,
};
const ratioMatching: main.RatioMatchingOptions<City, Road> = {
  ...two,
  unmatchedWeight: '1/2',
  denominatorOffset: 1n,
  method: 'bisection',
};
const assignment: main.AssignmentOptions<City> = {
  unmatchedWeight: (_, city) => city.size,
  maxCardinality: false,
};
const arborescence: main.ArborescenceOptions = {root: 1, requireFull: false};
const ratioArborescence: main.RatioArborescenceOptions<City, Road> = {...two, root: null};
const path: main.PathOptions<City, Road> = {from: ['a', 1] as const, to: 'b', critical: true};
const ratioPath: main.RatioPathOptions = {...two, from: null, numeratorOffset: 1};

export const onGraphs: [
  main.MatchingResult[],
  (main.RatioMatchingResult | null)[],
  main.ArborescenceResult[],
  (main.RatioArborescenceResult | null)[],
  (main.WeightResult | null)[],
  (main.RatioResult | null)[],
  main.AssignmentResult,
] = [
  [main.minimumWeightMatching(graph, matching), main.maximumWeightMatching.assign(graph)],
  [main.minimumRatioMatching(graph, ratioMatching), main.maximumRatioMatching(graph, two)],
  [main.minimumArborescence(graph, arborescence), main.maximumArborescence<City, Road>(graph)],
  [
    main.minimumRatioArborescence(graph, ratioArborescence),
    main.maximumRatioArborescence.assign(graph, two),
  ],
  [main.minimumWeightPath(graph, path), main.maximumWeightPath(graph)],
  [main.minimumRatioPath(graph, ratioPath), main.maximumRatioPath(graph, two)],
  main.minimumWeightAssignment(graph, assignment),
];

const signal = AbortSignal.abort();
export const inWorker: [
  Promise<worker.MatchingResult>[],
  Promise<worker.RatioMatchingResult | null>[],
  Promise<worker.ArborescenceResult>[],
  Promise<worker.RatioArborescenceResult | null>[],
  Promise<worker.WeightResult | null>[],
  Promise<worker.RatioResult | null>[],
] = [
  [worker.minimumWeightMatching(graph, matching), worker.maximumWeightMatching(graph, {signal})],
  [worker.minimumRatioMatching(graph, ratioMatching), worker.maximumRatioMatching(graph, two)],
  [worker.minimumArborescence(graph, arborescence), worker.maximumArborescence.assign(graph)],
  [worker.minimumRatioArborescence(graph, two), worker.maximumRatioArborescence(graph, two)],
  [worker.minimumWeightPath(graph, {...path, signal}), worker.maximumWeightPath(graph)],
  [worker.minimumRatioPath(graph, ratioPath), worker.maximumRatioPath(graph, two)],
];

const one = {order: 2, sources: [0], targets: [1], weights: [1]};
const both = {order: 2, sources: [0], targets: [1], numerators: [1], denominators: null};
const rows = [[1, '2'], Float64Array.of(3, 4)] as const;
export const onArrays: [
  indexed.MatchingResult<number>[],
  (indexed.RatioMatchingResult<number> | null)[],
  indexed.ArborescenceResult<number>[],
  (indexed.RatioArborescenceResult<number> | null)[],
  (indexed.WeightResult<number> | null)[],
  (indexed.RatioResult<number> | null)[],
  (indexed.IndexedMatching | null)[],
] = [
  [
    indexed.minimumWeightMatching(one, {unmatchedWeight: [1, 2n]}),
    indexed.maximumWeightMatching({...one, maxCardinality: true}),
  ],
  [indexed.minimumRatioMatching(both, {requireFull: true}), indexed.maximumRatioMatching(both)],
  [indexed.minimumArborescence(one, {root: 0}), indexed.maximumArborescence(one)],
  [indexed.minimumRatioArborescence({...both, root: null}), indexed.maximumRatioArborescence(both)],
  [indexed.minimumWeightPath(one, {from: Int32Array.of(0), to: 1}), indexed.maximumWeightPath(one)],
  [indexed.minimumRatioPath(both, {critical: true}), indexed.maximumRatioPath(both)],
  [
    indexed.minimumWeightAssignment({weights: rows, unmatchedWeight: {rows: 1, columns: [1, 2]}}),
    indexed.maximumWeightAssignment({weights: [], columns: 3}, {unmatchedWeight: 0.5}),
    indexed.minimumRatioAssignment({numerators: rows, denominators: null, maxCardinality: true}),
  ],
];

export const verdicts: main.Verdict[] = [
  main.verify(graph, {}, matching),
  main.verify(graph, {}, ratioArborescence),
  main.verify(graph, {}, {unmatchedWeight: (_, city) => city.size}),
  main.verify(graph, {}, path),
  indexed.verify({weights: rows}, {}, {unmatchedWeight: {rows: 1, columns: 2}}),
  indexed.verify({...one, root: 0}, {}),
];

export function fields(pairing: main.MatchingResult, tree: main.ArborescenceResult): string[][] {
  return [pairing.pairs[0], pairing.unmatched, tree.roots, tree.unreached];
}

const duals = {scale: '1', values: [], sets: [{value: '1', nodes: ['a'], sets: [0]}]};
export const certificates: main.Certificate[] = [
  {version: 1, problem: 'matching', objective: 'weight', sense: 'maximum', duals, barrier: ['a']},
  {
    version: 1,
    problem: 'arborescence',
    objective: 'ratio',
    sense: 'minimum',
    denominatorDuals: duals,
  },
  {version: 1, problem: 'path', objective: 'weight', sense: 'minimum'},
];
export const code: main.FractionalErrorCode = 'cyclic';

export const formats: io.ReadFormat[] = ['edgelist', 'matrix', 'gml', 'pajek', 'mtx'];
const reading: io.ReadOptions = {columns: ['cost'], nodes: new ArrayBuffer(0), simple: true};
export const text: string = io.writeGraph(io.readGraph('', reading), 'graphml');

/** Callers keep, wrap and replace the functions and their results. */
export function wrapped<N extends Attributes, E extends Attributes>(
  given: AbstractGraph<N, E>,
  options: main.MatchingOptions<N, E>,
): main.MatchingResult {
  return main.maximumWeightMatching(given, options);
}
export const solvers: ((given: typeof graph, options: typeof path) => main.WeightResult | null)[] =
  [main.minimumWeightPath, main.maximumWeightPath.assign];
export const all: main.TreeResult[] = [graph].map(each => main.minimumSpanningTree(each));
export const given: Parameters<typeof main.minimumRatioPath>[1] = {...two, certificate: false};
export const bare: ReturnType<typeof indexed.minimumArborescence>['certificate'] = undefined;
export const asked = (certificate: boolean): unknown =>
  main.minimumArborescence(graph, {certificate}).certificate?.duals;
export const stripped = main.minimumSpanningTree(graph);
delete stripped.certificate;

// @ts-expect-error: a matching has no critical edges.
main.minimumWeightMatching(graph, {critical: true});
// @ts-expect-error: on arrays, a root is an index.
indexed.minimumArborescence(one, {root: 'a'});
