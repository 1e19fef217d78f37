/** Checks the arrays that callers pass in place of a graph. Nothing here writes to them. */
import {Fault, show} from '../errors.js';
import {about} from '../exact/parse.js';
import {setWeight, type WeightList} from '../exact/weight-list.js';
import {indicesWhere} from '../structures/arrays.js';
import {invalidOption, type Options} from './options.js';

export function arrayOption(options: Options, name: string, length?: number): ArrayLike<unknown> {
  const value = options[name];
  if (!Array.isArray(value) && !(ArrayBuffer.isView(value) && 'length' in value)) {
    throw invalidOption(name, value, 'an array or a typed array');
  }
  const array = value as ArrayLike<unknown>;
  if (length === undefined || array.length === length) return array;
  throw new Fault(
    'invalid-option',
    `${name} has ${array.length} entries, but must have ${length}.`,
  );
}

function allFinite(numbers: Float64Array): boolean {
  for (let i = 0; i < numbers.length; i++) if (!Number.isFinite(numbers[i])) return false;
  return true;
}

/** The array as doubles, if all its entries are finite numbers. */
function finiteNumbers(values: ArrayLike<unknown>): Float64Array | undefined {
  if (values instanceof Float64Array) return allFinite(values) ? values : undefined;
  if (Array.isArray(values)) {
    for (let i = 0; i < values.length; i++) if (!Number.isFinite(values[i])) return undefined;
    return new Float64Array(values);
  }
  if (typeof values[0] === 'bigint') return undefined;
  const numbers = new Float64Array(values as ArrayLike<number>);
  return values instanceof Int32Array || allFinite(numbers) ? numbers : undefined;
}

/** Reads the array `name`, or only its `kept` entries. `kind` says what its entries stand for. */
export function readWeights(
  values: ArrayLike<unknown>,
  name: string,
  kind: 'edges' | 'nodes' | 'items',
  kept?: Int32Array,
): WeightList {
  const numbers = kept ? undefined : finiteNumbers(values);
  if (numbers) return {numbers};
  const list = {numbers: new Float64Array((kept ?? values).length)};
  for (let i = 0; i < list.numbers.length; i++) {
    const index = kept ? kept[i] : i;
    try {
      setWeight(list, i, values[index]);
    } catch (error) {
      throw about(`${name}[${index}]`, error, {[kind]: [index]});
    }
  }
  return list;
}

/** The indices of the entries other than `forbidden`, or nothing if that is all of them. */
export function allowedEntries(
  values: ArrayLike<unknown>,
  forbidden: number,
): Int32Array | undefined {
  if (values instanceof Int32Array || !(values as unknown[]).includes(forbidden)) return undefined;
  return indicesWhere(values.length, index => values[index] !== forbidden);
}

function firstOutside(indices: Int32Array, count: number): number {
  for (let i = 0; i < indices.length; i++) if (indices[i] < 0 || indices[i] >= count) return i;
  return -1;
}

/** Node indices below `count`. An `Int32Array` comes back as it is. */
export function readIndices(values: ArrayLike<unknown>, name: string, count: number): Int32Array {
  let indices: Int32Array;
  if (values instanceof Int32Array) indices = values;
  else {
    indices = new Int32Array(values.length);
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      indices[i] = typeof value === 'number' && (value | 0) === value ? value : -1;
    }
  }
  const edge = firstOutside(indices, count);
  if (edge < 0) return indices;
  const message = `${name}[${edge}] is ${show(values[edge])}, but must be a whole number below ${count}.`;
  throw new Fault('invalid-graph', message, {edges: [edge]});
}
