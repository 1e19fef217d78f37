/** Places the nodes of a graph that has no positions. The same graph always gets the same places. */
import Graph from 'graphology';
import forceAtlas2 from 'graphology-layout-forceatlas2';
import type {Ends, Places, Report} from '../protocol.js';
import {scaleByPivots} from './pivots.js';

const LONGEST_COLUMN = 30;
const ROUNDS_A_BATCH = 25;
const MOST_BATCHES = 16;

/** Stronger than the default, which lets stray nodes drift far off and dwarf the rest. */
const GRAVITY = 0.25;

/** Nodes times rounds: a few seconds of ForceAtlas2. */
const BUDGET = 400_000;

/** Sources on the left and targets on the right, as in a table of workers and jobs, if they fit. */
function twoColumns({order, sources}: Ends): Places | undefined {
  const left = new Set(sources);
  const heights = [left.size, order - left.size];
  if (Math.max(...heights) > LONGEST_COLUMN || left.size < 2) return undefined;
  const [x, y] = [new Float64Array(order), new Float64Array(order)];
  const filled = [0, 0];
  for (let node = 0; node < order; node++) {
    const side = left.has(node) ? 0 : 1;
    x[node] = side;
    y[node] = -(filled[side]++ + 0.5) / heights[side];
  }
  return {x, y};
}

function relax({order, sources, targets}: Ends, {x, y}: Places, report: Report): void {
  const batches = Math.min(MOST_BATCHES, Math.floor(BUDGET / ROUNDS_A_BATCH / order));
  if (batches === 0) return;
  const graph = new Graph({type: 'undirected'});
  for (let node = 0; node < order; node++) graph.addNode(node, {x: x[node], y: y[node]});
  sources.forEach((source, edge) => {
    if (source !== targets[edge]) graph.mergeEdge(source, targets[edge]);
  });
  const settings = {
    ...forceAtlas2.inferSettings(order),
    gravity: GRAVITY,
    barnesHutOptimize: order > 600,
  };
  for (let batch = 0; batch < batches; batch++) {
    report({stage: 'Laying out', share: batch / batches});
    forceAtlas2.assign(graph, {iterations: ROUNDS_A_BATCH, settings});
  }
  for (let node = 0; node < order; node++) {
    ({x: x[node], y: y[node]} = graph.getNodeAttributes(node));
  }
}

export function layOut(ends: Ends, isOneWay: boolean, report: Report): Places {
  const columns = isOneWay && twoColumns(ends);
  if (columns) return columns;
  report({stage: 'Laying out'});
  const places = scaleByPivots(ends);
  relax(ends, places, report);
  return places;
}
