/** What runs in the thread. The build bundles this file into one string: see `#thread-source`. */
import type {Iteration} from '../arguments/settings.js';
import {Fault} from '../errors.js';
import type {Reply, Request} from './protocol.js';
import {SOLVERS} from './solvers.js';

interface Port {
  onmessage: ((event: {data: Request}) => void) | null;
  postMessage(reply: Reply): void;
}

export function serve(port: Port): void {
  const report = (step: Iteration): void => port.postMessage({type: 'iteration', ...step});
  port.onmessage = ({data: {problem, instance, goal, reports}}) => {
    try {
      const outcome = SOLVERS[problem](instance, {
        ...goal,
        onIteration: reports ? report : undefined,
      });
      port.postMessage({type: 'outcome', outcome});
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      port.postMessage({type: 'fault', fault: error});
    }
  };
}
