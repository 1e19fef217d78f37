/** One call on 100 edges, and the first call in a new process. */
import * as fractional from 'graphology-fractional';
import * as indexed from 'graphology-fractional/indexed';
import {GETTERS, toGraph} from '../graphs.js';
import {bipartite, instance, sparse} from '../instances.js';
import {inProcess} from '../processes.js';
import {picked} from '../settings.js';
import {duration, table} from '../tables.js';
import {time} from '../timing.js';

const CALLS = ['minimumRatioCycle', 'minimumRatioSpanningTree', 'minimumRatioAssignment'];

export function measure(call) {
  const input = instance(call.endsWith('Assignment') ? bipartite(20, 100) : sparse(25, 100))();
  const graph = toGraph(input, node => `n${node}`);
  const {cold, seconds} = time(() => fractional[call](graph, GETTERS));
  return [seconds, time(() => indexed[call](input)).seconds, cold];
}

function* rows() {
  for (const call of CALLS.filter(picked)) {
    yield [`\`${call}\``, ...inProcess(import.meta.url, 'measure', [call]).map(duration)];
  }
}

export default () => table(['function', 'on a graph', 'indexed', 'first call'], rows());
