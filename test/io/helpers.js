import {expect} from 'vitest';
import {FractionalError, readGraph} from 'graphology-fractional/io';

/** Each edge as [source, target, attributes]. */
export function rowsOf(graph) {
  return graph.mapEdges((_, attributes, source, target) => [source, target, attributes]);
}

export function valuesOf(graph, name) {
  return graph.mapEdges((_, attributes) => attributes[name]);
}

export function expectRefusal(data, message, {code = 'invalid-file', ...options} = {}) {
  const read = () => readGraph(data, options);
  expect(read).toThrow(FractionalError);
  expect(read).toThrow(expect.objectContaining({code, message: expect.stringMatching(message)}));
}
