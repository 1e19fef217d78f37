/** The messages between the calling side and a thread. All are plain data. */
import type {Fault} from '../errors.js';
import type {Fraction} from '../exact/integers.js';
import type {Ends} from '../model/instance.js';
import type {Outcome} from '../model/outcome.js';
import type {Goal} from '../model/settings.js';

export interface Request {
  /** The public function's. */
  name: string;
  instance: Ends;
  goal: Omit<Goal, 'onIteration'>;
  /** Whether to send a message after each subproblem. */
  reports: boolean;
}

export type Reply =
  | {type: 'iteration'; iteration: number; ratio: Fraction; value: number}
  | {type: 'outcome'; outcome: Outcome | null}
  | {type: 'fault'; fault: Fault};

/** A worker as the pool sees it, in a browser or in Node. */
export interface Thread {
  /** Sends a copy: the instance's arrays may serve later calls on the same graph. */
  send(request: Request): void;
  /** Says whether the thread should keep the process alive. */
  setBusy(busy: boolean): void;
  stop(): void;
}

export type Spawn = (
  source: string,
  onReply: (reply: Reply) => void,
  onCrash: (error: Error) => void,
) => Thread;
