import fc from 'fast-check';
import {expect, test} from 'vitest';
import {criticalPath, Rational, verify} from '../../../src/indexed/index.js';
import {check, listOf, shapes, signed, SPELLINGS} from '../../support/arbitraries.js';
import {cycles, range} from '../../support/enumerate.js';
import {caught, saved} from '../../support/expectations.js';

const projects = positive =>
  shapes.chain(({order, sources, targets}) => {
    const forward = range(sources.length).filter(edge => sources[edge] < targets[edge]);
    return fc.record({
      order: fc.constant(order),
      sources: fc.constant(forward.map(edge => targets[edge])),
      targets: fc.constant(forward.map(edge => sources[edge])),
      durations: listOf(fc.oneof(positive, positive, fc.constant(0)), order),
      lags: listOf(signed(positive, 3), forward.length),
      links: listOf(fc.constantFrom('FS', 'FS', 'SS', 'FF', 'SF'), forward.length),
    });
  });

/** Pushes tasks later until every link holds. `floors` are the earliest that each may start. */
function settle({sources, targets, durations, lags, links}, floors) {
  const starts = [...floors];
  const at = (node, end) => (end === 'F' ? starts[node].add(durations[node]) : starts[node]);
  for (let round = 0; round < starts.length; round++) {
    links.forEach(([before, after], edge) => {
      const lack = at(sources[edge], before).add(lags[edge]).subtract(at(targets[edge], after));
      if (lack.compare(0) > 0) starts[targets[edge]] = starts[targets[edge]].add(lack);
    });
  }
  return {starts, end: starts.map((_, node) => at(node, 'F')).sort((a, b) => b.compare(a))[0]};
}

test.each(Object.entries(SPELLINGS))(
  'with %s, a task may slip by its slack, and by no more',
  (_, positive) => {
    check(projects(positive), input => {
      const result = criticalPath(input, {certificate: true});
      const {starts, end} = settle(
        input,
        range(input.order).map(() => new Rational(0n)),
      );
      expect([result.weight, result.tasks.map(task => task.start)]).toEqual([end, starts]);
      for (const {node, slack, freeSlack} of result.tasks) {
        const slipped = delay => settle(input, starts.with(node, starts[node].add(delay)));
        const disturbs = delay => {
          const after = slipped(delay);
          return (
            !after.end.equals(end) ||
            after.starts.some((time, other) => other !== node && !time.equals(starts[other]))
          );
        };
        expect([slipped(slack).end, slipped(slack.add(1)).end]).toEqual([end, end.add(1)]);
        expect([disturbs(freeSlack), disturbs(freeSlack.add('1e-900'))]).toEqual([false, true]);
      }
      expect(verify(input, saved(result))).toEqual({valid: true});
      for (const name of ['start', 'finish', 'slack', 'freeSlack']) {
        const tasks = result.tasks.with(0, {
          ...result.tasks[0],
          [name]: result.tasks[0][name].add(1),
        });
        expect(verify(input, {...result, tasks}).reason).toMatch(/is wrong/);
      }
    });
  },
);

test('a cycle of tasks is shown', () => {
  check(
    shapes.filter(shape => cycles(shape).length > 0),
    shape => {
      const {edges} = caught('cyclic', () => criticalPath({...shape, durations: null}));
      expect(cycles(shape).map(cycle => cycle.toSorted())).toContainEqual(edges.toSorted());
    },
  );
});

test('a chain of a million tasks works', () => {
  const order = 1e6;
  const sources = Int32Array.from({length: order - 1}, (_, node) => node);
  const durations = new Float64Array(order).fill(0.1);
  const {value, nodes} = criticalPath({
    order,
    sources,
    targets: sources.map(node => node + 1),
    durations,
  });
  expect([value, nodes.length]).toEqual([1e5, order]);
});
