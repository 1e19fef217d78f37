/** Checks a result against its certificate, with none of the solvers' code. */
import type {AbstractGraph, Attributes} from 'graphology-types';
import {asOptions, normalise, type Options} from '../arguments/options.js';
import {Claim, fieldsOf, reject, Rejection, type Checker, type Fields} from '../checking/claim.js';
import {Fault, INDICES, reporting, show, wording} from '../errors.js';
import {checkGraph} from '../graph/check-graph.js';
import {graphOptions, readGraph} from '../graph/read-graph.js';
import {arrayOptions, inputAndOptions, readArrays} from '../indexed/read-arrays.js';
import {readGoal, readOptions, type Task} from '../model/definition.js';
import type {Reading} from '../model/instance.js';
import type {Verdict} from '../model/result-types.js';
import type {OptionsOf, Signature} from '../model/signature.js';
import {withScratch} from '../structures/allocate.js';
import {checkers, type AnySignature} from './checkers.js';

const NAME = 'verify';

/** How to read one kind of input. */
interface Reader {
  known: (task: Task) => string[];
  read: (task: Task, options: Options) => Reading<string | number>;
  isIndexed?: boolean;
}

/** The task that a certificate names, and its checker. */
export function claimedTask(certificate: Fields): [Task, Checker] | undefined {
  const {problem, objective, sense} = certificate;
  const isStated = (task: Task): boolean =>
    task.problem.name === problem && task.objective === objective && task.sense === sense;
  for (const checker of checkers()) {
    const task = checker.tasks.find(isStated);
    if (task) return [task, checker];
  }
  return undefined;
}

function check(given: unknown, sources: Options[], reader: Reader): void {
  const result = fieldsOf(given, 'the result');
  if (result.certificate === undefined) {
    const advice = 'Solve with certificate: true.';
    throw new Fault('invalid-option', 'the result has no certificate.', {
      advice,
      remedies: ['certificate'],
    });
  }
  const certificate = fieldsOf(result.certificate, 'the certificate');
  if (certificate.version !== 1) {
    reject(
      `the certificate has version ${show(certificate.version)}, and this release reads version 1`,
    );
  }
  const [task, checker] =
    claimedTask(certificate) ?? reject('the certificate names no known problem');
  const options = readOptions(task, sources, reader.known(task));
  const {settings} = readGoal(task, options);
  const reading = reader.read(task, options);
  const respelt = (reader.isIndexed && checker.respell?.(result, reading)) || result;
  checker.check(new Claim(task, settings, reading, respelt, certificate));
}

/** A fault is a reason here. An error is not: only the caller's getters throw those. */
function judge(result: unknown, options: Options[], reader: Reader, word = wording): Verdict {
  // A misspelt option is the caller's fault. Options that do not suit the claim may be the claim's.
  normalise(
    options,
    checkers().flatMap(({tasks}) => tasks.flatMap(reader.known)),
  );
  try {
    withScratch(() => check(result, options, reader));
    return {valid: true};
  } catch (error) {
    if (error instanceof Rejection) return {valid: false, reason: error.reason};
    if (error instanceof Fault) return {valid: false, reason: word(error)};
    throw error;
  }
}

/** As `verify`, for a front that has its own words for a problem that cannot be read. */
export function verifyInOwnWords(
  graph: AbstractGraph,
  result: unknown,
  options: unknown,
  word: (fault: Fault) => string,
): Verdict {
  return reporting(NAME, INDICES, () => {
    checkGraph(graph);
    return judge(
      result,
      [asOptions(options)],
      {
        // The worker's `signal` says nothing about the problem.
        known: task => [...graphOptions(task), 'signal'],
        read: (task, given) => readGraph(graph, task, given),
      },
      word,
    );
  });
}

type AnyOptions<S, N, E> = S extends Signature ? OptionsOf<S, N, E> : never;
type AnyInput<S> = S extends Signature ? S['input'] & S['settings'] : never;

/**
 * Checks in exact arithmetic that a result with a certificate, live or back from `JSON.parse`, is
 * feasible, adds up and is optimal. `options` are those that it was solved with.
 */
export function verify<N extends Attributes = Attributes, E extends Attributes = Attributes>(
  graph: AbstractGraph<N, E>,
  result: unknown,
  options?: AnyOptions<AnySignature, N, E>,
): Verdict {
  return verifyInOwnWords(graph, result, options, wording);
}

/** As `verify` on a graph, for the input and the result of an indexed function. */
export function verifyIndexed(
  input: AnyInput<AnySignature>,
  result: unknown,
  options?: AnySignature['settings'],
): Verdict {
  return reporting(NAME, INDICES, () => {
    const reader = {known: arrayOptions, read: readArrays, isIndexed: true};
    return judge(result, inputAndOptions(input, options), reader);
  });
}
