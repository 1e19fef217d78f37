/** `verify` for graphology graphs. */
import type {AbstractGraph, Attributes} from 'graphology-types';
import {asOptions} from '../arguments/options.js';
import {INDICES, reporting, wording, type Fault} from '../errors.js';
import type * as functions from '../functions.js';
import {checkGraph} from '../graph/check-graph.js';
import type {GraphFunction} from '../graph/on-graph.js';
import {readGraph} from '../graph/read-graph.js';
import type {ForGraph} from '../model/call-types.js';
import type {Verdict} from '../model/result-types.js';
import {judge} from './judge.js';

type OptionsOf<F> = F extends GraphFunction<infer Options, infer _> ? Options : never;

/** The options of any function on graphs. */
type AnyOptions = OptionsOf<(typeof functions)[keyof typeof functions]>;

/** As `verify`, for a front that has its own words for a problem that cannot be read. */
export function verifyInOwnWords(
  graph: AbstractGraph,
  result: unknown,
  options: unknown,
  word: (fault: Fault) => string,
): Verdict {
  return reporting('verify', INDICES, () => {
    checkGraph(graph);
    return judge(
      result,
      [asOptions(options)],
      {
        // The worker's `signal` says nothing about the problem.
        known: task => [...task.onGraphs, 'signal'],
        read: (task, given) => readGraph(graph, task, given),
      },
      word,
    );
  });
}

/**
 * Checks in exact arithmetic that a result with a certificate, live or back from `JSON.parse`, is
 * feasible, adds up and is optimal. `options` are those that it was solved with.
 *
 * @example
 * const graph = new Graph();
 * graph.mergeEdge('a', 'b', {weight: 2});
 * const saved = JSON.stringify(minimumSpanningTree(graph, {certificate: true}));
 * verify(graph, JSON.parse(saved)).valid; // => true
 */
export function verify<N extends Attributes = Attributes, E extends Attributes = Attributes>(
  graph: AbstractGraph<N, E>,
  result: unknown,
  options?: ForGraph<AnyOptions, N, E>,
): Verdict {
  return verifyInOwnWords(graph, result, options, wording);
}
