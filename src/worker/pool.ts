/** A few threads, started on demand and reused. Calls beyond their number wait in turn. */
import {spawn} from '#spawn';
import {source} from '#thread-source';
import {toRational} from '../exact/rational.js';
import type {Listener} from '../arguments/settings.js';
import type {Reply, Request, Thread} from './protocol.js';

const MOST_THREADS = 4;

export type Answer = Exclude<Reply, {type: 'iteration'}>;

interface Job {
  request: Request;
  onReply(reply: Reply): void;
  fail(reason: unknown): void;
}

interface Slot {
  thread: Thread;
  job?: Job;
}

const slots = new Set<Slot>();
const waiting = new Set<Job>();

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

/** A job that has not finished can be stopped only with its thread. */
function release(job: Job, finished: boolean): void {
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
  startWaiting();
}

export function runInThread(
  request: Request,
  onIteration?: Listener,
  signal?: AbortSignal,
): Promise<Answer> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = (): void => job.fail(signal?.reason);
    const end = (finished: boolean): void => {
      signal?.removeEventListener('abort', abort);
      release(job, finished);
    };
    const job: Job = {
      request,
      fail(reason) {
        end(false);
        reject(reason);
      },
      onReply(reply) {
        if (reply.type !== 'iteration') {
          end(true);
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
    signal?.addEventListener('abort', abort);
    waiting.add(job);
    startWaiting();
  });
}
