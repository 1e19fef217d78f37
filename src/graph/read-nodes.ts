/** Reads what a problem's own options say of a graph's nodes. */
import type {AbstractGraph, NodeMapper} from 'graphology-types';
import {invalidOption} from '../arguments/options.js';
import {setWeight} from '../exact/weight-list.js';
import type {GraphNodes} from '../model/definition.js';
import {doubles} from '../structures/allocate.js';
import {asSource, orDefault, weightFault} from './getters.js';
import {graphChanged} from './watch.js';

export function nodesOf(graph: AbstractGraph, keys: string[]): GraphNodes {
  let indices: Map<string, number> | undefined;
  let searches = 0;
  return {
    find(option, node) {
      // As in graphology, a number stands for the key that it prints as.
      const isKey = (typeof node === 'string' || typeof node === 'number') && graph.hasNode(node);
      if (!isKey) throw invalidOption(option, node, 'the key of a node in the graph');
      if (++searches === 16) indices = new Map(keys.map((key, index) => [key, index]));
      return indices?.get(String(node)) ?? keys.indexOf(String(node));
    },
    forEach(option, given, take) {
      const source = asSource<NodeMapper<unknown>>(option, given);
      let index = 0;
      graph.forEachNode((key, attributes) => {
        if (index === keys.length) throw graphChanged();
        const value: unknown =
          typeof source === 'function' ? source(key, attributes) : attributes[source as string];
        take(value, index++, key, attributes);
      });
    },
    weights(option, source) {
      const weights = {numbers: doubles(keys.length)};
      this.forEach(option, source, (value, index, key, attributes) => {
        try {
          setWeight(weights, index, orDefault(value, source));
        } catch (error) {
          throw weightFault(error, [option, source], ['node', key, attributes]);
        }
      });
      return weights;
    },
  };
}
