/** The edges inside strong components, which are the only ones that cycles can use. */
import type {Column} from '../../exact/column.js';
import type {Weights} from '../../exact/weights.js';
import type {Instance} from '../../model/instance.js';
import {inCallerUnits, type Outcome, type Scaled} from '../../model/outcome.js';
import type {Items} from '../../search/oracle.js';
import {byArc, directed, edgesOf} from '../../structures/adjacency.js';
import {ints} from '../../structures/allocate.js';
import {gatherIndices, indicesWhere} from '../../structures/arrays.js';
import {strongComponents} from '../../structures/strong-components.js';
import {CycleOracle} from '../../kernels/shortest-paths/cycle-oracle.js';

function isStrong(component: Int32Array): boolean {
  for (let node = 1; node < component.length; node++)
    if (component[node] !== component[0]) return false;
  return true;
}

export class CyclicPart {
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
    const {length} = arcs;
    let start = 0;
    for (let i = 1; i < length; i++) if (arcs[i] < arcs[start]) start = i;
    const rotated = ints(length);
    for (let i = 0; i < length; i++) rotated[i] = arcs[(start + i) % length];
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
