import type {Ends, Reading} from '../model/instance.js';

function copyOf(value: unknown): unknown {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return (value as unknown[]).slice();
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, copyOf(field)]));
}

/** A reading that shares nothing with the caller's arrays, nor with a later call on the same graph. */
export function snapshot<Key, I extends Ends>(reading: Reading<Key, I>): Reading<Key, I> {
  const {instance, labels, errorLabels, rows} = reading;
  const edges = Array.from({length: instance.size}, (_, edge) => labels.edge(edge));
  const nodes = Array.from({length: instance.order}, (_, node) => labels.node(node));
  return {
    instance: copyOf(instance) as I,
    labels: {edge: edge => edges[edge], node: node => nodes[node]},
    errorLabels,
    rows,
  };
}
