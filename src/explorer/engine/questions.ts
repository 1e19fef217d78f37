/** The trade-off curve, the runners-up and an edge's range, for a question that has been answered. */
import type {Rational} from '../../exact/rational.js';
import type {Jobs, Report} from '../protocol.js';
import {spell} from '../../words/text.js';
import {pose} from './answer.js';
import {solutionOf} from './solution.js';
import {questionsOf, type Result} from './library.js';
import {load} from './source.js';

export async function curve(
  question: Jobs['curve']['input'],
  report: Report,
): Promise<Jobs['curve']['output']> {
  const {shape, options} = pose(await load(question.source, report), question);
  report({stage: 'Tracing the curve'});
  const {points = [], complete = true} =
    questionsOf(question.solver).tradeOff(shape.graph, options) ?? {};
  return {points: points.map(point => solutionOf(question, point, shape)), complete};
}

/** The last question's ranking, as far as it has been asked for. */
let ranking: {key: string; rest: Iterator<Result, undefined>; found: Result[]} | undefined;

export async function runnerUp(
  {rank, ...question}: Jobs['runnerUp']['input'],
  report: Report,
): Promise<Jobs['runnerUp']['output']> {
  const {source, solver, excluded} = question;
  const {shape, options} = pose(await load(source, report), question);
  const key = JSON.stringify([source.id, source.purpose, solver, question.options, excluded]);
  report({stage: `Finding number ${rank}`});
  if (ranking?.key !== key) {
    // Of tied optima, the one that the page shows comes first.
    const best = JSON.parse(await question.result.text()) as Result;
    const edges = new Set(best.edges);
    const isBest = (other: Result): boolean =>
      other.edges.length === edges.size && other.edges.every(edge => edges.has(edge));
    const all = questionsOf(solver).ranked(shape.graph, options);
    const rest = (function* others(): Generator<Result, undefined> {
      for (const result of all) if (!isBest(result)) yield result;
    })();
    ranking = {key, rest, found: [best]};
  }
  const {found, rest} = ranking;
  for (let next; found.length < rank && (next = rest.next().value);) found.push(next);
  return found[rank - 1] ? solutionOf(question, found[rank - 1], shape) : null;
}

export async function range(
  {arc, ...question}: Jobs['range']['input'],
  report: Report,
): Promise<Jobs['range']['output']> {
  const {shape, options} = pose(await load(question.source, report), question);
  report({stage: 'Finding the range'});
  const edges = shape.graph.filterEdges(edge => shape.arcOf(edge) === arc);
  const found = questionsOf(question.solver).sensitivity(shape.graph, {...options, edges});
  const text = (limit?: Rational | null): string | null => (limit ? spell(limit) : null);
  return {lower: text(found?.ranges[0]?.lower), upper: text(found?.ranges[0]?.upper)};
}
