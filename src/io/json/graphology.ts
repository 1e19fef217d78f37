/** graphology's serialisation format, as `graph.export()` gives it. */
import type {GraphOptions} from 'graphology-types';
import {showAll} from '../../errors.js';
import {Draft} from '../draft.js';
import {
  attributesAt,
  flagAt,
  forEachObject,
  keyAt,
  objectAt,
  optionalKeyAt,
  type Fields,
} from './fields.js';

const EDGE_FIELDS = new Set(['key', 'source', 'target', 'undirected', 'attributes']);

export function readGraphology(data: Fields): Draft {
  const draft = new Draft();
  const options = (draft.options = objectAt('options', data.options ?? {}) as GraphOptions);
  draft.attributes = attributesAt('attributes', data.attributes);
  forEachObject('nodes', data.nodes ?? [], ({key, attributes}, path) => {
    draft.addNode(keyAt(`${path}.key`, key), attributesAt(`${path}.attributes`, attributes));
  });
  const strays = new Set<string>();
  forEachObject('edges', data.edges, (edge, path) => {
    for (const name in edge) if (!EDGE_FIELDS.has(name)) strays.add(name);
    draft.addEdge({
      key: optionalKeyAt(`${path}.key`, edge.key),
      source: keyAt(`${path}.source`, edge.source),
      target: keyAt(`${path}.target`, edge.target),
      undirected: flagAt(`${path}.undirected`, edge.undirected ?? options.type === 'undirected'),
      attributes: attributesAt(`${path}.attributes`, edge.attributes),
    });
  });
  if (strays.size > 0) {
    const names = showAll([...strays]);
    draft.note(`an edge's values belong under "attributes". Left out: ${names}.`);
  }
  return draft;
}
