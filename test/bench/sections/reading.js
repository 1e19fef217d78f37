/** What reading a graphology graph costs, beside a bare pass over its edges. */
import {minimumRatioCycle} from 'graphology-fractional';
import {GETTERS, toGraph} from '../graphs.js';
import {instance} from '../instances.js';
import {SPARSE} from '../jobs.js';
import {inProcess} from '../processes.js';
import {picked} from '../settings.js';
import {against, duration, table} from '../tables.js';
import {median, now, time} from '../timing.js';

export function measure(prefix) {
  const graph = toGraph(instance(SPARSE)(), node => `${prefix}${node}`);
  const bare = time(() => {
    let total = 0;
    graph.forEachEdge((_, attributes) => (total += attributes.cost + attributes.time));
    return total;
  });
  // Reading ends where the last edge has been seen, which the filter can tell.
  const last = graph.edges().at(-1);
  const reading = [];
  const whole = time(() => {
    const start = now();
    const filterEdge = edge => (edge === last && reading.push(now() - start), true);
    return minimumRatioCycle(graph, {...GETTERS, filterEdge});
  });
  const read = median(reading);
  return {bare: bare.seconds, read, solve: whole.seconds - read};
}

function* rows() {
  for (const prefix of ['', 'node']) {
    const keys = `\`"${prefix}123"\``;
    if (!picked(keys)) continue;
    const {bare, read, solve} = inProcess(import.meta.url, 'measure', [prefix]);
    yield [keys, duration(bare), duration(read), against(read / bare), duration(solve)];
  }
}

export default () =>
  table(['node keys', 'bare `forEachEdge`', 'reading', 'ratio', 'solving'], rows());
