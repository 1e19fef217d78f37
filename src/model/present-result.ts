/** Turns a solver's output into the result that callers get, under their names for edges and nodes. */
import {toRational} from '../exact/rational.js';
import {mapIndices} from '../structures/arrays.js';
import type {ScaledValues} from './certificate.js';
import type {Task} from './definition.js';
import type {Reading} from './instance.js';
import type {RatioValue, Subgraph, WeightValue} from './result-types.js';
import type {Outcome, Scaled, Value} from './solver-output.js';

export function presentValue(value: Value): RatioValue | WeightValue {
  const {iterations} = value;
  const numerator = toRational(value.numerator);
  if (!value.denominator) return {weight: numerator, value: numerator.valueOf(), iterations};
  const denominator = toRational(value.denominator);
  const ratio = numerator.divide(denominator);
  return {ratio, value: ratio.valueOf(), totals: {numerator, denominator}, iterations};
}

/** Those of a proof's tables that it has, as a certificate spells them. */
export function presentTables<Key, Name extends string>(
  tables: Partial<Record<Name, Scaled>>,
  label: (index: number) => Key,
): Partial<Record<Name, ScaledValues<Key>>> {
  const presented: Partial<Record<Name, ScaledValues<Key>>> = {};
  for (const name in tables) {
    const table = tables[name];
    if (!table) continue;
    const values = table.values.map((value, i): [Key, string] => [label(i), String(value)]);
    presented[name] = {scale: String(table.scale), values};
  }
  return presented;
}

/** `own` holds the fields that the problem adds. */
export function present<Key>(
  {problem, objective, sense}: Task,
  outcome: Outcome,
  {labels}: Reading<Key>,
  own: object | undefined,
): Subgraph<Key> {
  const {edges, nodes, critical, proof} = outcome;
  const result = presentValue(outcome) as unknown as Subgraph<Key>;
  result.edges = mapIndices(edges, labels.edge);
  result.nodes = mapIndices(nodes, labels.node);
  Object.assign(result, own);
  if (critical) result.criticalEdges = mapIndices(critical, labels.edge);
  if (proof) {
    const fields = problem.certify?.(proof, labels);
    result.certificate = {version: 1, problem: problem.name, objective, sense, ...fields};
  }
  return result;
}
