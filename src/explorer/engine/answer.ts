/** Solves a question with the library's own functions, checks the result, and writes it out. */
import type {AbstractGraph} from 'graphology-types';
import type {Iteration} from '../../model/settings.js';
import {Rational, type Weight} from '../../exact/rational.js';
import {cellText} from '../../io/attributes.js';
import {writeMarked} from '../../io/marked.js';
import type {Subgraph, Verdict} from '../../model/result-types.js';
import {verify} from '../../verify/on-graph.js';
import {spell} from '../../words/text.js';
import {edgeOf} from '../arcs.js';
import type {Answer, Figure, Jobs, Question, Report, Solution} from '../protocol.js';
import {findVariant} from '../variants.js';
import {solverNamed} from './library.js';
import {reshape, type Shape} from './reshape.js';
import {load, read, type Loaded} from './source.js';
import {troubleOf} from './trouble.js';

/** Any function's result, as it returns it or as JSON gives it back. */
interface Result extends Subgraph {
  ratio?: Weight;
  weight?: Weight;
  product?: Weight;
  totals?: {numerator: Weight; denominator: Weight};
  amount?: Weight;
  flows?: Weight[];
  tasks?: Record<'start' | 'finish' | 'slack', Weight>[];
}

export function pose(
  loaded: Loaded,
  question: Question,
): {shape: Shape; options: Record<string, unknown>} {
  const {split, undirected, ...options} = question.options;
  const shape = reshape(loaded, {split, undirected});
  const excluded = new Set(question.excluded);
  const isKept = (edge: string): boolean => !excluded.has(edgeOf(shape.arcOf(edge)));
  const filterEdge = excluded.size > 0 ? isKept : undefined;
  return {shape, options: {...options, ...shape.options, filterEdge}};
}

async function resultOf(
  {solver, result}: Question,
  graph: AbstractGraph,
  options: object,
  report: Report,
): Promise<Result | null> {
  if (result) return JSON.parse(await result.text()) as Result;
  report({stage: 'Solving'});
  const onIteration = ({iteration, ratio, value}: Iteration): void =>
    report({stage: `Solving: step ${iteration}`, step: {iteration, ratio: String(ratio), value}});
  const searches = findVariant(solver).task.onGraphs.includes('onIteration');
  return solverNamed(solver)(graph, {
    ...options,
    certificate: true,
    ...(searches && {onIteration}),
  });
}

const figure = (weight: Weight): Figure => ({
  exact: spell(weight),
  value: Rational.from(weight).valueOf(),
});

/** An edge that is used from its target becomes the arc that way. */
function flowsOf(
  {edges, flows, amount, certificate}: Result,
  {graph, arcOf}: Shape,
): Partial<Solution> {
  if (!flows) return {};
  const side = new Set(certificate?.cut);
  const amounts = flows.map(flow => Rational.from(flow));
  const arcs = edges.map((edge, i) => (amounts[i].numerator < 0n ? ~arcOf(edge) : arcOf(edge)));
  const sizeOf = (flow: Rational): Rational => (flow.numerator < 0n ? flow.multiply(-1n) : flow);
  const leaves = (edge: string, i: number): boolean => {
    const [source, target] = graph.extremities(edge).map(node => Number(side.has(node)));
    return source - target === amounts[i].compare(0n);
  };
  return {
    arcs,
    shipped: spell(amount as Weight),
    flows: new Map(amounts.map((flow, i) => [arcs[i], figure(sizeOf(flow))])),
    cut: arcs.filter((_, i) => leaves(edges[i], i)),
  };
}

export function solutionOf(
  {solver}: Question,
  result: Result,
  shape: Shape,
  verdict?: Verdict,
): Solution {
  const {arcOf, nodeOf} = shape;
  const {ratio, weight, product, totals, edges, criticalEdges = []} = result;
  const exact = Rational.from((ratio ?? weight ?? product) as Weight);
  const chosen = new Set(edges);
  const {adds = {}} = findVariant(solver).task.problem;
  const added = (kind: string): string[] => Object.keys(adds).filter(name => adds[name] === kind);
  return {
    exact: totals ? String(exact) : spell(exact),
    value: exact.valueOf(),
    totals: totals && [spell(totals.numerator), spell(totals.denominator)],
    arcs: edges.map(arcOf),
    nodes: result.nodes.map(nodeOf),
    tied: criticalEdges.filter(edge => !chosen.has(edge)).map(arcOf),
    counts: Object.fromEntries(added('count').map(name => [name, Reflect.get(result, name)])),
    lists: Object.fromEntries(
      added('nodes').map(name => [name, Reflect.get(result, name).map(nodeOf)]),
    ),
    flows: new Map(),
    cut: [],
    ...flowsOf(result, shape),
    tasks: result.tasks?.map(({start, finish, slack}) => ({
      start: figure(start),
      finish: figure(finish),
      slack: figure(slack),
    })),
    verdict,
    json: new Blob([JSON.stringify(result), '\n'], {type: 'application/json'}),
  };
}

function cellsOf(graph: AbstractGraph, {solver, options}: Question): Answer['cells'] {
  const weights = findVariant(solver).controls.filter(({takes}) => takes === 'edge weight');
  return new Map(
    weights
      .map(({option}) => options[option])
      .filter(name => typeof name === 'string')
      .map(name => [name, graph.mapEdges((_, attributes) => cellText(attributes[name]))]),
  );
}

export async function answer(question: Question, report: Report): Promise<Answer> {
  const loaded = await load(question.source, report);
  const cells = cellsOf(loaded.graph, question);
  const {shape, options} = pose(loaded, question);
  try {
    const result = await resultOf(question, shape.graph, options, report);
    if (result === null) return {cells};
    report({stage: 'Verifying'});
    const verdict = verify(shape.graph, result, options);
    return {cells, solution: solutionOf(question, result, shape, verdict)};
  } catch (error) {
    return {cells, trouble: troubleOf(error, shape)};
  }
}

/** Without this mark, the file would claim an optimum among all of its edges. Returns the losses. */
function markExcluded({graph, arcOf}: Shape, excluded: Set<number>): string[] {
  if (excluded.size === 0) return [];
  const replaces = graph.someEdge((_, attributes) => 'excluded' in attributes);
  graph.forEachEdge((edge, attributes) => {
    attributes.excluded = excluded.has(edgeOf(arcOf(edge)));
  });
  return replaces ? ['replaces the edge attribute "excluded"'] : [];
}

export async function save(
  {format, ...question}: Jobs['save']['input'],
  report: Report,
): Promise<Jobs['save']['output']> {
  // The marks may replace attributes that a later question needs, so they go on a fresh graph.
  const {shape, options} = pose(await read(question.source, report), question);
  const result = (await resultOf(question, shape.graph, options, report)) as Result;
  report({stage: 'Writing'});
  const replaced = markExcluded(shape, new Set(question.excluded));
  const {text, losses} = writeMarked(shape.graph, result, format);
  return {file: new Blob([text]), losses: [...replaced, ...losses]};
}
