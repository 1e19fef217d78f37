/** Compiled, and never run. It uses every exported type as a caller might. */
import {DirectedGraph} from 'graphology';
import type {AbstractGraph, Attributes} from 'graphology-types';
import * as main from 'graphology-fractional';
import * as indexed from 'graphology-fractional/indexed';
import * as io from 'graphology-fractional/io';
import * as worker from 'graphology-fractional/worker';

interface City {
  size: number;
  side: string;
}
type Road = {cost: bigint; time: number; name: string};
const graph = new DirectedGraph<City, Road>();

const cost: main.EdgeWeightSource<City, Road> = (_, road) => road.cost;
const two = {getEdgeNumerator: cost, getEdgeDenominator: 'time'};
const weights: main.Weight[] = [1, 2n, '1/3', main.Rational.from(0.5)];
const method: main.Method & indexed.Method & worker.Method = 'megiddo';
const onIteration = (step: main.Iteration & indexed.Iteration & worker.Iteration): unknown => [
  step.iteration + step.value,
  step.ratio.toFixed(2),
];

const ratioTree: main.RatioTreeOptions<City, Road> = {
  ...two,
  method,
  onIteration,
  algorithm: 'prim',
  numeratorOffset: weights[0],
  denominatorOffset: weights[1],
  certificate: true,
  critical: true,
  edgeAttribute: 'in',
  nodeAttribute: 'in',
  filterEdge: (_, road, _source, _target, city) => road.name.length < city.size,
};
const tree: main.TreeOptions<City, Road> = {getEdgeWeight: null, algorithm: 'kruskal'};
const ratioCycle: main.RatioCycleOptions<City, Road> = {...two, method: 'bisection'};
const meanCycle: main.MeanCycleOptions<City, Road> = {getEdgeWeight: 'any name', critical: true};
const negative: main.NegativeCycleOptions = {algorithm: 'auto', certificate: true};
const ratioAssignment: main.RatioAssignmentOptions<City, Road> = {
  ...two,
  getNodePartition: (_, city) => city.side,
  numeratorOffset: '1/2',
  algorithm: 'scaling',
};
const assignment: main.AssignmentOptions<City> = {getNodePartition: 'side', requireFull: true};
const densest: main.DensestOptions<City, Road> = {getNodeWeight: (_, city) => city.size};

export const onGraphs: [
  (main.RatioTreeResult | null)[],
  main.TreeResult[],
  (main.RatioResult | null)[],
  main.WeightResult | null,
  (main.RatioAssignmentResult | null)[],
  main.AssignmentResult[],
] = [
  [main.minimumRatioSpanningTree(graph, ratioTree), main.maximumRatioSpanningTree(graph, two)],
  [main.minimumSpanningTree(graph), main.maximumSpanningTree.assign(graph, tree)],
  [
    main.minimumRatioCycle(graph, ratioCycle),
    main.maximumRatioCycle.assign(graph, two),
    main.minimumMeanCycle(graph, meanCycle),
    main.maximumMeanCycle<City, Road>(graph, {getEdgeWeight: (_, road) => road.time}),
    main.densestSubgraph(graph, densest),
  ],
  main.findNegativeCycle(graph, negative),
  [main.minimumRatioAssignment(graph, ratioAssignment), main.maximumRatioAssignment(graph, two)],
  [main.minimumWeightAssignment(graph, assignment), main.maximumWeightAssignment(graph)],
];

const signal = AbortSignal.abort();
export const inWorker: [
  Promise<worker.RatioTreeResult | null>[],
  Promise<worker.TreeResult>[],
  Promise<worker.RatioResult | null>[],
  Promise<worker.WeightResult | null>,
  Promise<main.RatioAssignmentResult | null>[],
  Promise<main.AssignmentResult>[],
] = [
  [worker.minimumRatioSpanningTree(graph, ratioTree), worker.maximumRatioSpanningTree(graph, two)],
  [worker.minimumSpanningTree(graph), worker.maximumSpanningTree.assign(graph, {signal})],
  [
    worker.minimumRatioCycle(graph, {...ratioCycle, signal}),
    worker.maximumRatioCycle.assign(graph, two),
    worker.minimumMeanCycle(graph, meanCycle),
    worker.maximumMeanCycle(graph, {getEdgeWeight: (_, road) => road.time}),
    worker.densestSubgraph(graph, densest),
  ],
  worker.findNegativeCycle(graph, negative),
  [
    worker.minimumRatioAssignment(graph, ratioAssignment),
    worker.maximumRatioAssignment(graph, two),
  ],
  [worker.minimumWeightAssignment(graph, assignment), worker.maximumWeightAssignment(graph)],
];

