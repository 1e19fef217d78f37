/** Arborescences of best ratio or weight. */
import {Fault} from '../../errors.js';
import {toColumn} from '../../exact/column.js';
import {selectFrom} from '../../exact/weight-list.js';
import type {Weights} from '../../exact/weights.js';
import type {GraphGoal} from '../../model/definition.js';
import type {Duals} from '../../model/nested-duals.js';
import {denominatorColumn, inCallerUnits, valueOf} from '../../model/solver-output.js';
import {optimizeList} from '../../search/huge-constant.js';
import {checkDenominators, objectiveOf, searchRatio} from '../../search/optimize.js';
import type {Optimum} from '../../search/optimize.js';
import type {Items} from '../../search/oracle.js';
import {byArc, directed, edgesOf, type Adjacency} from '../../structures/adjacency.js';
import {bytes} from '../../structures/allocate.js';
import {ascending, gatherIndices, indicesWhere, marks} from '../../structures/arrays.js';
import {reachable} from '../../structures/reachable.js';
import type {RootedInstance, RootedOutcome} from './definition.js';
import {dualsOf} from './family.js';
import {ArborescenceOracle} from './oracle.js';
import {relaxedRatio} from './relaxation.js';

function notSpanned(nodes: Int32Array, cause: string): Fault {
  return new Fault('infeasible', `no one tree spans the graph: ${cause}.`, {
    nodes: [...nodes],
    advice: 'Add edges, or drop requireFull.',
  });
}

/**
 * The edges that a solution may use, by the node that they enter. With a root, those are all that
 * start where it reaches and do not enter it, so the largest branchings are its arborescences.
 */
function enteringArcs(
  {order, sources, targets, root}: RootedInstance,
  spanned: Uint8Array,
): Adjacency {
  const usable =
    root === undefined
      ? undefined
      : indicesWhere(sources.length, e => spanned[sources[e]] === 1 && targets[e] !== root);
  return directed(order, targets, sources, usable);
}

function edgesIn(
  {entering}: ArborescenceOracle,
  {sources}: RootedInstance,
  arcs: Items,
): Int32Array {
  return ascending(sources.length, edgesOf(entering, arcs));
}

/** For the oracle's last subproblem. */
function certify({entering, family}: ArborescenceOracle, weights: Weights): Duals {
  const scaled = inCallerUnits(dualsOf(family, weights), weights);
  return {...scaled, order: entering.order, parents: family.parents.slice()};
}

function findOptimum(
  instance: RootedInstance,
  oracle: ArborescenceOracle,
  goal: GraphGoal,
): [optimum: Optimum | null, denominatorDuals?: Duals] {
  const {entering} = oracle;
  const {order, numerators} = instance;
  if (goal.objective === 'weight') {
    const list = entering.sources ? numerators : selectFrom(numerators, entering.edges);
    return [optimizeList(list, order, oracle, goal)];
  }
  if (entering.heads.length === 0) return [null];

  const c = byArc(entering, toColumn(numerators));
  const objective = objectiveOf(c, byArc(entering, denominatorColumn(instance)), goal);
  const least = objective.d.isPlainlyPositive()
    ? null
    : checkDenominators(objective, oracle, arcs => ({edges: [...edgesIn(oracle, instance, arcs)]}));
  const denominatorDuals = least && goal.settings.certificate ? certify(oracle, least) : undefined;
  const level = relaxedRatio(objective, entering, goal);
  return [searchRatio(objective, oracle, goal, level), denominatorDuals];
}

export function solveArborescence(instance: RootedInstance, goal: GraphGoal): RootedOutcome | null {
  const {order, sources, targets, root} = instance;
  const {requireFull, certificate} = goal.settings;
  const spanned =
    root === undefined
      ? bytes(order).fill(1)
      : reachable(directed(order, sources, targets), [root]);
  const unreached = indicesWhere(order, node => spanned[node] === 0);
  if (requireFull && unreached.length > 0) {
    throw notSpanned(unreached, `the root does not reach ${unreached.length} of its nodes`);
  }

  const oracle = new ArborescenceOracle(enteringArcs(instance, spanned));
  const [optimum, denominatorDuals] = findOptimum(instance, oracle, goal);
  const edges = edgesIn(oracle, instance, optimum?.items ?? new Int32Array(0));
  const entered = marks(order, gatherIndices(targets, edges));
  const roots = indicesWhere(order, node => spanned[node] > entered[node]);
  if (requireFull && roots.length > 1) {
    throw notSpanned(roots, `it takes ${roots.length} roots to reach every node`);
  }
  return (
    optimum && {
      ...valueOf(optimum),
      edges,
      nodes: indicesWhere(order, node => spanned[node] === 1),
      roots,
      unreached,
      proof: certificate ? {duals: certify(oracle, optimum.weights), denominatorDuals} : undefined,
    }
  );
}
