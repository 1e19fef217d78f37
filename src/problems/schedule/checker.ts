/** Each time follows from those of a task's neighbours, and without a cycle only the true times agree in that way. */
import {fieldsOf, listOf, numberOf, reject, type Claim} from '../../checking/claim.js';
import {identity} from '../../structures/arrays.js';
import {edgesOnCycles} from '../../structures/strong-components.js';
import {
  TIMES,
  timingOf,
  type ScheduleInstance,
  type ScheduleOutcome,
  type Timing,
} from './definition.js';

type Times = ScheduleOutcome['times'];

/** Every true time is a multiple of the unit. */
function statedTimes(claim: Claim<ScheduleInstance>, {unit}: Timing): Times {
  const tasks = Array.from(listOf(claim.result.tasks, 'tasks'), task => fieldsOf(task, 'a task'));
  const nodes = claim.resolve(
    'node',
    tasks.map(({node}) => node),
    'tasks',
  );
  if (nodes.length !== claim.graph.order || nodes.some((node, i) => node !== i))
    reject('tasks are not all the nodes in their order');
  const inUnits = (name: string): bigint[] =>
    tasks.map((task, node) => {
      const {numerator, denominator} = numberOf(task[name], `a task's ${name}`);
      const [above, below] = [numerator * unit.denominator, denominator * unit.numerator];
      return above % below === 0n
        ? above / below
        : reject(`the ${name} of ${claim.name('node', node)} is wrong`);
    });
  return Object.fromEntries(TIMES.map(name => [name, inUnits(name)])) as Times;
}

function checkChain(
  claim: Claim<ScheduleInstance>,
  {start, finish}: Times,
  {delay}: Timing,
  end: bigint,
): void {
  const {edges, nodes} = claim;
  const {order, sources, targets} = claim.graph;
  if (order === 0) return;
  if (nodes.length !== edges.length + 1) reject('a chain needs one more node than edges');
  edges.forEach((edge, i) => {
    const [before, after] = [nodes[i], nodes[i + 1]];
    if (
      sources[edge] !== before ||
      targets[edge] !== after ||
      start[before] + delay(edge) !== start[after]
    )
      reject(`${claim.name('edge', edge)} does not set the start of the chain's next task`);
  });
  if (start[nodes[0]] !== 0n || finish[nodes[edges.length]] !== end)
    reject('the chain does not last from the start to the end');
}

export function checkSchedule(claim: Claim<ScheduleInstance>): void {
  const {order, size, sources, targets} = claim.graph;
  const cyclic = edgesOnCycles(order, sources, targets, identity(size));
  if (cyclic.length > 0) reject(`${claim.name('edge', cyclic[0])} lies on a cycle`);
  const timing = timingOf(claim.graph);
  const stated = statedTimes(claim, timing);
  const end = stated.finish.reduce((latest, time) => (time > latest ? time : latest), 0n);
  const due: Times = {
    start: stated.start.map(() => 0n),
    finish: stated.start.map((time, node) => time + timing.durations[node]),
    slack: stated.finish.map(time => end - time),
    freeSlack: stated.finish.map(time => end - time),
  };
  sources.forEach((source, edge) => {
    const target = targets[edge];
    const earliest = stated.start[source] + timing.delay(edge);
    const gap = stated.start[target] - earliest;
    if (earliest > due.start[target]) due.start[target] = earliest;
    if (gap < due.freeSlack[source]) due.freeSlack[source] = gap;
    if (gap + stated.slack[target] < due.slack[source])
      due.slack[source] = gap + stated.slack[target];
  });
  for (const name of TIMES) {
    const node = due[name].findIndex((time, at) => time !== stated[name][at]);
    if (node >= 0) reject(`the ${name} of ${claim.name('node', node)} is wrong`);
  }
  checkChain(claim, stated, timing, end);
  claim.checkTotals(timing.unit.multiply(end));
}