const shape: indexed.IndexedGraph = {order: 2, sources: [0], targets: Int32Array.of(1)};
const sides: indexed.IndexedBipartiteGraph = {rows: 1, columns: 4};
const one = {...shape, weights};
const both = {...shape, numerators: weights, denominators: null};
export const cells: number = sides.rows * sides.columns + (sides.sources?.length ?? 0);
export const onArrays: [
  (indexed.RatioTreeResult<number> | null)[],
  indexed.TreeResult<number>[],
  (indexed.RatioResult<number> | null)[],
  indexed.WeightResult<number> | null,
  ((indexed.IndexedMatching & {ratio: indexed.Rational}) | null)[],
  (indexed.IndexedMatching & {weight: indexed.Rational})[],
] = [
  [indexed.minimumRatioSpanningTree({...both, method}), indexed.maximumRatioSpanningTree(both)],
  [indexed.minimumSpanningTree(one, {algorithm: 'prim'}), indexed.maximumSpanningTree(one)],
  [
    indexed.minimumRatioCycle(both, {onIteration}),
    indexed.maximumRatioCycle(both),
    indexed.minimumMeanCycle(one),
    indexed.maximumMeanCycle({...shape, weights: new Float64Array(1)}),
    indexed.densestSubgraph({...shape, nodeWeights: weights}),
  ],
  indexed.findNegativeCycle(one, {certificate: true}),
  [
    indexed.minimumRatioAssignment({...sides, numerators: null, denominators: weights}),
    indexed.maximumRatioAssignment({...sides, numerators: weights, denominators: null}),
  ],
  [
    indexed.minimumWeightAssignment({...sides, weights, requireFull: true}),
    indexed.maximumWeightAssignment({...sides, weights: null}, {algorithm: 'hungarian'}),
  ],
];

const items = {numerators: weights, denominators: null};
const oracle: main.OracleInput = {...items, solve: costs => (costs[0] < 0n ? [0] : null)};
const subset: main.SubsetInput = {...items, size: 1, method};
const base: main.BaseInput = {...items, isIndependent: chosen => chosen.length < 2};
const knapsack: main.KnapsackInput = {...items, sizes: weights, capacity: 1, demand: '1/2'};
export const onItems: (main.ItemsResult | null)[] = [
  main.minimizeRatio(oracle),
  main.maximizeRatio(oracle, {method: 'bisection'}),
  main.minimumRatioSubset(subset, {method, numeratorOffset: 1}),
  main.maximumRatioSubset(subset),
  main.minimumRatioBase(base),
  main.maximumRatioBase(base, {onIteration}),
  main.minimumRatioKnapsack(knapsack),
  main.maximumRatioKnapsack(knapsack),
];

export const verdicts: (main.Verdict & indexed.Verdict & worker.Verdict)[] = [
  main.verify(graph, null),
  main.verify(graph, onGraphs[0][0], ratioTree),
  main.verify(graph, {}, assignment),
  main.verify(graph, {}, {getNodeWeight: (_, city) => city.size}),
  indexed.verify(both, onArrays[0][0], {numeratorOffset: 1}),
  indexed.verify({...sides, weights, requireFull: true}, {}),
];

export function fields(
  forest: main.RatioTreeResult,
  matching: main.AssignmentResult,
  matrix: indexed.IndexedMatching,
  chosen: main.ItemsResult,
  verdict: main.Verdict,
): [main.Rational[], number[], string[][], number[][], boolean, string | undefined] {
  return [
    [forest.ratio, forest.totals.numerator, forest.totals.denominator, matching.weight],
    [forest.value, forest.iterations, forest.components, matching.value, chosen.value],
    [forest.edges, forest.nodes, forest.criticalEdges ?? [], matching.pairs[0], matching.unmatched],
    [matrix.edges, matrix.pairs[0], matrix.nodes.rows, matrix.unmatched.columns, chosen.items],
    verdict.valid,
    verdict.reason,
  ];
}

