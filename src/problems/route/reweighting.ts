/**
 * The lightest path where weights may be negative (Johnson, 1977). Bellman–Ford finds a negative cycle, or
 * else potentials under which no weight is negative. One more node leads to all the starts, and all the
 * ends lead to another, so that the potentials change every path alike.
 */
import {Fault} from '../../errors.js';
import {toColumn} from '../../exact/column.js';
import {columnOf} from '../../exact/from-integers.js';
import {joinLists} from '../../exact/join-lists.js';
import {selectFrom} from '../../exact/weight-list.js';
import {Weights} from '../../exact/weights.js';
import {CycleOracle} from '../../kernels/shortest-paths/cycle-oracle.js';
import {cheapest} from '../../search/oracle.js';
import {byArc, directed} from '../../structures/adjacency.js';
import {doubles} from '../../structures/allocate.js';
import {concat, mapIndices} from '../../structures/arrays.js';
import {waysBetween, type RouteInstance} from './definition.js';
import {lightest, type Path} from './lightest.js';

export function lightestReweighted(instance: RouteInstance): [Path, Weights] | null {
  const {order, numerators, from, to} = instance;
  const ways = waysBetween(instance);
  const [source, sink] = [order, order + 1];
  const tails = concat(
    ways.tails,
    from.map(() => source),
    to,
  );
  const heads = concat(
    ways.heads,
    from,
    to.map(() => sink),
  );
  const graph = directed(order + 2, tails, heads);
  const own = {...selectFrom(numerators, ways.edges), survey: undefined};
  const column = toColumn(joinLists(own, {numbers: doubles(from.length + to.length)}));

  const oracle = new CycleOracle(graph);
  const weights = Weights.of(byArc(graph, column));
  const cycle = cheapest(oracle, weights);
  if (cycle) {
    throw new Fault(
      'unbounded',
      'a cycle of negative weight lies between the ends, so no way is the lightest.',
      {
        edges: [...new Set(mapIndices(cycle, arc => ways.edges[graph.edges[arc]]))],
        advice: 'Change its weights, or leave one of its edges out with filterEdge.',
      },
    );
  }

  const {potentials} = oracle.duals(weights);
  const reduced = Array.from(
    tails,
    (tail, way) => column.integer(way) + potentials[tail] - potentials[heads[way]],
  );
  const path = lightest(graph, columnOf(reduced), {
    from: Int32Array.of(source),
    to: Int32Array.of(sink),
  });
  if (!path) return null;
  const restored: Path = {
    edges: path.edges.slice(1, -1).map(way => ways.edges[way]),
    nodes: path.nodes.slice(1, -1),
    potentials: () =>
      path
        .potentials()
        .slice(0, order)
        .map((distance, node) => distance + potentials[node] - potentials[source]),
  };
  return [restored, weights];
}
