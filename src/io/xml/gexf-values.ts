/** GEXF's lists and its `viz` elements. */
import type {Attributes} from 'graphology-types';
import {scalarReader, type Reader} from './model.js';
import type {Tag} from './walk.js';

const ITEM = /"([^"\\]*(?:\\.[^"\\]*)*)"|'([^'\\]*(?:\\.[^'\\]*)*)'|([^\s,][^,]*)/gs;
const ESCAPES: Record<string, string> = {n: '\n', r: '\r', t: '\t'};

/** GEXF 1.3 writes `[a, 'b']`, and earlier versions `a|b`, `a,b` or `a;b`. */
function itemsOf(text: string): string[] {
  if (!text.startsWith('[') || !text.endsWith(']')) {
    return text
      .split(['|', ',', ';'].find(mark => text.includes(mark)) ?? '|')
      .map(item => item.trim());
  }
  return Array.from(text.slice(1, -1).matchAll(ITEM), ([, double, single, bare]) =>
    (double ?? single ?? bare).replace(/\\(.)/gs, (_, next: string) => ESCAPES[next] ?? next),
  );
}

export function gexfReader(type: string): Reader {
  if (!type.startsWith('list')) return scalarReader(type);
  const read = scalarReader(type.slice('list'.length));
  return text => itemsOf(text).map(read);
}

function colorOf({hex, r, g, b, a}: Tag['attributes']): string {
  // NetworkX writes a missing alpha as "None".
  return hex || (a && a !== 'None' ? `rgba(${r},${g},${b},${a})` : `rgb(${r},${g},${b})`);
}

/** Files give these elements any prefix, and many a namespace that is not the standard's. */
export function addViz(attributes: Attributes, {name, attributes: given}: Tag): void {
  const setNumber = (field: string, text?: string): void => {
    if (text && !Number.isNaN(Number(text))) attributes[field] ??= Number(text);
  };
  if (name === 'color') attributes.color ??= colorOf(given);
  else if (name === 'shape' && given.value !== undefined) attributes.shape ??= given.value;
  else if (name === 'size' || name === 'thickness') setNumber(name, given.value);
  else if (name === 'position') for (const axis of ['x', 'y', 'z']) setNumber(axis, given[axis]);
}