const table = {scale: '1', values: [['a', '0']] as [string, string][]};
export const certificates: (main.Certificate & worker.Certificate)[] = [
  {version: 1, problem: 'tree', objective: 'weight', sense: 'minimum'},
  {version: 1, problem: 'negative-cycle', objective: 'weight', sense: 'minimum'},
  {version: 1, problem: 'cycle', objective: 'mean', sense: 'maximum', potentials: table},
  {version: 1, problem: 'densest', objective: 'ratio', sense: 'maximum', shares: table},
  {
    version: 1,
    problem: 'assignment',
    objective: 'ratio',
    sense: 'minimum',
    cover: ['a'],
    denominatorPotentials: table,
  },
];
export const cover = (proof: indexed.Certificate<number>): number[] | undefined => proof.cover;

type Code = main.FractionalErrorCode &
  indexed.FractionalErrorCode &
  worker.FractionalErrorCode &
  io.FractionalErrorCode;
export const codes: Code[] = [
  'invalid-graph',
  'invalid-option',
  'invalid-weight',
  'non-positive-denominator',
  'undirected-edge',
  'not-bipartite',
  'infeasible',
  'invalid-oracle',
  'invalid-file',
  'limit-exceeded',
];
const error: io.FractionalError = new main.FractionalError(codes[0], 'text', {edges: ['e', 1]});
export const evidence: ((string | number)[] | undefined)[] = [
  error.edges,
  error.nodes,
  error.items,
];

const third: worker.Rational = new indexed.Rational(1n, 3n);
const spelt: indexed.Weight & worker.Weight = third.add(1).subtract('2').multiply(3n).divide(third);
export const members: [bigint, bigint, -1 | 0 | 1, boolean, number, string, string] = [
  third.numerator,
  third.denominator,
  third.compare(spelt),
  third.equals(spelt),
  third.valueOf(),
  third.toString(),
  third.toJSON(),
];

const readFormats: io.ReadFormat[] = ['csv', 'tsv', 'json', 'gexf', 'graphml', 'dimacs'];
const writeFormats: io.WriteFormat[] = ['gexf', 'json', 'csv'];
const reading: io.ReadOptions = {
  fileName: 'a.csv',
  format: readFormats[0],
  encoding: 'utf-8',
  source: 'from',
  target: 'to',
  decimal: ',',
  twoSided: true,
};
export const text: string = io.writeGraph(io.readGraph(new Uint8Array(), reading), writeFormats[0]);
export const time: number = main.toSubgraph(graph, onGraphs[1][0]).getEdgeAttribute('e', 'time');

/** Callers wrap the functions in generic ones of their own, and take their types apart. */
export function wrapped<N extends Attributes, E extends Attributes>(
  given: AbstractGraph<N, E>,
  options: main.RatioAssignmentOptions<N, E>,
): unknown[] {
  return [
    main.minimumRatioAssignment(given, options),
    worker.maximumRatioAssignment.assign(given, options),
    main.verify(given, null, options),
  ];
}
export const parameters: Parameters<typeof indexed.minimumWeightAssignment>[0] = {
  ...sides,
  weights,
};
export const returned: ReturnType<typeof main.minimumSpanningTree>['components'] = 1;
export const either = [main.minimumRatioCycle, main.maximumRatioCycle].map(f => f(graph, two));

// @ts-expect-error: a road has no such attribute.
main.minimumRatioCycle(graph, {...two, getEdgeNumerator: (_, road) => road.price});
// @ts-expect-error: nor has a city.
main.densestSubgraph(graph, {getNodeWeight: (_, city) => city.area});
// @ts-expect-error: a ratio needs its two weights.
main.minimumRatioCycle(graph);
// @ts-expect-error: in a worker too.
void worker.minimumRatioCycle(graph);
// @ts-expect-error: cycles take no offsets.
main.minimumRatioCycle(graph, {...two, numeratorOffset: 1});
