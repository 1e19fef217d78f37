import type {Spawn} from './protocol.js';

let url: string | undefined;

/** A blob needs no help from a bundler, where a file of its own would. */
export const spawn: Spawn = (source, onReply, onCrash) => {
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
