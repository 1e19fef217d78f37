/** Rules for attribute values that several formats share. */
import type {Attributes} from 'graphology-types';
import type {Draft} from './draft.js';
import {isNumeric} from './numbers.js';

/** The lists that `addValue` made, as against values that are lists in the file. */
const gathered = /* @__PURE__ */ new WeakSet<object>();

/** Sets an attribute. Several values become a list, which no solver takes for a weight. */
export function addValue(attributes: Attributes, name: string, value: unknown): void {
  if (!Object.hasOwn(attributes, name)) attributes[name] = value;
  else if (gathered.has(attributes[name])) attributes[name].push(value);
  else gathered.add((attributes[name] = [attributes[name], value]));
}

/** graphology knows the weight by its lower-case name alone, so `Weight` gets that name too. */
export function aliasWeight({edges}: Draft): void {
  const spellings = new Set<string>();
  for (const {attributes} of edges) {
    if (Object.hasOwn(attributes, 'weight')) return;
    for (const name in attributes) if (/^weight$/i.test(name)) spellings.add(name);
  }
  if (spellings.size !== 1) return;
  const [name] = spellings;
  for (const {attributes} of edges) if (name in attributes) attributes.weight = attributes[name];
}

/**
 * JSON has no infinity, and neither has an XML attribute that needs the type string for its long
 * decimals. So that word is the number in each edge attribute that holds only numbers.
 */
export function restoreInfinities({edges}: Draft): void {
  const textual = new Set<string>(['label']);
  const found: [Attributes, string][] = [];
  for (const {attributes} of edges) {
    for (const name in attributes) {
      const value: unknown = attributes[name];
      if (typeof value !== 'string') continue;
      if (value === 'Infinity' || value === '-Infinity') found.push([attributes, name]);
      else if (!isNumeric(value)) textual.add(name);
    }
  }
  for (const [attributes, name] of found) {
    if (!textual.has(name)) attributes[name] = Number(attributes[name]);
  }
}

/**
 * In NetworkX's multigraphs, `key` numbers the edges of one pair of nodes. It gets the name that it
 * has in NetworkX's GEXF, which cannot hold an attribute `key`.
 */
export function renamePairKeys({edges}: Draft): void {
  for (const edge of edges) {
    const {key, ...others} = edge.attributes;
    if (key !== undefined) edge.attributes = {...others, networkx_key: key};
  }
}
