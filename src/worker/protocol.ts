/** The messages between the calling side and a thread. All are plain data. */
import type {Fault} from '../errors.js';
import type {Fraction} from '../exact/integers.js';
import type {Instance} from '../input/instance.js';
import type {GraphGoal, Outcome} from '../problems/outcome.js';

export interface Request {
  instance: Instance;
  goal: Omit<GraphGoal, 'onIteration'>;
  /** Whether to send a message after each subproblem. */
  reports: boolean;
}

export type Reply =
  | {type: 'iteration'; iteration: number; ratio: Fraction; value: number}
  | {type: 'outcome'; outcome: Outcome | null}
  | {type: 'fault'; fault: Fault};

/** A worker as the pool sees it, in a browser or in Node. */
export interface Thread {
  send(request: Request, transfer: ArrayBuffer[]): void;
  /** Says whether the thread should keep the process alive. */
  setBusy(busy: boolean): void;
  stop(): void;
}

export type Spawn = (
  source: string,
  onReply: (reply: Reply) => void,
  onCrash: (error: Error) => void,
) => Thread;
