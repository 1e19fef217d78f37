/** `--top`, `--trade-off` and `--sensitivity`, each with its JSON and its table. */
import {InvalidArgumentError, Option} from 'commander';
import type {AbstractGraph} from 'graphology-types';
import type {Rational} from '../exact/rational.js';
import {questionsOf, solverNamed, valueOf, type Result} from '../explorer/engine/library.js';
import type {Task} from '../model/problem.js';
import {asks, type Question} from '../questions/offers.js';
import {capitalise} from '../words/text.js';
import type {Words} from '../words/words.js';
import type {Flags} from './flags.js';
import type {Statement} from './statement.js';
import {Failure} from './status.js';
import {edgeNamer, exactly, namesOfTotals, summarise, titleOf} from './summary.js';
import {tabulate} from './table.js';

/** What a subcommand found: the solution to mark, what `--json` prints, and the same for a person. */
export interface Findings {
  best: Result;
  json: unknown;
  lines(): string[];
}

interface Asked {
  graph: AbstractGraph;
  task: Task;
  statement: Statement;
  options: object;
}

function count(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number of at least 1.');
}

const FLAGS: Record<Question, () => Option> = {
  ranked: () => new Option('--top <count>', 'list so many solutions, best first').argParser(count),
  tradeOff: () =>
    new Option('--trade-off', 'list the solutions that trade one total for the other'),
  sensitivity: () => new Option('--sensitivity', "give each chosen edge's range of weights"),
};

export function questionFlags(problems: Words[]): Option[] {
  const options = (Object.keys(FLAGS) as Question[])
    .filter(question => problems.some(({tasks}) => tasks.some(task => asks(question, task))))
    .map(question => FLAGS[question]());
  const names = options.map(option => option.attributeName());
  const picking = problems.flatMap(({flag}) => flag ?? []);
  return options.map((option, i) =>
    option.conflicts([
      ...names.filter(name => name !== names[i]),
      'certificate',
      'critical',
      ...picking,
    ]),
  );
}

function totalsOf(result: Result): string[] {
  const totals = 'totals' in result ? [result.totals.numerator, result.totals.denominator] : [];
  return [...totals, valueOf(result)].map(exactly);
}

function headerOf({task, statement}: Asked): string[] {
  const [above, below] = namesOfTotals(task, statement);
  return task.objective === 'weight' ? [above] : [above, below, 'ratio'];
}

const MOST_CHANGES = 3;

function top(asked: Asked, most: number): Findings | null {
  const {graph, task, options} = asked;
  const results: Result[] = [];
  for (const result of questionsOf(task.name).ranked(graph, options)) {
    if (results.push(result) === most) break;
  }
  const [best] = results;
  if (!best) return null;
  const inBest = new Set(best.edges);
  const changesOf = ({edges}: Result): string => {
    const own = new Set(edges);
    const changes = [
      ...edges.filter(edge => !inBest.has(edge)).map(edge => `+ ${edgeNamer(graph, task)(edge)}`),
      ...best.edges.filter(edge => !own.has(edge)).map(edge => `- ${edgeNamer(graph, task)(edge)}`),
    ];
    const rest = changes.length - 2 * MOST_CHANGES;
    return changes.slice(0, 2 * MOST_CHANGES).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
  };
  const lines = (): string[] => [
    `${capitalise(titleOf(task))}: ${results.length < most ? 'all' : 'the best'} ${results.length}`,
    ...tabulate(
      ['rank', ...headerOf(asked), 'against the best'],
      results.map((result, i) => [String(i + 1), ...totalsOf(result), changesOf(result)]),
    ),
  ];
  return {best, json: results, lines};
}

function curve(asked: Asked): Findings | null {
  const {graph, task, options} = asked;
  if (task.objective !== 'ratio')
    throw new Failure('--trade-off needs --numerator and --denominator.');
  const found = questionsOf(task.name).tradeOff(graph, options);
  if (!found) return null;
  const {points, complete} = found;
  const better = task.sense === 'minimum' ? -1 : 1;
  const best = points.reduce((a, b) => (valueOf(b).compare(valueOf(a)) === better ? b : a));
  const lines = (): string[] => [
    `${capitalise(titleOf(task))}: ${complete ? 'the' : 'some'} ${points.length} corners of the trade-off`,
    ...tabulate(
      [...headerOf(asked), ''],
      points.map(point => [...totalsOf(point), valueOf(point).equals(valueOf(best)) ? 'best' : '']),
    ),
  ];
  return {best, json: found, lines};
}

function ranges({graph, task, statement, options}: Asked): Findings | null {
  const best = questionsOf(task.name).sensitivity(graph, options);
  if (!best) return null;
  const attribute = statement.getEdgeNumerator ?? statement.getEdgeWeight;
  const limit = (value: Rational | null): string => (value ? exactly(value) : 'no limit');
  const rows = best.ranges.map(({edge, lower, upper}) => [
    edgeNamer(graph, task)(edge),
    String((attribute && graph.getEdgeAttribute(edge, attribute)) ?? 1),
    limit(lower),
    limit(upper),
  ]);
  const lines = (): string[] =>
    summarise(
      graph,
      task,
      statement,
      best,
      tabulate(['edge', attribute ?? 'weight', 'stays best from', 'up to'], rows),
    );
  return {best, json: best, lines};
}

/** Answers the question that the flags ask, which is by default the best solution. */
export function find(asked: Asked, flags: Flags): Findings | null {
  if (flags.top) return top(asked, flags.top);
  if (flags.tradeOff) return curve(asked);
  if (flags.sensitivity) return ranges(asked);
  const {graph, task, statement, options} = asked;
  const best = solverNamed(task.name)(graph, options);
  return best && {best, json: best, lines: () => summarise(graph, task, statement, best)};
}
