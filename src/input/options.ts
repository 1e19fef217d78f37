/** Checks options, and settles those that say how to solve rather than what to read. */
import {Fault, show} from '../errors.js';
import type {Fraction} from '../exact/integers.js';
import {parseFraction} from '../exact/parse.js';
import type {Iteration, Method} from '../types.js';
import {isDirected, type Task} from './tasks.js';

export type Options = Readonly<Record<string, unknown>>;

/** Plain data, so that a worker can receive it. */
export interface Settings {
  method: Method;
  algorithm: 'auto' | 'prim' | 'kruskal' | 'hungarian' | 'scaling';
  certificate: boolean;
  critical: boolean;
  requireFull: boolean;
  numeratorOffset: Fraction;
  denominatorOffset: Fraction;
}

export type Listener = (step: Iteration) => void;

export const SEARCH_OPTIONS = ['method', 'onIteration'];
export const OFFSET_OPTIONS = ['numeratorOffset', 'denominatorOffset'];
export const SETTING_NAMES = [
  ...SEARCH_OPTIONS,
  ...OFFSET_OPTIONS,
  'algorithm',
  'certificate',
  'critical',
  'requireFull',
];

export function invalidOption(name: string, value: unknown, expected: string): Fault {
  return new Fault('invalid-option', `is ${show(value)}, but must be ${expected}.`, {option: name});
}

export function asOptions(options: unknown, name = 'options'): Options {
  if (options === undefined || options === null) return {};
  if (typeof options === 'object' && !Array.isArray(options)) return options as Options;
  throw invalidOption(name, options, 'an object');
}

function editDistance(a: string, b: string): number {
  let row = Array.from({length: b.length + 1}, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(row[j] + (a[i] === b[j] ? 0 : 1), row[j + 1] + 1, next[j] + 1));
    }
    row = next;
  }
  return row[b.length];
}

/** A name that holds the other whole, as `getEdgeWeight` holds `weight`, counts as very near. */
function nearest(name: string, known: readonly string[]): string {
  const typed = name.slice(0, 100).toLowerCase();
  const distances = known.map(other => {
    const distance = editDistance(typed, other.toLowerCase());
    return other.toLowerCase().includes(typed) ? distance / 100 : distance;
  });
  return known[distances.indexOf(Math.min(...distances))];
}

export function refuseUnknown(options: Options, known: readonly string[]): void {
  for (const name of Object.keys(options)) {
    if (options[name] === undefined || known.includes(name)) continue;
    const hint = `The nearest one that this function takes is "${nearest(name, known)}".`;
    throw new Fault('invalid-option', `unknown option ${show(name)}. ${hint}`);
  }
}

function choice<T extends string>(options: Options, name: string, choices: readonly T[]): T {
  const value = options[name] === undefined ? choices[0] : options[name];
  if (choices.includes(value as T)) return value as T;
  throw invalidOption(name, value, choices.map(show).join(' or '));
}

function flag(options: Options, name: string): boolean {
  const value = options[name];
  if (value === undefined || typeof value === 'boolean') return value === true;
  throw invalidOption(name, value, 'true or false');
}

export function callback<F>(options: Options, name: string): F | undefined {
  const value = options[name];
  if (value === undefined || typeof value === 'function') return value as F | undefined;
  throw invalidOption(name, value, 'a function');
}

export function exactOption(options: Options, name: string): Fraction {
  try {
    const {numerator, denominator} = parseFraction(options[name] === undefined ? 0 : options[name]);
    return {numerator, denominator};
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const code = error.code === 'invalid-weight' ? 'invalid-option' : error.code;
    throw new Fault(code, error.message, {option: name});
  }
}

export function countOption(options: Options, name: string): number {
  const value = options[name];
  if (Number.isSafeInteger(value) && (value as number) >= 0) return value as number;
  throw invalidOption(name, value, 'a whole number');
}

/** `sorts` says that the linear problem is solved by a sort, which Megiddo's method needs. */
export function readSettings(
  options: Options,
  sorts: boolean,
  algorithms: readonly Settings['algorithm'][] = [],
): Settings {
  callback(options, 'onIteration');
  const methods: Method[] = ['dinkelbach', 'bisection'];
  return {
    method: choice(options, 'method', sorts ? [...methods, 'megiddo'] : methods),
    algorithm: choice(options, 'algorithm', ['auto', ...algorithms]),
    certificate: flag(options, 'certificate'),
    critical: flag(options, 'critical'),
    requireFull: flag(options, 'requireFull'),
    numeratorOffset: exactOption(options, 'numeratorOffset'),
    denominatorOffset: exactOption(options, 'denominatorOffset'),
  };
}

/** The settings of a task on a graph. `others` are the options that describe its input. */
export function readTaskSettings(
  task: Task,
  options: Options,
  others: readonly string[],
): Settings {
  const {problem, objective} = task;
  const known = [...others, 'algorithm', 'certificate'];
  if (problem !== 'negative-cycle') known.push('critical');
  if (problem === 'assignment') known.push('requireFull');
  if (objective !== 'weight') known.push(...SEARCH_OPTIONS);
  if (objective === 'ratio' && (problem === 'tree' || problem === 'assignment')) {
    known.push(...OFFSET_OPTIONS);
  }

  const offset = OFFSET_OPTIONS.find(name => options[name] !== undefined);
  if (offset && isDirected(task)) {
    const message = `${offset} does not apply to cycles, where it makes the problem NP-hard.`;
    throw new Fault('invalid-option', `${message} Remove it.`);
  }
  refuseUnknown(options, known);
  if (problem === 'tree') return readSettings(options, true, ['prim', 'kruskal']);
  return readSettings(options, false, problem === 'assignment' ? ['hungarian', 'scaling'] : []);
}
