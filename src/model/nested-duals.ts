/** Dual values on nodes and on nested sets of them, from a solver's form to a certificate's. */
import type {Certificate, NestedValues} from './certificate.js';
import type {Scaled} from './solver-output.js';

/** A value for each node alone, and then for each larger set after those that it holds. */
export interface Duals extends Scaled {
  order: number;
  /** The least set that holds each set, or −1. */
  parents: Int32Array;
}

export interface DualTables {
  duals: Duals;
  denominatorDuals?: Duals;
}

function presentDuals<Key>(
  {order, parents, scale, values}: Duals,
  label: (node: number) => Key,
): NestedValues<Key> {
  const sets: NestedValues<Key>['sets'] = values
    .slice(order)
    .map(value => ({value: String(value), nodes: [], sets: []}));
  parents.forEach((parent, set) => {
    if (parent < 0) return;
    if (set < order) sets[parent - order].nodes.push(label(set));
    else sets[parent - order].sets.push(set - order);
  });
  return {
    scale: String(scale),
    values: values.slice(0, order).map((value, node) => [label(node), String(value)]),
    sets,
  };
}

export function presentDualTables<Key>(
  {duals, denominatorDuals}: DualTables,
  label: (node: number) => Key,
): Partial<Certificate<Key>> {
  return {
    duals: presentDuals(duals, label),
    ...(denominatorDuals && {denominatorDuals: presentDuals(denominatorDuals, label)}),
  };
}
