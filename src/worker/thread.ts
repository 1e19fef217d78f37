/** What runs in the thread. The build bundles this file into one string: see `#thread-source`. */
import {Fault} from '../errors.js';
import {solve} from '../problems/solve.js';
import type {Iteration} from '../types.js';
import type {Reply, Request} from './protocol.js';

interface Port {
  onmessage: ((event: {data: Request}) => void) | null;
  postMessage(reply: Reply): void;
}

export function serve(port: Port): void {
  const report = (step: Iteration): void => port.postMessage({type: 'iteration', ...step});
  port.onmessage = ({data: {instance, goal, reports}}) => {
    try {
      const outcome = solve(instance, {...goal, onIteration: reports ? report : undefined});
      port.postMessage({type: 'outcome', outcome});
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      port.postMessage({type: 'fault', fault: error});
    }
  };
}
