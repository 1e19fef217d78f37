/** Each of the library's functions on graphs, with the controls that the page has for it. */
import {graphOptions} from '../graph/read-graph.js';
import type {Task} from '../model/definition.js';
import {FIELDS, type FieldName} from './fields.js';
import {MEASURES, type Measure} from './measures.js';
import {ROWS, type Row} from './problems.js';

export interface Variant {
  row: Row;
  task: Task;
  measure: Measure;
  weights: FieldName[];
  /** All of them, the weights included, in the order that they are shown. */
  fields: FieldName[];
}

function variantOf(row: Row, task: Task, measure: Measure): Variant {
  const weights = measure.below ? [measure.above, measure.below] : [measure.above];
  const options = graphOptions(task);
  const own = [
    task.problem.needsDirection && 'undirected',
    options.includes('getNodePartition') && 'split',
  ];
  const others = (Object.keys(FIELDS) as FieldName[]).filter(
    name => !FIELDS[name].takes.endsWith('weight') && [...options, ...own].includes(name),
  );
  return {row, task, measure, weights, fields: [...weights, ...others]};
}

export const VARIANTS: Variant[] = ROWS.flatMap(row => [
  ...row.tasks.map(task =>
    variantOf(row, task, MEASURES[task.problem.dividesByNodes ? 'density' : task.objective]),
  ),
  ...(row.negative ? [variantOf(row, row.negative, MEASURES.negative)] : []),
]);

/** `solver` is the name of the function. */
export function findVariant(solver: string): Variant {
  return VARIANTS.find(({task}) => task.name === solver) as Variant;
}
