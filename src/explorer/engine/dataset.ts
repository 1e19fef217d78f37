/** All that the page needs of a graph, in columns, which cross to its thread far faster than objects. */
import type {AbstractGraph} from 'graphology-types';
import {cellText, labelOf} from '../../io/attributes.js';
import type {Notice} from '../../io/draft.js';
import type {Dataset, Places, Report, Source} from '../protocol.js';
import {capitalise} from '../../words/text.js';
import {readCaptions} from './captions.js';
import {survey} from './columns.js';
import {placeByLengths} from './distances.js';
import {layOut} from './layout.js';
import {savedIn} from './saved.js';
import {load} from './source.js';

/** Some tools write the same position on every node of a graph that they never laid out. */
function givenPlaces(graph: AbstractGraph): Places | undefined {
  const [x, y] = ['x', 'y'].map(axis =>
    Float64Array.from(graph.mapNodes((_, attributes) => parseFloat(cellText(attributes[axis])))),
  );
  const isSpread = x.some((_, node) => x[node] !== x[0] || y[node] !== y[0]);
  return isSpread && x.every(Number.isFinite) && y.every(Number.isFinite) ? {x, y} : undefined;
}

function nodesIn(graph: AbstractGraph, attribute: string): string[] | undefined {
  const keys = [graph.getAttribute(attribute)].flat();
  return keys.every(key => typeof key === 'string' && graph.hasNode(key)) ? keys : undefined;
}

function wordNotice({message, remedies}: Notice): string {
  return capitalise(message) + (remedies ? ' If that is wrong, use “Read as…”.' : '');
}

export async function open(source: Source, report: Report): Promise<Dataset> {
  const {graph, nodeIndex, notices, twoSided, isMatrix, format} = await load(source, report);
  const isTasks = format === 'tasks';
  const {order, size, undirectedSize} = graph;
  const ends = {order, sources: new Int32Array(size), targets: new Int32Array(size)};
  const undirected = new Uint8Array(size);
  let edge = 0;
  graph.forEachEdge((_key, _attributes, from, to, _ofFrom, _ofTo, isUndirected) => {
    ends.sources[edge] = nodeIndex.get(from) as number;
    ends.targets[edge] = nodeIndex.get(to) as number;
    undirected[edge++] = Number(isUndirected);
  });
  const sources = new Set(ends.sources);
  const isOneWay = !ends.targets.some(node => sources.has(node));

  const {note, ...captions} = readCaptions(graph.getAttribute('explorer'));
  const [ofEdges, ofNodes] = [survey(graph, 'edge'), survey(graph, 'node')];
  const given = givenPlaces(graph);
  const lengths = ofEdges.columns.filter(({holds}) => holds === 'weights').map(({name}) => name);
  const length =
    lengths.find(name => /^(?:weight|dist|length|km|mile)/i.test(name)) ?? lengths.at(0);
  const toScale =
    given || length === undefined
      ? undefined
      : placeByLengths(
          ends,
          graph.mapEdges((_, attributes) => Number(attributes[length])),
        );
  return {
    ...ends,
    ...(given ?? toScale ?? layOut(ends, isOneWay, report)),
    isToScale: toScale !== undefined,
    saved: savedIn(graph),
    nodeKeys: graph.nodes(),
    nodeLabels: graph.mapNodes(
      (key, attributes) => cellText(isTasks ? labelOf(attributes) : attributes.label) || key,
    ),
    nodeNotes: graph.mapNodes((_, {name}) => cellText(name)),
    edgeKeys: graph.edges(),
    edgeNotes: graph.mapEdges((_, attributes) => cellText(attributes[note])),
    undirected,
    undirectedSize,
    isOneWay,
    isTwoSided: twoSided,
    isMatrix,
    isTasks,
    columns: {edge: ofEdges.columns, node: ofNodes.columns},
    ends: {from: nodesIn(graph, 'from'), to: nodesIn(graph, 'to')},
    captions,
    notices: [...notices.map(wordNotice), ...ofEdges.notices, ...ofNodes.notices],
  };
}
