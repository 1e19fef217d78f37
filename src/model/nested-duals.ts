/** Dual values on nodes and on nested sets of them, from a solver's form to a certificate's. */
import type {Labels} from '../errors.js';
import type {Certificate, NestedValues} from './certificate.js';
import type {Outcome, Scaled} from './outcome.js';

/** A value for each node alone, and then for each larger set after those that it holds. */
export interface Duals extends Scaled {
  order: number;
  /** The least set that holds each set, or −1. */
  parents: Int32Array;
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

export function presentNestedDuals<Key>(
  {duals, denominatorDuals}: Pick<Outcome<Duals>, 'duals' | 'denominatorDuals'>,
  {node}: Labels<Key>,
): Partial<Certificate<Key>> {
  return {
    ...(duals && {duals: presentDuals(duals, node)}),
    ...(denominatorDuals && {denominatorDuals: presentDuals(denominatorDuals, node)}),
  };
}
