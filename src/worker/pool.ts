/** A few threads, started on demand and reused. Calls beyond their number wait in turn. */
import {spawn} from '#spawn';
import {source} from '#thread-source';
import {toRational} from '../exact/rational.js';
import type {Listener} from '../model/settings.js';
import type {Reply, Request, Thread} from './protocol.js';

const MOST_THREADS = 4;

export type Answer = Exclude<Reply, {type: 'iteration'}>;

interface Job {
  request: Request;
  signal?: AbortSignal;
  onReply(reply: Reply): void;
  fail(reason: unknown): void;
}

interface Slot {
  thread: Thread;
  job?: Job;
}

const slots = new Set<Slot>();
const waiting = new Set<Job>();
/** The jobs that have not ended, by their signal. A signal gets one listener, however many they are. */
const bySignal = new Map<AbortSignal, Set<Job>>();

function openSlot(): Slot {
  const onCrash = (error: Error): void => {
    slots.delete(slot);
    slot.job?.fail(error);
  };
  const slot: Slot = {thread: spawn(source, reply => slot.job?.onReply(reply), onCrash)};
  slots.add(slot);
  return slot;
}

function startWaiting(): void {
  for (const job of waiting) {
    const idle = [...slots].find(slot => !slot.job);
    if (!idle && slots.size >= MOST_THREADS) return;
    waiting.delete(job);
    try {
      const slot = idle ?? openSlot();
      slot.job = job;
      slot.thread.setBusy(true);
      slot.thread.send(job.request);
    } catch (error) {
      job.fail(error);
    }
  }
}

/** Waits for the caller's code to return, which may yet abort the calls that it has made. */
function startSoon(): void {
  void Promise.resolve().then(startWaiting);
}

function onAbort(this: AbortSignal): void {
  for (const job of bySignal.get(this) ?? []) job.fail(this.reason);
}

function enqueue(job: Job): void {
  const {signal} = job;
  if (signal) {
    bySignal.set(signal, (bySignal.get(signal) ?? new Set<Job>()).add(job));
    signal.addEventListener('abort', onAbort);
  }
  waiting.add(job);
  startSoon();
}

/** A job that has not finished can be stopped only with its thread. */
function release(job: Job, finished: boolean): void {
  const {signal} = job;
  if (signal && bySignal.get(signal)?.delete(job) && bySignal.get(signal)?.size === 0) {
    bySignal.delete(signal);
    signal.removeEventListener('abort', onAbort);
  }
  waiting.delete(job);
  const slot = [...slots].find(other => other.job === job);
  if (slot) {
    slot.job = undefined;
    if (finished) slot.thread.setBusy(false);
    else {
      slot.thread.stop();
      slots.delete(slot);
    }
  }
  startSoon();
}

export function runInThread(
  request: Request,
  onIteration?: Listener,
  signal?: AbortSignal,
): Promise<Answer> {
  return new Promise((resolve, reject) => {
    if (signal?.aborted) throw signal.reason;
    const job: Job = {
      request,
      signal,
      fail(reason) {
        release(job, false);
        reject(reason);
      },
      onReply(reply) {
        if (reply.type !== 'iteration') {
          release(job, true);
          return resolve(reply);
        }
        try {
          onIteration?.({
            iteration: reply.iteration,
            ratio: toRational(reply.ratio),
            value: reply.value,
          });
        } catch (error) {
          job.fail(error);
        }
      },
    };
    enqueue(job);
  });
}
