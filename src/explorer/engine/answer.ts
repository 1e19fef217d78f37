/** Solves a question with the library's own functions, checks the result, and writes it out. */
import type {AbstractGraph} from 'graphology-types';
import type {Iteration} from '../../model/settings.js';
import {cellText} from '../../io/attributes.js';
import {writeMarked} from '../../io/marked.js';
import {verify} from '../../verify/on-graph.js';
import {edgeOf} from '../arcs.js';
import type {Answer, Jobs, Question, Report} from '../protocol.js';
import {findVariant} from '../variants.js';
import {checkFor} from './command.js';
import {solverNamed} from './library.js';
import {reshape, type Shape} from './reshape.js';
import {solutionOf, type Result} from './solution.js';
import {load, read, type Loaded} from './source.js';
import {troubleOf} from './trouble.js';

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
    return {
      cells,
      solution: solutionOf(question, result, shape, verdict),
      check: checkFor(question, loaded, shape),
    };
  } catch (error) {
    return {cells, trouble: troubleOf(error, shape)};
  }
}

/** Without this mark, the file would claim an optimum among all of its edges. Returns the losses. */
function markExcluded({graph, arcOf}: Shape, excluded: Set<number>): string[] {
  const isMarked = graph.someEdge((_, attributes) => typeof attributes.excluded === 'boolean');
  if (excluded.size === 0 && !isMarked) return [];
  const replaces = graph.someEdge(
    (_, attributes) => typeof (attributes.excluded ?? false) !== 'boolean',
  );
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
  const {text, losses} = writeMarked(
    shape.graph,
    result,
    format,
    JSON.stringify({solver: question.solver, options}),
  );
  return {file: new Blob([text]), losses: [...replaced, ...losses]};
}
