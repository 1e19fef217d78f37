/** A result in a few lines, for a person. */
import type {AbstractGraph} from 'graphology-types';
import type {Rational} from '../exact/rational.js';
import {labelOf} from '../io/attributes.js';
import type {Task} from '../model/definition.js';
import type {RatioValue, Subgraph, WeightValue} from '../model/result-types.js';
import type {Statement} from './statement.js';
import {ROWS, type Row} from './subcommands.js';

export type Result = (RatioValue | WeightValue) & Subgraph;

const MOST_LISTED = 10;
const LONGEST_NAME = 60;

export function titleOf(task: Task): string {
  const {noun, tasks} = ROWS.find(row => row.tasks.includes(task)) as Row;
  return tasks.length === 1 ? noun : `${task.sense} ${task.objective} ${noun}`;
}

function exactly(value: Rational): string {
  if (value.denominator === 1n) return String(value);
  const rounded = Number(value.valueOf().toPrecision(10));
  if (!Number.isFinite(rounded) || rounded === 0) return String(value);
  return `${value} (${value.equals(rounded) ? '' : 'about '}${rounded})`;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function valueLines(task: Task, statement: Statement, result: Result): string[] {
  const above = statement.getEdgeNumerator ?? statement.getEdgeWeight ?? 'edges';
  if (!('totals' in result)) return [`Total ${above}: ${exactly(result.weight)}`];
  const units = task.problem.dividesByNodes ? 'nodes' : 'edges';
  const below = statement.getEdgeDenominator ?? statement.getNodeWeight ?? units;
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
  for (const field of problem.adds ?? []) {
    const value: unknown = Reflect.get(result, field);
    if (typeof value === 'number' && value > 1) parts.push(`${value} ${field}`);
    if (Array.isArray(value) && typeof value[0] === 'string') {
      parts.push(`${value.length} ${value.length === 1 ? field.replace(/s$/, '') : field}`);
    }
  }
  if (criticalEdges) parts.push(counted(criticalEdges.length, 'critical edge'));
  return `Size: ${parts.join(', ')}`;
}

function memberLines(graph: AbstractGraph, task: Task, {edges, nodes}: Result): string[] {
  const nodeName = (node: string): string => {
    const name = labelOf(graph.getNodeAttributes(node)) ?? node;
    return name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name;
  };
  const link = task.problem.needsDirection ? ' -> ' : ' -- ';
  const edgeName = (edge: string): string => graph.extremities(edge).map(nodeName).join(link);
  const [keys, name] = task.problem.dividesByNodes ? [nodes, nodeName] : [edges, edgeName];
  const lines = keys.slice(0, MOST_LISTED).map(key => `  ${name(key)}`);
  const rest = keys.length - MOST_LISTED;
  return rest > 0 ? [...lines, `  and ${rest} more (--json lists them all)`] : lines;
}

export function summarise(
  graph: AbstractGraph,
  task: Task,
  statement: Statement,
  result: Result,
): string[] {
  const title = titleOf(task);
  const unweighted = statement.getEdgeWeight === null ? ', with every edge counted as 1' : '';
  return [
    title[0].toUpperCase() + title.slice(1) + unweighted,
    ...valueLines(task, statement, result),
    sizeLine(task, result),
    ...memberLines(graph, task, result),
    ...(result.certificate ? ['The certificate is printed with --json.'] : []),
  ];
}
