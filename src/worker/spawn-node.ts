import {Worker} from 'node:worker_threads';
import type {Spawn} from './protocol.js';

export const spawn: Spawn = (source, onReply, onCrash) => {
  const script = `${source};thread.serve(require('node:worker_threads').parentPort)`;
  // The caller's flags, such as --input-type, must not change how the script is read.
  const worker = new Worker(script, {eval: true, execArgv: []});
  worker.on('message', onReply).on('error', onCrash);
  return {
    send: request => worker.postMessage(request),
    setBusy: busy => (busy ? worker.ref() : worker.unref()),
    stop: () => void worker.terminate(),
  };
};
