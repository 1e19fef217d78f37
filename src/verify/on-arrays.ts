/** `verify` for arrays. */
import {INDICES, reporting} from '../errors.js';
import type * as functions from '../indexed/functions.js';
import type {IndexedFunction} from '../indexed/on-arrays.js';
import {inputAndOptions, readArrays} from '../indexed/read-arrays.js';
import type {Task} from '../model/problem.js';
import type {Verdict} from '../model/result-types.js';
import {judge} from './judge.js';

type AnyFunction = (typeof functions)[keyof typeof functions];
type InputOf<F> =
  F extends IndexedFunction<infer Input, infer Options, infer _> ? Input & Options : never;
type OptionsOf<F> = F extends IndexedFunction<infer _, infer Options, infer __> ? Options : never;

/** As `verify` on a graph, for the input and the result of an indexed function. */
export function verify(
  input: InputOf<AnyFunction>,
  result: unknown,
  options?: OptionsOf<AnyFunction>,
): Verdict {
  return reporting('verify', INDICES, () => {
    const reader = {known: (task: Task) => task.onArrays, read: readArrays, isIndexed: true};
    return judge(result, inputAndOptions(input, options), reader);
  });
}
