/** Reads the parts of parsed JSON. An error names the entry at fault. */
import type {Attributes} from 'graphology-types';
import {show, type Fault} from '../../errors.js';
import {checkName} from '../draft.js';
import {broken} from '../faults.js';

export type Fields = Record<string, unknown>;

export function wrong(path: string, value: unknown, expected: string): Fault {
  const found = value === undefined ? 'missing' : show(value);
  return broken(`${path} is ${found}, but must be ${expected}.`);
}

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function objectAt(path: string, value: unknown): Fields {
  if (isObject(value)) return value;
  throw wrong(path, value, 'an object');
}

export function arrayAt(path: string, value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  throw wrong(path, value, 'an array');
}

export function forEachObject(
  path: string,
  list: unknown,
  visit: (item: Fields, path: string) => void,
): void {
  arrayAt(path, list).forEach((item, index) => {
    const itemPath = `${path}[${index}]`;
    visit(objectAt(itemPath, item), itemPath);
  });
}

export function keyAt(path: string, value: unknown): string {
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  throw wrong(path, value, 'a string or a number');
}

/** NetworkX writes a tuple that is a node as an array. */
export function nameAt(path: string, id: unknown): string {
  const isPart = (item: unknown): boolean => typeof item !== 'object' || Array.isArray(item);
  if (!Array.isArray(id) || !id.every(isPart)) return keyAt(path, id);
  return `(${id.map(item => (Array.isArray(item) ? nameAt(path, item) : item)).join(', ')})`;
}

export function optionalKeyAt(path: string, value: unknown): string | undefined {
  return value === undefined || value === null ? undefined : keyAt(path, value);
}

export function flagAt(path: string, value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  throw wrong(path, value, 'a boolean');
}

export function attributesAt(path: string, value: unknown): Attributes {
  const attributes = objectAt(path, value ?? {});
  for (const name in attributes) checkName(name);
  return attributes;
}

/** NetworkX may write a graph's attributes as a list of pairs. */
export function graphAttributesAt(path: string, value: unknown): Attributes {
  if (!Array.isArray(value)) return isObject(value) ? attributesAt(path, value) : {};
  const pairs = value.filter(pair => Array.isArray(pair) && typeof pair[0] === 'string');
  return attributesAt(path, Object.fromEntries(pairs));
}
