/** Options that are an attribute name or a getter, and the errors in what they give. */
import type {Attributes} from 'graphology-types';
import {invalidOption} from '../arguments/options.js';
import {Fault, show, showAll} from '../errors.js';

/** An attribute name, a getter, or `null` for 1. */
export type Source<Getter> = string | Getter | null;

export function asSource<Getter>(option: string, value: unknown): Source<Getter> {
  if (value === null || typeof value === 'string' || typeof value === 'function') {
    return value as Source<Getter>;
  }
  throw invalidOption(option, value, 'an attribute name, a getter or null');
}

/** As in graphology and GEXF, a missing `weight` is 1. */
export function orDefault(value: unknown, source: unknown): unknown {
  return value === undefined && source === 'weight' ? 1 : value;
}

/** Completes a fault from `setWeight`. */
export function weightFault(
  error: unknown,
  [option, source]: [string, unknown],
  [kind, key, attributes]: ['edge' | 'node', string, Attributes],
): unknown {
  if (!(error instanceof Fault)) return error;
  const isName = typeof source === 'string';
  const subject = isName ? `the attribute ${show(source)}` : `the value of ${option}`;
  const present = showAll(Object.keys(attributes)) || 'none';
  const hint =
    isName && attributes[source] === undefined ? ` The ${kind}'s attributes are: ${present}.` : '';
  return new Fault(error.code, `${subject} ${error.message}${hint}`, {[`${kind}s`]: [key]});
}
