/** Makes a function on arrays of any task and its solver. */
import {INDICES, labelling, reporting} from '../errors.js';
import {readGoal, readOptions, type Solver, type Task} from '../model/definition.js';
import {present} from '../model/present-result.js';
import type {Signature} from '../model/signature.js';
import {withScratch} from '../structures/allocate.js';
import {arrayOptions, inputAndOptions, readArrays} from './read-arrays.js';

/** Options may stand in the input, or follow it. */
export type IndexedFunction<S extends Signature> = (
  input: S['input'] & S['settings'],
  options?: S['settings'],
) => S['indexedResult'];

export function onArrays<S extends Signature>(task: Task<S>, solve: Solver): IndexedFunction<S> {
  const {problem} = task;
  const known = arrayOptions(task);
  const run = (given: unknown, options: unknown): object | null => {
    const input = readOptions(task, inputAndOptions(given, options), known);
    const goal = readGoal(task, input);
    const reading = readArrays(task, input);
    const {instance, labels, errorLabels = labels} = reading;
    const outcome = labelling(errorLabels, () => solve(instance, goal));
    if (outcome === null) return null;
    const own =
      problem.onArrays?.present?.(outcome, reading, input) ?? problem.present?.(outcome, reading);
    return present(task, outcome, reading, own);
  };
  return (given, options) =>
    reporting(task.name, INDICES, () => withScratch(() => run(given, options)));
}
