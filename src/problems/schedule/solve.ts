/** The critical path method: one pass forward for the earliest starts, and one back for the slack, in O(v + e). */
import {Fault} from '../../errors.js';
import {someCycle, sortTopologically} from '../../structures/acyclic.js';
import {directed} from '../../structures/adjacency.js';
import {ints} from '../../structures/allocate.js';
import {timingOf, type ScheduleInstance, type ScheduleOutcome} from './definition.js';

const least = (a: bigint, b: bigint): bigint => (a < b ? a : b);

export function solveSchedule(instance: ScheduleInstance): ScheduleOutcome {
  const {order, sources, targets} = instance;
  const graph = directed(order, sources, targets);
  const {offsets, heads, edges} = graph;
  const sorted = sortTopologically(graph);
  if (!sorted) {
    throw new Fault('cyclic', 'some tasks wait for each other in a cycle.', {
      edges: someCycle(order, sources, targets, edges),
      advice: 'Remove one of its links.',
    });
  }

  const {unit, durations, delay} = timingOf(instance);
  const start = new Array<bigint>(order).fill(0n);
  const finish = start.slice();
  /** The edge that sets a task's start. */
  const via = ints(order).fill(-1);
  let last = -1;
  for (const node of sorted) {
    finish[node] = start[node] + durations[node];
    if (last < 0 || finish[node] >= finish[last]) last = node;
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      const earliest = start[node] + delay(edges[arc]);
      if (earliest < start[heads[arc]]) continue;
      start[heads[arc]] = earliest;
      via[heads[arc]] = edges[arc];
    }
  }

  const end = finish[last] ?? 0n;
  const slack = finish.map(time => end - time);
  const freeSlack = slack.slice();
  for (const node of sorted.reverse()) {
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      const gap = start[heads[arc]] - start[node] - delay(edges[arc]);
      freeSlack[node] = least(freeSlack[node], gap);
      slack[node] = least(slack[node], gap + slack[heads[arc]]);
    }
  }

  const chain: number[] = [];
  for (let node = last; node >= 0; node = sources[via[node]] ?? -1) chain.push(node);
  const nodes = Int32Array.from(chain.reverse());
  return {
    numerator: unit.multiply(end),
    iterations: 1,
    edges: nodes.subarray(1).map(node => via[node]),
    nodes,
    times: {start, finish, slack, freeSlack},
    unit: {numerator: unit.numerator, denominator: unit.denominator},
  };
}
