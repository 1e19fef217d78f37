/** Checks a result against its certificate, with none of the solvers' code. */
import type {AbstractGraph, Attributes} from 'graphology-types';
import {FractionalError, INDICES, reporting, show} from '../errors.js';
import type {OptionsByKind} from '../graph/options.js';
import {checkGraph, graphFields, readGraph} from '../input/graph.js';
import {indexedFields, mergeInput, readIndexed} from '../input/indexed.js';
import type {Reading} from '../input/instance.js';
import {
  asOptions,
  readTaskSettings,
  refuseUnknown,
  SETTING_NAMES,
  type Options,
} from '../input/options.js';
import {TASKS, type Task} from '../input/tasks.js';
import type {Signatures} from '../indexed/types.js';
import type {Verdict} from '../types.js';
import {verifyAssignment} from './assignment.js';
import {Claim, fieldsOf, listOf, reject, Rejection, type Fields} from './claim.js';
import {verifyCycle, verifyNegativeCycle} from './cycle.js';
import {verifyDensest} from './densest.js';
import {verifyTree} from './tree.js';

const NAME = 'verify';

const CHECKS = {
  tree: verifyTree,
  cycle: verifyCycle,
  'negative-cycle': verifyNegativeCycle,
  assignment: verifyAssignment,
  densest: verifyDensest,
};

/** How to read one kind of input. */
interface Reader {
  fields: (task: Task) => string[];
  read: (task: Task) => Reading<string | number>;
  /** Respells a result with the keys of the reading. */
  respell?: (task: Task, result: Fields) => Fields;
}

function taskOf({version, problem, objective, sense}: Fields): Task {
  if (version !== 1)
    reject(`the certificate has version ${show(version)}, and this release reads version 1`);
  const isStated = (task: Task): boolean =>
    task.problem === problem && task.objective === objective && task.sense === sense;
  return Object.values(TASKS).find(isStated) ?? reject('the certificate names no known problem');
}

function judge(given: unknown, options: Options, reader: Reader): Verdict {
  // A misspelt option is the caller's fault. Options that do not suit the claim may be the claim's.
  refuseUnknown(options, [...Object.values(TASKS).flatMap(reader.fields), ...SETTING_NAMES]);
  try {
    const result = fieldsOf(given, 'the result');
    if (result.certificate === undefined)
      reject('the result has no certificate: solve with certificate: true');
    const certificate = fieldsOf(result.certificate, 'the certificate');
    const task = taskOf(certificate);
    reporting(NAME, INDICES, () => {
      const settings = readTaskSettings(task, options, reader.fields(task));
      const reading = reader.read(task);
      const respelt = reader.respell?.(task, result) ?? result;
      CHECKS[task.problem](new Claim(task, settings, reading, respelt, certificate));
    });
    return {valid: true};
  } catch (error) {
    if (error instanceof Rejection) return {valid: false, reason: error.reason};
    if (!(error instanceof FractionalError)) throw error;
    return {valid: false, reason: error.message.replace(`graphology-fractional/${NAME}: `, '')};
  }
}

/**
 * Checks in exact arithmetic that a result with a certificate, live or back from `JSON.parse`, is
 * feasible, adds up and is optimal. `options` are those that it was solved with.
 */
export function verify<N extends Attributes = Attributes, E extends Attributes = Attributes>(
  graph: AbstractGraph<N, E>,
  result: unknown,
  options?: OptionsByKind<N, E>[keyof OptionsByKind<N, E>],
): Verdict {
  return reporting(NAME, INDICES, () => {
    checkGraph(graph);
    // The worker's `signal` says nothing about the problem.
    const given = {...asOptions(options), signal: undefined};
    return judge(result, given, {
      fields: graphFields,
      read: task => readGraph(NAME, graph, task, given),
    });
  });
}

/** Numbers the columns of an indexed assignment after its rows, as its certificate does. */
function joinSides(result: Fields, rows: number): Fields {
  const row = (index: unknown): unknown =>
    typeof index === 'number' && index < rows ? index : NaN;
  const column = (index: unknown): unknown =>
    typeof index === 'number' && index >= 0 ? rows + index : NaN;
  const join = (name: string): unknown[] => {
    const sides = fieldsOf(result[name], name);
    return [...listOf(sides.rows, name).map(row), ...listOf(sides.columns, name).map(column)];
  };
  const pairs = listOf(result.pairs, 'pairs').map(pair =>
    listOf(pair, 'a pair').map((index, side) => (side === 0 ? row(index) : column(index))),
  );
  return {...result, pairs, nodes: join('nodes'), unmatched: join('unmatched')};
}

/** As `verify` on a graph, for the input and the result of an indexed function. */
export function verifyIndexed(
  input: {[K in keyof Signatures]: Signatures[K][0] & Signatures[K][1]}[keyof Signatures],
  result: unknown,
  options?: Signatures[keyof Signatures][1],
): Verdict {
  return reporting(NAME, INDICES, () => {
    const given = mergeInput(input, options);
    return judge(result, given, {
      fields: indexedFields,
      read: task => readIndexed(NAME, task, given),
      respell: (task, fields) =>
        task.problem === 'assignment' ? joinSides(fields, given.rows as number) : fields,
    });
  });
}
