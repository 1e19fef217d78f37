/** The options that say how to solve rather than what to read. */
import type {Fraction} from '../exact/integers.js';
import type {Rational} from '../exact/rational.js';
import {callback, choice, exactOption, flag, type Options} from './options.js';

export type Sense = 'minimum' | 'maximum';
export type Method = 'dinkelbach' | 'bisection' | 'megiddo';

/** The best solution so far, after a subproblem. */
export interface Iteration {
  iteration: number;
  ratio: Rational;
  value: number;
}

export type Listener = (step: Iteration) => void;

/** Plain data, so that a worker can receive it. */
export interface Settings {
  method: Method;
  algorithm: string;
  certificate: boolean;
  critical: boolean;
  requireFull: boolean;
  numeratorOffset: Fraction;
  denominatorOffset: Fraction;
}

export const SEARCH_OPTIONS = ['method', 'onIteration'];
export const OFFSET_OPTIONS = ['numeratorOffset', 'denominatorOffset'];

const METHODS: Method[] = ['dinkelbach', 'bisection'];
const SORTING_METHODS: Method[] = ['dinkelbach', 'bisection', 'megiddo'];
const AUTO = ['auto'];

/** `sorts` says that the linear problem is solved by a sort, which Megiddo's method needs. */
export function methodsFor(sorts = false): readonly Method[] {
  return sorts ? SORTING_METHODS : METHODS;
}

/** The first of the `algorithms` is the default. */
export function readSettings(
  options: Options,
  sorts?: boolean,
  algorithms: readonly string[] = AUTO,
): Settings {
  callback(options, 'onIteration');
  return {
    method: choice(options, 'method', methodsFor(sorts)),
    algorithm: choice(options, 'algorithm', algorithms),
    certificate: flag(options, 'certificate'),
    critical: flag(options, 'critical'),
    requireFull: flag(options, 'requireFull'),
    numeratorOffset: exactOption(options, 'numeratorOffset'),
    denominatorOffset: exactOption(options, 'denominatorOffset'),
  };
}

/** The numerator that leaves an edge or an item out. */
export function forbiddenValue(sense: Sense): number {
  return sense === 'minimum' ? Infinity : -Infinity;
}
