/** Turns an outcome into the result that callers get, under their own names for edges and nodes. */
import type {Labels} from '../errors.js';
import {toRational} from '../exact/rational.js';
import type {Reading} from '../input/instance.js';
import type {Task} from '../input/tasks.js';
import {indicesWhere, mapIndices, marks} from '../structures/arrays.js';
import type {
  Certificate,
  Forest,
  RatioValue,
  ScaledValues,
  Subgraph,
  WeightValue,
} from '../types.js';
import type {Outcome, Proof, Scaled} from './outcome.js';

export function presentValue(
  outcome: Pick<Outcome, 'numerator' | 'denominator' | 'iterations'>,
): RatioValue | WeightValue {
  const {iterations} = outcome;
  const numerator = toRational(outcome.numerator);
  if (!outcome.denominator) return {weight: numerator, value: numerator.valueOf(), iterations};
  const denominator = toRational(outcome.denominator);
  const ratio = numerator.divide(denominator);
  return {ratio, value: ratio.valueOf(), totals: {numerator, denominator}, iterations};
}

function presentScaled<Key>(
  {scale, values}: Scaled,
  label: (index: number) => Key,
): ScaledValues<Key> {
  return {scale: String(scale), values: values.map((value, i) => [label(i), String(value)])};
}

function presentProof<Key>(task: Task, proof: Proof, {edge, node}: Labels<Key>): Certificate<Key> {
  const {problem, objective, sense} = task;
  const certificate: Certificate<Key> = {version: 1, problem, objective, sense};
  if (proof.potentials) certificate.potentials = presentScaled(proof.potentials, node);
  if (proof.denominatorPotentials) {
    certificate.denominatorPotentials = presentScaled(proof.denominatorPotentials, node);
  }
  if (proof.cover) certificate.cover = mapIndices(proof.cover, node);
  if (proof.shares) certificate.shares = presentScaled(proof.shares, edge);
  return certificate;
}

/** Everything but an assignment's pairs, which graphs and arrays spell differently. */
export function present<Key>(
  task: Task,
  outcome: Outcome,
  {instance, labels}: Reading<Key>,
): (RatioValue | WeightValue) & (Subgraph<Key> | Forest<Key>) {
  const {edges, nodes, critical, proof} = outcome;
  return {
    ...presentValue(outcome),
    edges: mapIndices(edges, labels.edge),
    nodes: mapIndices(nodes, labels.node),
    ...(task.problem === 'tree' && {components: instance.order - edges.length}),
    ...(critical && {criticalEdges: mapIndices(critical, labels.edge)}),
    ...(proof && {certificate: presentProof(task, proof, labels)}),
  };
}

export function unmatchedNodes(order: number, {nodes}: Outcome): Int32Array {
  const matched = marks(order, nodes);
  return indicesWhere(order, node => matched[node] === 0);
}
