/** The attributes that a GEXF or GraphML file declares, and their values. */
import type {Attributes} from 'graphology-types';
import {checkName} from '../draft.js';
import {checkLimit} from '../limits.js';
import {exactValue} from '../numbers.js';
import {addValue} from '../values.js';
import type {Scope, Tag} from './walk.js';

export const DOMAINS = ['graph', 'node', 'edge'] as const;
export type Domain = (typeof DOMAINS)[number];
export type Reader = (text: string) => unknown;

export interface Declaration {
  name: string;
  read: Reader;
}

const NUMERIC_TYPES = /^(?:byte|short|int|integer|long|float|double|bigdecimal|biginteger)$/;

export function readBoolean(text: string): boolean | string {
  const word = text.trim().toLowerCase();
  if (word === 'true' || word === '1') return true;
  return word === 'false' || word === '0' ? false : text;
}

export const readNumber: Reader = text => exactValue(text.trim());

/** A text that is not of its declared type stays text. */
export function scalarReader(type: string): Reader {
  if (type === 'boolean') return readBoolean;
  return NUMERIC_TYPES.test(type) ? readNumber : text => text;
}

function byDomain<T>(): Record<Domain, Map<string, T>> {
  return {graph: new Map(), node: new Map(), edge: new Map()};
}

export class Model {
  /** Whether a declaration came after an element that it applies to. */
  isLate = false;
  /** The names that some node or edge has several values of. */
  readonly repeated = new Set<string>();
  private readonly declarations = byDomain<Declaration>();
  private readonly defaults = byDomain<unknown>();
  private readonly used = new Set<Domain>();
  private values = 0;

  /** Readies the model for a second pass over the file. */
  rewind(): void {
    this.values = 0;
    this.repeated.clear();
  }

  /** Gives the scope of the declaring element, which may hold a default. */
  declare(domains: readonly Domain[], id: string, declaration: Declaration, {line}: Tag): Scope {
    const {name, read} = declaration;
    checkName(name, line);
    for (const domain of domains) {
      checkLimit('attributes', this.declarations[domain].set(id, declaration).size);
      this.isLate ||= this.used.has(domain);
    }
    const text = (value: string): void => {
      for (const domain of domains) this.defaults[domain].set(name, read(value));
    };
    return {child: tag => (tag.name === 'default' ? {text} : undefined)};
  }

  find(domain: Domain, id: string): Declaration | undefined {
    return this.declarations[domain].get(id);
  }

  /** Different values under one name, over time or from two declarations, are all kept. */
  set(attributes: Attributes, {name, read}: Declaration, text: string): void {
    checkLimit('values', ++this.values);
    const value = read(text);
    if (Object.hasOwn(attributes, name)) {
      if (attributes[name] === value) return;
      this.repeated.add(name);
    }
    addValue(attributes, name, value);
  }

  /** A default gives way to any value of its name, wherever that came from. */
  fillDefaults(domain: Domain, attributes: Attributes): void {
    this.used.add(domain);
    const defaults = this.defaults[domain];
    if (defaults.size === 0) return;
    checkLimit('values', (this.values += defaults.size));
    for (const [name, value] of defaults) {
      if (!Object.hasOwn(attributes, name)) attributes[name] = value;
    }
  }
}
