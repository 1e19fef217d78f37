/** Each of the library's functions on graphs, with the controls that the page has for it. */
import type {Task} from '../model/problem.js';
import {WORDS} from '../problems/table.js';
import type {Words} from '../words/words.js';
import {controlsOf, type Control} from './controls.js';
import {MEASURES, type Measure} from './measures.js';

export interface Variant {
  words: Words;
  task: Task;
  measure: Measure;
  controls: Control[];
}

export const VARIANTS: Variant[] = WORDS.flatMap(words =>
  words.tasks.map(task => ({
    words,
    task,
    measure: MEASURES[words.measure ?? task.objective],
    controls: controlsOf(words, task),
  })),
);

/** `solver` is the name of the function. */
export function findVariant(solver: string): Variant {
  return VARIANTS.find(({task}) => task.name === solver) as Variant;
}
