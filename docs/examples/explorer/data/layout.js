import forceAtlas2 from 'graphology-layout-forceatlas2';
import LayoutWorker from 'graphology-layout-forceatlas2/worker.js';

const MOST_ROUNDS = 400;
const MOST_MILLISECONDS = 4000;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

const isPlaced = (_, {x, y}) => Number.isFinite(x) && Number.isFinite(y);

/** Some tools write the same position on every node of a graph that they never laid out. */
function hasPositions(graph) {
  if (!graph.everyNode(isPlaced)) return false;
  return graph.order < 2 || new Set(graph.mapNodes((_, {x, y}) => `${x} ${y}`)).size > 1;
}

/** Gives the nodes an `x` and a `y` with ForceAtlas2, in a worker, unless they all have them. */
export async function ensurePositions(graph) {
  if (hasPositions(graph)) return;

  // A sunflower spiral is an even start, and the same one each time.
  let index = 0;
  graph.updateEachNodeAttributes((_, attributes) => {
    const [radius, angle] = [10 * Math.sqrt(++index), index * GOLDEN_ANGLE];
    return {...attributes, x: radius * Math.cos(angle), y: radius * Math.sin(angle)};
  });

  // Weights may be negative, or strings, so they can't serve as forces.
  const options = {settings: forceAtlas2.inferSettings(graph), getEdgeWeight: () => 1};
  const layout = new LayoutWorker(graph, options);
  await new Promise(resolve => {
    let rounds = 0;
    graph.on('eachNodeAttributesUpdated', () => ++rounds === MOST_ROUNDS && resolve());
    setTimeout(resolve, MOST_MILLISECONDS);
    layout.start();
  });
  layout.kill();
}
