/** Checks the arrays that callers pass in place of a graph. Nothing here writes to them. */
import {Fault, show} from '../errors.js';
import {about} from '../exact/parse.js';
import {setWeight, survey, type WeightList} from '../exact/weight-list.js';
import {identity} from '../structures/arrays.js';
import {invalidOption, type Options} from './options.js';

export function isArrayOrTyped(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

export function arrayOption(options: Options, name: string, length?: number): ArrayLike<unknown> {
  const array = options[name];
  if (!isArrayOrTyped(array)) throw invalidOption(name, array, 'an array or a typed array');
  if (length === undefined || array.length === length) return array;
  throw new Fault(
    'invalid-option',
    `${name} has ${array.length} entries, but must have ${length}.`,
  );
}

/** The array as doubles, if all its entries are finite numbers. */
function finiteNumbers(values: ArrayLike<unknown>): WeightList | undefined {
  if (Array.isArray(values)) {
    for (let i = 0; i < values.length; i++) if (typeof values[i] !== 'number') return undefined;
  } else if (typeof values[0] === 'bigint') return undefined;
  const numbers =
    values instanceof Float64Array ? values : new Float64Array(values as ArrayLike<number>);
  const list = {numbers, survey: survey(numbers)};
  return Number.isFinite(list.survey.largest) ? list : undefined;
}

type Kind = 'edges' | 'nodes' | 'items';

/** Has `set` store the array `name`, or only its `kept` entries. `kind` says what those stand for. */
export function readEntries(
  values: ArrayLike<unknown>,
  name: string,
  kind: Kind,
  kept: Int32Array | undefined,
  set: typeof setWeight,
): WeightList {
  const list = {numbers: new Float64Array((kept ?? values).length)};
  for (let i = 0; i < list.numbers.length; i++) {
    const index = kept ? kept[i] : i;
    try {
      set(list, i, values[index]);
    } catch (error) {
      throw about(`${name}[${index}]`, error, {[kind]: [index]});
    }
  }
  return list;
}

/** As `readEntries`, for finite weights. A `Float64Array` of those is read in place. */
export function readWeights(
  values: ArrayLike<unknown>,
  name: string,
  kind: Kind,
  kept?: Int32Array,
): WeightList {
  return (
    (kept ? undefined : finiteNumbers(values)) ?? readEntries(values, name, kind, kept, setWeight)
  );
}

/** Reads numerators, but for those that are `forbidden` or not `usable`. `kept` lists the rest. */
export function readNumerators(
  values: ArrayLike<unknown>,
  name: string,
  kind: 'edges' | 'items',
  forbidden: number,
  usable?: Int32Array,
): {list: WeightList; kept?: Int32Array} {
  const finite = usable ? undefined : finiteNumbers(values);
  if (finite) return {list: finite};
  const kept = (usable ?? identity(values.length)).filter(index => values[index] !== forbidden);
  return {list: readWeights(values, name, kind, kept), kept};
}

function firstOutside(indices: Int32Array, count: number): number {
  for (let i = 0, {length} = indices; i < length; i++) if (indices[i] >>> 0 >= count) return i;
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
