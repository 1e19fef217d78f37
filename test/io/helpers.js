import {expect} from 'vitest';
import {FractionalError, readGraph} from 'graphology-fractional/io';
import {faultOf} from '../../src/errors.js';
import {readGraphFile} from '../../src/io/read.js';

/** Each edge as [source, target, attributes]. */
export function rowsOf(graph) {
  return graph.mapEdges((_, attributes, source, target) => [source, target, attributes]);
}

/** All edges in a line, as "a>b 5, b-c": ">" if it is directed, and then any weight. */
export function sketch(data, options) {
  const edges = readGraph(data, options).mapEdges((_, {weight}, from, to, _a, _b, undirected) => {
    return `${from}${undirected ? '-' : '>'}${to}${weight === undefined ? '' : ` ${weight}`}`;
  });
  return edges.join(', ');
}

export function valuesOf(graph, name) {
  return graph.mapEdges((_, attributes) => attributes[name]);
}

export function warningsOf(data, options) {
  const warnings = [];
  readGraph(data, {...options, onWarning: message => warnings.push(message)});
  return warnings.join('\n');
}

/** The options that would settle a refusal, and the values that it offers for them. */
export function remediesOf(data, options, purpose) {
  try {
    readGraphFile(data, options, purpose);
  } catch (error) {
    const {remedies, choices} = faultOf(error).evidence;
    return {remedies, choices};
  }
  throw new Error('the file was read');
}

export function expectRefusal(data, message, {code = 'invalid-file', ...options} = {}) {
  const read = () => readGraph(data, options);
  expect(read).toThrow(FractionalError);
  expect(read).toThrow(expect.objectContaining({code, message: expect.stringMatching(message)}));
}
