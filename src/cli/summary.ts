/** A result in a few lines, for a person. */
import type {AbstractGraph} from 'graphology-types';
import type {Rational} from '../exact/rational.js';
import type {Task} from '../input/tasks.js';
import type {Forest, Matching, RatioValue, Subgraph, WeightValue} from '../types.js';
import type {Statement} from './input.js';

export type Result = (RatioValue | WeightValue) & Subgraph & Partial<Forest & Matching>;

const MOST_LISTED = 10;
const LONGEST_NAME = 60;

export function titleOf({problem, objective, sense}: Task): string {
  if (problem === 'densest') return 'densest subgraph';
  if (problem === 'negative-cycle') return 'negative cycle';
  return `${sense} ${objective} ${problem === 'tree' ? 'spanning tree' : problem}`;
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
  if ('weight' in result) return [`Total ${above}: ${exactly(result.weight)}`];
  const units = task.problem === 'densest' ? 'nodes' : 'edges';
  const below = statement.getEdgeDenominator ?? statement.getNodeWeight ?? units;
  const {numerator, denominator} = result.totals;
  return [
    `Ratio: ${exactly(result.ratio)}`,
    `Totals: ${above} ${exactly(numerator)}, ${below} ${exactly(denominator)}`,
  ];
}

function sizeLine({edges, nodes, components = 1, unmatched = [], criticalEdges}: Result): string {
  const parts = [counted(edges.length, 'edge'), counted(nodes.length, 'node')];
  if (components > 1) parts.push(`${components} components`);
  if (unmatched.length > 0) parts.push(`${unmatched.length} unmatched`);
  if (criticalEdges) parts.push(counted(criticalEdges.length, 'critical edge'));
  return `Size: ${parts.join(', ')}`;
}

function memberLines(graph: AbstractGraph, task: Task, {edges, nodes}: Result): string[] {
  const nodeName = (node: string): string => {
    const label: unknown = graph.getNodeAttribute(node, 'label');
    const name = typeof label === 'string' && label !== '' ? label : node;
    return name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name;
  };
  const link = task.problem.endsWith('cycle') ? ' -> ' : ' -- ';
  const edgeName = (edge: string): string => graph.extremities(edge).map(nodeName).join(link);
  const [keys, name] = task.problem === 'densest' ? [nodes, nodeName] : [edges, edgeName];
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
    sizeLine(result),
    ...memberLines(graph, task, result),
    ...(result.certificate ? ['The certificate is printed with --json.'] : []),
  ];
}
