/** Cytoscape.js JSON: elements that keep their fields under `data`, in one list or in two. */
import {Draft, type Unnamed} from '../draft.js';
import {aliasWeight, renamePairKeys} from '../values.js';
import {
  attributesAt,
  flagAt,
  forEachObject,
  graphAttributesAt,
  isObject,
  nameAt,
  objectAt,
  optionalKeyAt,
  type Fields,
} from './fields.js';

type Element = [element: Fields, path: string];

function elementsOf({elements}: Fields): Record<'nodes' | 'edges', Element[]> {
  const found: Record<'nodes' | 'edges', Element[]> = {nodes: [], edges: []};
  if (Array.isArray(elements)) {
    forEachObject('elements', elements, (element, path) => {
      const {id, source, target} = objectAt(`${path}.data`, element.data);
      // A node may have an attribute called "source".
      const ends = [source, target].filter(end => end !== undefined).length;
      const isEdge = element.group ? element.group === 'edges' : ends > Number(id !== undefined);
      found[isEdge ? 'edges' : 'nodes'].push([element, path]);
    });
  } else {
    for (const group of ['nodes', 'edges'] as const) {
      const list = objectAt('elements', elements)[group] ?? [];
      forEachObject(`elements.${group}`, list, (...element) => found[group].push(element));
    }
  }
  return found;
}

/** NetworkX names an edge's ends by each node's `value`. Gives their keys by that, if all ends fit. */
function keysByValue(
  draft: Draft,
  ends: unknown[],
  isNetworkx: boolean,
): Map<string, string> | undefined {
  const nodes = [...draft.nodes.values()];
  if (nodes.some(({attributes}) => attributes.value === undefined)) return undefined;
  if (!isNetworkx && ends.every(end => draft.nodes.has(String(end)))) return undefined;
  const keys = new Map(nodes.map(({key, attributes}) => [JSON.stringify(attributes.value), key]));
  return keys.size === nodes.length && ends.every(end => keys.has(JSON.stringify(end)))
    ? keys
    : undefined;
}

export function readCytoscape(file: Fields): Draft {
  const draft = new Draft();
  draft.attributes = graphAttributesAt('data', file.data);
  const undirected = !flagAt('directed', file.directed ?? true);
  const {nodes, edges} = elementsOf(file);

  const unnamed: Unnamed[] = [];
  for (const [{data, position}, path] of nodes) {
    const {id, ...attributes} = attributesAt(`${path}.data`, data);
    if (isObject(position)) {
      for (const axis of ['x', 'y']) if (axis in position) attributes[axis] ??= position[axis];
    }
    if (id === undefined) unnamed.push({name: attributes.name ?? attributes.label, attributes});
    else draft.addNode(nameAt(`${path}.data.id`, id), attributes);
  }
  draft.addUnnamed(unnamed);

  const fields = edges.map(([{data}, path]) => attributesAt(`${path}.data`, data));
  const byValue = keysByValue(
    draft,
    fields.flatMap(({source, target}) => [source, target]),
    'multigraph' in file,
  );
  const keyOf = (path: string, end: unknown): string =>
    byValue?.get(JSON.stringify(end)) ?? nameAt(path, end);
  fields.forEach(({id, source, target, ...attributes}, index) => {
    const path = `${edges[index][1]}.data`;
    draft.addEdge({
      key: optionalKeyAt(`${path}.id`, id),
      source: keyOf(`${path}.source`, source),
      target: keyOf(`${path}.target`, target),
      undirected,
      attributes,
    });
  });
  if (file.multigraph) renamePairKeys(draft);
  aliasWeight(draft);
  return draft;
}
