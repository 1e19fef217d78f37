/** Reads what the page left in a graph that it saved. That comes from a file, so what doesn't fit is ignored. */
import type {AbstractGraph} from 'graphology-types';
import {QUESTION} from '../../io/marked.js';
import type {Dataset} from '../protocol.js';
import {VARIANTS} from '../variants.js';

type Saved = NonNullable<Dataset['saved']>;

const isText = (value: unknown): boolean => typeof value === 'string';
const isValue = (value: unknown): boolean =>
  value === null || typeof value === 'boolean' || [value].flat().every(isText);

function questionIn(text: unknown): Saved['question'] {
  try {
    const {solver, options} = JSON.parse(text as string);
    const isKnown =
      VARIANTS.some(({task}) => task.name === solver) && Object.values(options).every(isValue);
    return isKnown ? {solver, options} : undefined;
  } catch {
    return undefined;
  }
}

export function savedIn(graph: AbstractGraph): Saved | undefined {
  const question = questionIn(graph.getAttribute(QUESTION));
  const marks = graph.mapEdges((_, {optimal, excluded}) => optimal === false && excluded === true);
  const excluded = marks.flatMap((isExcluded, edge) => (isExcluded ? edge : []));
  return question || excluded.length > 0 ? {question, excluded} : undefined;
}
