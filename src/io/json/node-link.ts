/** Node-link JSON, as d3 and NetworkX have it: flat objects, whose other fields are attributes. */
import {Draft} from '../draft.js';
import {aliasWeight, renamePairKeys} from '../values.js';
import {
  arrayAt,
  attributesAt,
  flagAt,
  forEachObject,
  graphAttributesAt,
  isObject,
  nameAt,
  optionalKeyAt,
  wrong,
  type Fields,
} from './fields.js';

/** d3's force layout puts the node itself at a link's end. */
function idOf(end: unknown): unknown {
  return isObject(end) ? (end.id ?? end.index) : end;
}

/** Without ids, nodes are known by their positions if the links use numbers, or else by name. */
function addNodes(draft: Draft, nodes: unknown[], hasNumberedEnds: boolean): void {
  nodes.forEach((node, index) => {
    const path = `nodes[${index}]`;
    const {id, ...attributes} = isObject(node) ? attributesAt(path, node) : {id: node};
    const name = id ?? (hasNumberedEnds ? index : (attributes.name ?? attributes.key));
    draft.addNode(nameAt(`${path}.id`, name), attributes);
  });
}

export function readNodeLink(data: Fields): Draft {
  const draft = new Draft();
  draft.attributes = graphAttributesAt('graph', data.graph);
  const list = data.links === undefined ? 'edges' : 'links';
  const undirected = !flagAt('directed', data.directed ?? true);
  let hasNumberedEnds = true;
  forEachObject(list, data[list], (link, path) => {
    const {id, source, target, ...attributes} = attributesAt(path, link);
    hasNumberedEnds &&= typeof idOf(source) === 'number' && typeof idOf(target) === 'number';
    draft.addEdge({
      key: optionalKeyAt(`${path}.id`, id),
      source: nameAt(`${path}.source`, idOf(source)),
      target: nameAt(`${path}.target`, idOf(target)),
      undirected,
      attributes,
    });
  });
  const nodes = arrayAt('nodes', data.nodes ?? []);
  addNodes(draft, nodes, hasNumberedEnds);
  if (hasNumberedEnds && nodes.length > 0) resolvePositions(draft, list, data);
  if (data.multigraph) renamePairKeys(draft);
  aliasWeight(draft);
  return draft;
}

/** Early d3 and NetworkX give an end as its node's position, whatever the node's id. */
function resolvePositions(draft: Draft, list: string, {graph, links}: Fields): void {
  const ends = draft.edges.flatMap(({source, target}) => [source, target]);
  const keys = [...draft.nodes.keys()];
  const stray = ends.findIndex(end => keys[Number(end)] === undefined);
  if (ends.every(end => draft.nodes.has(end))) {
    const [first] = list === 'links' ? (links as Fields[]) : [];
    const mayBePositions = first && !isObject(first.source) && stray < 0;
    if (!mayBePositions || ends.every(end => keys[Number(end)] === end)) return;
    // Only versions that wrote positions wrote the graph's attributes as a list.
    if (!Array.isArray(graph)) {
      const cause = "the ends of the links were read as the nodes' ids.";
      return draft.note(
        `${cause} NetworkX before 2.0 wrote positions in the list of nodes, which would give another graph.`,
      );
    }
  }
  if (stray < 0) {
    draft.note('the ends of the links were read as positions in the list of nodes.');
    for (const edge of draft.edges) {
      [edge.source, edge.target] = [keys[Number(edge.source)], keys[Number(edge.target)]];
    }
  } else if (!ends.some(end => draft.nodes.has(end))) {
    const path = `${list}[${stray >> 1}].${stray % 2 ? 'target' : 'source'}`;
    throw wrong(path, Number(ends[stray]), "a node's id or position");
  }
}
