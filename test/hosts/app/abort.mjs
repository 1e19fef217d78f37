/** Aborts 200 calls at once, and then 200 more once the first of them have their threads. */
import {setImmediate} from 'node:timers/promises';
import Graph from 'graphology';
import {minimumMeanCycle} from 'graphology-fractional/worker';

const graph = new Graph();
graph.mergeEdge('a', 'a');
let threads = 0;
process.on('worker', () => threads++);
process.on('warning', warning => console.log(warning.message));

for (const waits of [false, true]) {
  const controller = new AbortController();
  const calls = Array.from({length: 200}, () =>
    minimumMeanCycle(graph, {signal: controller.signal}),
  );
  if (waits) await null;
  controller.abort();
  const ends = await Promise.allSettled(calls);
  await setImmediate();
  console.log(
    `${ends.filter(end => end.status === 'rejected').length} rejected, ${threads} threads`,
  );
}
