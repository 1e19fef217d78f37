/** Cycles of best ratio or mean, and negative cycles. */
import {toColumn, type Column} from '../../exact/column.js';
import {ones} from '../../exact/weight-list.js';
import {Weights} from '../../exact/weights.js';
import type {GraphGoal} from '../../model/definition.js';
import type {Instance} from '../../model/instance.js';
import {denominatorColumn, inCallerUnits, valueOf} from '../../model/solver-output.js';
import type {Outcome, Scaled} from '../../model/solver-output.js';
import {
  nonPositiveDenominator,
  objectiveOf,
  searchRatio,
  optimizeWeight,
} from '../../search/optimize.js';
import type {Optimum} from '../../search/optimize.js';
import {cheapest, type Items} from '../../search/oracle.js';
import {byArc, directed, edgesOf} from '../../structures/adjacency.js';
import {concat, gatherIndices, indicesWhere} from '../../structures/arrays.js';
import {edgesOnCycles, strongComponents} from '../../structures/strong-components.js';
import type {Proof} from './definition.js';
import {CycleOracle} from './oracle.js';
import {withShortlist} from './shortlist.js';

function isStrong(component: Int32Array): boolean {
  for (let node = 1; node < component.length; node++)
    if (component[node] !== component[0]) return false;
  return true;
}

/** The edges inside strong components, which are the only ones that cycles can use. */
class CyclicPart {
  readonly oracle: CycleOracle;
  /** Each node's strong component, unless there is only one. */
  private readonly component: Int32Array | undefined;

  constructor(private readonly instance: Instance) {
    const {order, sources, targets} = instance;
    let graph = directed(order, sources, targets);
    const component = strongComponents(graph);
    if (!isStrong(component)) {
      this.component = component;
      const inside = indicesWhere(
        sources.length,
        e => component[sources[e]] === component[targets[e]],
      );
      graph = directed(order, sources, targets, inside);
    }
    this.oracle = new CycleOracle(graph);
  }

  select(column: Column): Column {
    return byArc(this.oracle.graph, column);
  }

  /** A cycle's edges and nodes, starting from its first node in the graph's order. */
  describe(arcs: Items): Pick<Outcome, 'edges' | 'nodes'> {
    const {graph, tails} = this.oracle;
    let start = 0;
    for (let i = 1; i < arcs.length; i++) if (arcs[i] < arcs[start]) start = i;
    const rotated = concat(arcs.subarray(start), arcs.subarray(0, start));
    return {edges: edgesOf(graph, rotated), nodes: gatherIndices(tails, rotated)};
  }

  /**
   * Makes potentials feasible on the edges between components too. Those edges lead to lower
   * labels, so it is enough to lift each component by a large multiple of its label.
   */
  extend(potentials: bigint[], weights: Weights): Scaled {
    const {component} = this;
    if (!component) return inCallerUnits(potentials, weights);
    const {order, sources, targets} = this.instance;
    let lift = 0n;
    for (let edge = 0; edge < sources.length; edge++) {
      if (component[sources[edge]] === component[targets[edge]]) continue;
      const lack = potentials[targets[edge]] - potentials[sources[edge]] - weights.integer(edge);
      if (lack > lift) lift = lack;
    }
    const lifted = potentials.map(
      (value, node) => value + lift * BigInt(component[node] - order - 1),
    );
    return inCallerUnits(lifted, weights);
  }
}

/**
 * Throws unless every cycle has dx > 0. Under the integer weights (v + 1)·d − 1, a cycle is negative
 * just when its dx ≤ 0. Potentials that rule such cycles out make every reduced d positive.
 */
function checkCycleDenominators(part: CyclicPart, d: Column, certify: boolean): Scaled | undefined {
  const unit = toColumn(ones(d.values.length));
  const factor = BigInt(part.oracle.graph.order + 1);
  const weights = new Weights(part.select(d), part.select(unit), factor, 1n);
  const cycle = cheapest(part.oracle, weights);
  if (cycle) {
    const {edges, nodes} = part.describe(cycle);
    throw nonPositiveDenominator(d.unit.multiply(d.sum(edges)), {
      edges: [...edges],
      nodes: [...nodes],
    });
  }
  if (!certify) return undefined;
  return part.extend(part.oracle.duals(weights).potentials(), new Weights(d, unit, factor, 1n));
}

function outcomeOf(part: CyclicPart, optimum: Optimum): Outcome {
  return {...valueOf(optimum), ...part.describe(optimum.items)};
}

export function solveCycle(instance: Instance, goal: GraphGoal): Outcome | null {
  const {certificate, critical} = goal.settings;
  const part = new CyclicPart(instance);
  const {graph, tails} = part.oracle;
  const c = toColumn(instance.numerators);
  const d = denominatorColumn(instance);
  const proof: Proof = {};
  if (tails.length === 0) return null;
  if (d.range.lowest <= 0)
    proof.denominatorPotentials = checkCycleDenominators(part, d, certificate);

  const optimum = searchRatio(
    objectiveOf(part.select(c), part.select(d), goal),
    withShortlist(part.oracle),
    goal,
  );
  if (optimum === null) return null;
  const outcome = outcomeOf(part, optimum);
  if (!certificate && !critical) return outcome;

  const {weights} = optimum;
  const duals = part.oracle.duals(weights);
  if (critical) {
    const arcs = edgesOnCycles(graph.order, tails, graph.heads, duals.tightArcs());
    outcome.critical = edgesOf(graph, arcs).sort();
  }
  if (certificate) {
    proof.potentials = part.extend(duals.potentials(), new Weights(c, d, weights.a, weights.b));
    outcome.proof = proof;
  }
  return outcome;
}

export function solveNegativeCycle(instance: Instance, goal: GraphGoal): Outcome | null {
  const part = new CyclicPart(instance);
  const optimum = optimizeWeight(part.select(toColumn(instance.numerators)), part.oracle, goal);
  // A negative cycle is its own proof.
  return (
    optimum && {...outcomeOf(part, optimum), proof: goal.settings.certificate ? {} : undefined}
  );
}
