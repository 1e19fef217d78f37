/** Reads a task's instance from a graphology graph. */
import type {AbstractGraph, NodeMapper} from 'graphology-types';
import {invalidOption, type Options} from '../arguments/options.js';
import {labelling} from '../errors.js';
import {setWeight} from '../exact/weight-list.js';
import {hasTwoWeights, settingNames, type GraphNodes, type Task} from '../model/definition.js';
import {checkOrder} from '../model/instance.js';
import {doubles} from '../structures/allocate.js';
import {asSource, orDefault, weightFault} from './getters.js';
import {readEdges, type GraphReading} from './read-edges.js';
import {graphChanged, watching, type Visit} from './watch.js';

/** Every option that a task takes on a graph. */
export function graphOptions(task: Task): string[] {
  return [
    ...(hasTwoWeights(task) ? ['getEdgeNumerator', 'getEdgeDenominator'] : ['getEdgeWeight']),
    ...(task.problem.onGraph?.options ?? []),
    'filterEdge',
    'edgeAttribute',
    'nodeAttribute',
    ...settingNames(task),
  ];
}

function nodesOf(graph: AbstractGraph, keys: string[], visit: Visit = {}): GraphNodes {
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
      visit.edge = visit.target = undefined;
      graph.forEachNode((key, attributes) => {
        if (index === keys.length) throw graphChanged();
        visit.source = key;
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

function hasGetter(options: Options): boolean {
  for (const name in options) {
    if (typeof options[name] === 'function' && name !== 'onIteration') return true;
  }
  return false;
}

export function readGraph(graph: AbstractGraph, task: Task, options: Options): GraphReading {
  const {problem} = task;
  checkOrder(graph.order);
  const visit = hasGetter(options) ? {} : undefined;
  const read = (): GraphReading => {
    const reading = readEdges(graph, task, options, visit);
    const {instance, labels, numbering} = reading;
    labelling(labels, () => {
      problem.onGraph?.read?.(instance, options, nodesOf(graph, numbering.nodes, visit), task);
      problem.checkInstance?.(instance);
    });
    return reading;
  };
  return visit ? watching(graph, visit, read) : read();
}
