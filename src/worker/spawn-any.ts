/** `#spawn` for a browser, and for Node under a test runner or bundler that does not say so. */
import {spawnWith} from './node-thread.js';
import type {Spawn} from './protocol.js';

let url: string | undefined;

/** A blob needs no help from a bundler, where a file of its own would. */
const spawnInBrowser: Spawn = (source, onReply, onCrash) => {
  url ??= URL.createObjectURL(new Blob([source, ';thread.serve(self)'], {type: 'text/javascript'}));
  const worker = new Worker(url);
  worker.onmessage = event => onReply(event.data);
  worker.onerror = event => {
    const cause = event.message ?? 'it could not start. Allow "worker-src blob:" on this page.';
    onCrash(new Error(`graphology-fractional/worker: ${cause}`));
  };
  return {
    send: request => worker.postMessage(request),
    setBusy: () => {},
    stop: () => worker.terminate(),
  };
};

export const spawn: Spawn = (...parts) => {
  // An import of Node's module would stop a bundle for browsers from building.
  const node = globalThis.process?.getBuiltinModule?.('node:worker_threads');
  const hasWebWorkers = typeof Worker === 'function' && typeof URL.createObjectURL === 'function';
  if (hasWebWorkers) return spawnInBrowser(...parts);
  if (node) return spawnWith(node.Worker)(...parts);
  throw new Error(
    'graphology-fractional/worker: no threads were found here. Import the same function from ' +
      '"graphology-fractional", or in Node before 20.16 resolve packages with the condition "node".',
  );
};
