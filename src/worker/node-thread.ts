import type {Worker} from 'node:worker_threads';
import type {Spawn} from './protocol.js';

/** Starts threads with Node's `Worker`, which the caller has got hold of. */
export function spawnWith(NodeWorker: typeof Worker): Spawn {
  return (source, onReply, onCrash) => {
    // NODE_OPTIONS decides whether this is read as a script or as a module, so it must be both.
    const script = `${source};import('node:worker_threads').then(node => thread.serve(node.parentPort))`;
    const worker = new NodeWorker(script, {eval: true, execArgv: []});
    worker.on('message', onReply).on('error', onCrash);
    return {
      send: request => worker.postMessage(request),
      setBusy: busy => (busy ? worker.ref() : worker.unref()),
      stop: () => void worker.terminate(),
    };
  };
}
