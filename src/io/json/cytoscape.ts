/** Cytoscape.js JSON: elements that keep their fields under `data`, in one list or in two. */
import {Draft} from '../draft.js';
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

export function readCytoscape(file: Fields): Draft {
  const draft = new Draft();
  draft.attributes = graphAttributesAt('data', file.data);
  const undirected = !flagAt('directed', file.directed ?? true);

  const addNode = ({data, position}: Fields, path: string): void => {
    const {id, ...attributes} = attributesAt(`${path}.data`, data);
    if (isObject(position)) {
      for (const axis of ['x', 'y']) if (axis in position) attributes[axis] ??= position[axis];
    }
    draft.addNode(nameAt(`${path}.data.id`, id), attributes);
  };
  const addEdge = ({data}: Fields, path: string): void => {
    const {id, source, target, ...attributes} = attributesAt(`${path}.data`, data);
    draft.addEdge({
      key: optionalKeyAt(`${path}.data.id`, id),
      source: nameAt(`${path}.data.source`, source),
      target: nameAt(`${path}.data.target`, target),
      undirected,
      attributes,
    });
  };

  if (Array.isArray(file.elements)) {
    forEachObject('elements', file.elements, (element, path) => {
      const {source, target} = objectAt(`${path}.data`, element.data);
      const group = element.group ?? ((source ?? target) === undefined ? 'nodes' : 'edges');
      (group === 'edges' ? addEdge : addNode)(element, path);
    });
  } else {
    const {nodes = [], edges = []} = objectAt('elements', file.elements);
    forEachObject('elements.nodes', nodes, addNode);
    forEachObject('elements.edges', edges, addEdge);
  }
  if (file.multigraph) renamePairKeys(draft);
  aliasWeight(draft);
  return draft;
}
