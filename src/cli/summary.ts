/** A result in a few lines, for a person. */
import type {AbstractGraph} from 'graphology-types';
import type {Rational} from '../exact/rational.js';
import {valueOf, type Result} from '../explorer/engine/library.js';
import {labelOf} from '../io/attributes.js';
import type {Task} from '../model/problem.js';
import type {ScheduledTask} from '../shared-exports.js';
import {wordsFor} from '../problems/table.js';
import {followsDirections} from '../words/options.js';
import {spell} from '../words/text.js';
import type {Statement} from './statement.js';
import {tabulate} from './table.js';

const MOST_LISTED = 10;
const LONGEST_NAME = 60;

export function titleOf(task: Task): string {
  const {noun, tasks, weight = 'weight'} = wordsFor(task);
  const objective = task.objective === 'weight' ? weight : task.objective;
  return tasks.length === 1 ? noun : `${task.sense} ${objective} ${noun}`;
}

export function exactly(value: Rational): string {
  if (value.denominator === 1n) return String(value);
  const rounded = Number(value.valueOf().toPrecision(10));
  if (!Number.isFinite(rounded) || rounded === 0) return String(value);
  return `${value} (${value.equals(rounded) ? '' : 'about '}${rounded})`;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function namesOfTotals(task: Task, statement: Statement): [above: string, below: string] {
  const units = wordsFor(task).isOfNodes ? 'nodes' : 'edges';
  return [
    statement.getEdgeNumerator ??
      statement.getEdgeWeight ??
      (statement.getEdgeWeight === null ? 'edges' : (statement.getEdgeCapacity ?? 'edges')),
    statement.getEdgeDenominator ?? statement.getNodeWeight ?? units,
  ];
}

function valueLines(task: Task, statement: Statement, result: Result): string[] {
  const [above, below] = namesOfTotals(task, statement);
  if (wordsFor(task).measure === 'amount') return [];
  if (result.tasks) return [`Duration: ${exactly(valueOf(result))}`];
  if ('product' in result) return [`Product of the rates: ${exactly(result.product)}`];
  if (!('totals' in result)) return [`Total ${above}: ${exactly(result.weight)}`];
  const {numerator, denominator} = result.totals;
  return [
    `Ratio: ${exactly(result.ratio)}`,
    `Totals: ${above} ${exactly(numerator)}, ${below} ${exactly(denominator)}`,
  ];
}

/** Of the fields that a problem adds, a count shows if it is above 1, and a list of nodes if any are in it. */
function sizeLine({problem}: Task, result: Result): string {
  const {edges, nodes, criticalEdges} = result;
  const parts = [counted(edges.length, 'edge'), counted(nodes.length, 'node')];
  for (const [field, kind] of Object.entries(problem.adds ?? {})) {
    const value = Reflect.get(result, field);
    if (kind === 'count' && value > 1) parts.push(`${value} ${field}`);
    if (kind === 'nodes' && value.length > 0) {
      parts.push(`${value.length} ${value.length === 1 ? field.replace(/s$/, '') : field}`);
    }
  }
  if (criticalEdges) parts.push(counted(criticalEdges.length, 'critical edge'));
  return `Size: ${parts.join(', ')}`;
}

export function nodeNamer(graph: AbstractGraph): (node: string) => string {
  return node => {
    const name = labelOf(graph.getNodeAttributes(node)) ?? node;
    return name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name;
  };
}

export function edgeNamer(graph: AbstractGraph, task: Task): (edge: string) => string {
  const link = (edge: string): string =>
    followsDirections(task) && graph.isDirected(edge) ? ' -> ' : ' -- ';
  return edge => graph.extremities(edge).map(nodeNamer(graph)).join(link(edge));
}

/** Every task is listed, since each is somebody's work. */
function taskLines(graph: AbstractGraph, tasks: ScheduledTask[]): string[] {
  const rows = tasks.map(({node, start, finish, slack, freeSlack}) => {
    const name = nodeNamer(graph)(node);
    const times = [start, finish, slack, freeSlack].map(spell);
    return [name === node ? name : `${node} ${name}`, ...times, slack.equals(0n) ? 'critical' : ''];
  });
  return tabulate(['task', 'start', 'finish', 'slack', 'free slack', ''], rows, Infinity);
}

function memberLines(
  graph: AbstractGraph,
  task: Task,
  {edges, nodes, flows, tasks}: Result,
): string[] {
  if (tasks) return taskLines(graph, tasks);
  const [keys, name] = wordsFor(task).isOfNodes
    ? [nodes, nodeNamer(graph)]
    : [edges, edgeNamer(graph, task)];
  const lines = keys
    .slice(0, MOST_LISTED)
    .map((key, i) => `  ${name(key)}${flows ? `: ${exactly(flows[i])}` : ''}`);
  const rest = keys.length - MOST_LISTED;
  return rest > 0 ? [...lines, `  and ${rest} more (--json lists them all)`] : lines;
}

export function summarise(
  graph: AbstractGraph,
  task: Task,
  statement: Statement,
  result: Result,
  members = memberLines(graph, task, result),
): string[] {
  const title = titleOf(task);
  const unweighted = statement.getEdgeWeight === null ? ', with every edge counted as 1' : '';
  return [
    title[0].toUpperCase() + title.slice(1) + unweighted,
    ...(result.amount ? [`Amount: ${exactly(result.amount)}`] : []),
    ...valueLines(task, statement, result),
    sizeLine(task, result),
    ...members,
    ...(result.certificate ? ['The certificate is printed with --json.'] : []),
  ];
}
