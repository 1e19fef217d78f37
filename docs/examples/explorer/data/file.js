import {readGraph} from 'graphology-fractional/io';
import {ensurePositions} from './layout.js';

/** Sigma draws on the page's own thread, which a larger graph would hold for many seconds. */
const MOST_ITEMS = 250_000;

export async function loadFile(file) {
  const graph = readGraph(new Uint8Array(await file.arrayBuffer()), {fileName: file.name});
  if (graph.order + graph.size > MOST_ITEMS) {
    throw new Error(
      `${file.name} has more than ${MOST_ITEMS.toLocaleString('en-US')} nodes and edges, which ` +
        'is too many to draw. The graphology-fractional command can solve it.',
    );
  }
  await ensurePositions(graph);
  return {
    name: file.name,
    credit: 'Your file is read in this page, and sent nowhere.',
    nouns: {node: 'node', edge: 'edge'},
    edgeNote: 'label',
    graph,
  };
}
