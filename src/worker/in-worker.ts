/** Makes a function on graphs of any task, with the solving done in another thread. */
import type {AbstractGraph, Attributes} from 'graphology-types';
import {asOptions, invalidOption} from '../arguments/options.js';
import {Fault, INDICES, reporting} from '../errors.js';
import {finish, prepare} from '../graph/call.js';
import {graphOptions, readGraph} from '../graph/read-graph.js';
import type {Task} from '../model/definition.js';
import type {OptionsArgument, OptionsOf, Signature} from '../model/signature.js';
import {outsideScratch} from '../structures/allocate.js';
import {runInThread} from './pool.js';

interface Abortable {
  /** Stops the work at once, and rejects with the signal's reason. */
  signal?: AbortSignal;
}

type Call<S extends Signature> = <
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>(
  graph: AbstractGraph<N, E>,
  ...options: OptionsArgument<S, OptionsOf<S, N, E> & Abortable>
) => Promise<S['result']>;

export type WorkerFunction<S extends Signature> = Call<S> & {
  /** Resolves to the same result, after setting a boolean on every edge and node. */
  assign: Call<S>;
};

function readSignal(options: unknown): AbortSignal | undefined {
  const signal = asOptions(options).signal as AbortSignal | undefined;
  if (signal === undefined || typeof signal?.aborted === 'boolean') return signal;
  throw invalidOption('signal', signal, 'an AbortSignal');
}

export function inWorker<S extends Signature>(task: Task<S>): WorkerFunction<S> {
  const known = [...graphOptions(task), 'signal'];
  const variant = (assigns: boolean) => async (graph: AbstractGraph, options?: unknown) => {
    const signal = reporting(task.name, INDICES, () => readSignal(options));
    if (signal?.aborted) throw signal.reason;
    const call = outsideScratch(() => prepare(task, graph, options, known, readGraph));
    const {onIteration, ...goal} = call.goal;
    const {instance} = call.reading;
    const request = {problem: task.problem.name, instance, goal, reports: !!onIteration};
    const answer = await runInThread(request, onIteration, signal);
    return finish(call, assigns, () => {
      if (answer.type === 'outcome') return answer.outcome;
      throw new Fault(answer.fault.code, answer.fault.message, answer.fault.evidence);
    });
  };
  return Object.assign(variant(false), {assign: variant(true)}) as unknown as WorkerFunction<S>;
}
