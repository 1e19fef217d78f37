/** `#spawn` where the resolver knows that the host is Node. */
import {Worker} from 'node:worker_threads';
import {spawnWith} from './node-thread.js';

export const spawn = /* @__PURE__ */ spawnWith(Worker);
