/** Reads a problem that is given as arrays. */
import {arrayOption, readWeights} from '../arguments/arrays.js';
import {asOptions, invalidOption, type Options} from '../arguments/options.js';
import {Fault, labelling, show} from '../errors.js';
import {hasTwoWeights, settingNames, type Nodes, type Task} from '../model/definition.js';
import {readEdges} from '../model/edge-arrays.js';
import type {Reading} from '../model/instance.js';

/** Every field and option that a task takes on arrays. */
export function arrayOptions(task: Task): string[] {
  const own = task.problem.onArrays;
  return [
    ...(own?.shape?.fields ?? ['order']),
    'sources',
    'targets',
    ...(hasTwoWeights(task) ? ['numerators', 'denominators'] : ['weights']),
    ...(own?.options ?? []),
    ...settingNames(task),
  ];
}

/** The input with its options, which may stand in it or follow it. */
export function inputAndOptions(given: unknown, options: unknown): Options[] {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throw new Fault(
      'invalid-graph',
      `the input is ${show(given)}, but must be an object of arrays.`,
    );
  }
  if ('forEachEdge' in given) {
    throw new Fault('invalid-graph', 'this entry takes arrays. For a graph, use the main entry.');
  }
  return [given as Options, asOptions(options)];
}

/** Reads fields that are the graph, so that a fault in them is not one of an option. */
function asGraph<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    const isField = error instanceof Fault && error.code === 'invalid-option';
    throw isField ? new Fault('invalid-graph', error.message, error.evidence) : error;
  }
}

function nodesBelow(order: number): Nodes {
  return {
    find(option, node) {
      if (typeof node === 'number' && node >>> 0 === node && node < order) return node;
      throw invalidOption(option, node, `the index of a node, a whole number below ${order}`);
    },
    weights(option, source) {
      const values = asGraph(() => arrayOption({[option]: source}, option, order));
      return readWeights(values, option, 'nodes');
    },
  };
}

export function readArrays(task: Task, input: Options): Reading<number> {
  const {problem} = task;
  const reading = asGraph(() => (problem.onArrays?.shape?.read ?? readEdges)(task, input));
  const {instance} = reading;
  problem.onArrays?.read?.(instance, input, nodesBelow(instance.order), task);
  if (problem.checkInstance) labelling(reading.labels, () => problem.checkInstance?.(instance));
  return reading;
}
