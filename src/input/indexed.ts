/** Reads a graph that is given as arrays. */
import {Fault, INDICES, reporting, show, type Labels} from '../errors.js';
import {ones} from '../exact/weight-list.js';
import {gatherIndices, identity, indicesWhere} from '../structures/arrays.js';
import {arrayOption, readIndices, readNumerators, readWeights} from './arrays.js';
import {checkDensityWeights, checkOrder, forbiddenValue} from './instance.js';
import type {Instance, Reading} from './instance.js';
import {asOptions, countOption, type Options} from './options.js';
import {hasTwoWeights, type Task} from './tasks.js';

type Shape = Pick<Instance, 'order' | 'sources' | 'targets' | 'sides' | 'matrix'>;

/** Edges are numbered in 32 bits. */
const MOST_CELLS = 1_000_000_000;

/** The fields that describe the input of a task. */
export function indexedFields(task: Task): string[] {
  return [
    ...(task.problem === 'assignment' ? ['rows', 'columns'] : ['order']),
    'sources',
    'targets',
    ...(hasTwoWeights(task) ? ['numerators', 'denominators'] : ['weights']),
    ...(task.problem === 'densest' ? ['nodeWeights'] : []),
  ];
}

/** The input with its options, which may stand in it or follow it. */
export function mergeInput(given: unknown, options: unknown): Options {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throw new Fault(
      'invalid-graph',
      `the input is ${show(given)}, but must be an object of arrays.`,
    );
  }
  if ('forEachEdge' in given) {
    throw new Fault('invalid-graph', 'this entry takes arrays. For a graph, use the main entry.');
  }
  return {...given, ...asOptions(options)};
}

function readEnds(
  input: Options,
  sourceCount: number,
  targetCount: number,
): [Int32Array, Int32Array] {
  const sources = arrayOption(input, 'sources');
  const targets = arrayOption(input, 'targets', sources.length);
  return [
    readIndices(sources, 'sources', sourceCount),
    readIndices(targets, 'targets', targetCount),
  ];
}

function readPlainShape(input: Options): Shape {
  const order = countOption(input, 'order');
  checkOrder(order);
  const [sources, targets] = readEnds(input, order, order);
  return {order, sources, targets};
}

/** Rows are the first nodes, and columns follow them. */
function readBipartiteShape(input: Options, weightsName: string): Shape {
  const rows = countOption(input, 'rows');
  const columns = countOption(input, 'columns');
  const order = rows + columns;
  checkOrder(order);
  const sides = new Uint8Array(order).fill(1, rows);

  if (input.sources !== undefined || input.targets !== undefined) {
    const [sources, ends] = readEnds(input, rows, columns);
    const targets = new Int32Array(ends.length);
    for (let edge = 0; edge < ends.length; edge++) targets[edge] = rows + ends[edge];
    return {order, sources, targets, sides};
  }
  const length = rows * columns;
  if (input[weightsName] !== null) arrayOption(input, weightsName, length);
  if (length > MOST_CELLS) {
    throw new Fault(
      'limit-exceeded',
      `the matrix has ${length} cells, and the limit is ${MOST_CELLS}.`,
    );
  }
  const sources = new Int32Array(length);
  const targets = new Int32Array(length);
  const columnNodes = identity(order).subarray(rows);
  for (let row = 0; row < rows; row++) {
    sources.fill(row, row * columns, (row + 1) * columns);
    targets.set(columnNodes, row * columns);
  }
  return {order, sources, targets, sides, matrix: {rows, columns}};
}

/** The edges that are not loops, or nothing if that is all of them. */
function withoutLoops({sources, targets}: Shape): Int32Array | undefined {
  const {length} = sources;
  let edge = 0;
  while (edge < length && sources[edge] !== targets[edge]) edge++;
  return edge === length
    ? undefined
    : indicesWhere(length, other => sources[other] !== targets[other]);
}

function read(task: Task, input: Options): Reading<number> {
  const twoWeights = hasTwoWeights(task);
  const name = twoWeights ? 'numerators' : 'weights';
  const shape =
    task.problem === 'assignment' ? readBipartiteShape(input, name) : readPlainShape(input);
  const size = shape.sources.length;

  const unweighted =
    input[name] === null || (task.problem === 'densest' && input[name] === undefined);
  const values = unweighted ? ones(size).numbers : arrayOption(input, name, size);
  const usable = task.problem === 'tree' ? withoutLoops(shape) : undefined;
  const {list, kept} = readNumerators(values, name, 'edges', forbiddenValue(task.sense), usable);

  const instance: Instance = {...shape, numerators: list};
  if (twoWeights && input.denominators !== null) {
    const denominators = arrayOption(input, 'denominators', size);
    instance.denominators = readWeights(denominators, 'denominators', 'edges', kept);
  } else if (input.nodeWeights !== undefined && input.nodeWeights !== null) {
    const weights = arrayOption(input, 'nodeWeights', shape.order);
    instance.denominators = readWeights(weights, 'nodeWeights', 'nodes');
  }
  if (!kept) return {instance, labels: INDICES};

  instance.matrix = undefined;
  instance.sources = gatherIndices(shape.sources, kept);
  instance.targets = gatherIndices(shape.targets, kept);
  const labels: Labels<number> = {edge: index => kept[index], node: index => index};
  return {instance, labels};
}

/** `name` is the public function that errors speak for. */
export function readIndexed(name: string, task: Task, input: Options): Reading<number> {
  const reading = reporting(name, INDICES, () => {
    try {
      return read(task, input);
    } catch (error) {
      // These fields are the graph, not options.
      const isField = error instanceof Fault && error.code === 'invalid-option';
      throw isField ? new Fault('invalid-graph', error.message, error.evidence) : error;
    }
  });
  if (task.problem === 'densest') {
    reporting(name, reading.labels, () => checkDensityWeights(reading.instance));
  }
  return reading;
}
