/** What the writers of GEXF and GraphML share. Neither writes what could not be read back. */
import type {AbstractGraph} from 'graphology-types';
import {Fault, show} from '../../errors.js';
import {cellText} from '../attributes.js';
import {LIMITS} from '../limits.js';
import {exactValue, isDecimal} from '../numbers.js';

export type ValueType = 'boolean' | 'int' | 'long' | 'double' | 'string';

export const NOT_IN_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

const PLAIN = /^[\w .+/-]*$/;
const ENTITIES: Record<string, string> = {'&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;'};
const WIDENING: ValueType[] = ['int', 'long', 'double'];
const LINES_A_CHUNK = 1000;

function unwritable(subject: string): Fault {
  return new Fault('invalid-graph', `XML cannot hold ${subject}. Write JSON.`);
}

/** Text for an attribute or an element. A parser would turn a literal tab or break into a space. */
export function escaped(text: string): string {
  if (PLAIN.test(text)) return text;
  if (NOT_IN_XML.test(text)) throw unwritable(`the control character in ${show(text)}`);
  return text.replace(/[&<>"\t\n\r]/g, found => ENTITIES[found] ?? `&#${found.charCodeAt(0)};`);
}

export function isPresent(value: unknown): boolean {
  return value !== null && value !== undefined;
}

/** XML Schema spells a double's infinity INF. */
export function valueText(value: unknown, type: ValueType): string {
  const text = escaped(cellText(value));
  return type === 'double' ? text.replace('Infinity', 'INF') : text;
}

/** Digits that a double would round are read back as they are, so they can stay among numbers. */
function typeOfDigits(text: string): ValueType {
  if (!isDecimal(text) || typeof exactValue(text) === 'number') return 'string';
  if (/^-?[1-9]\d{0,18}$/.test(text)) {
    return BigInt.asIntN(64, BigInt(text)) === BigInt(text) ? 'long' : 'string';
  }
  return text.includes('.') ? 'double' : 'string';
}

function typeOf(value: unknown): ValueType {
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'string' || typeof value === 'bigint') return typeOfDigits(String(value));
  if (typeof value !== 'number' || Number.isNaN(value)) return 'string';
  if (value === (value | 0)) return 'int';
  return Number.isSafeInteger(value) ? 'long' : 'double';
}

/** An attribute's declaration. Its type is `string` where the values differ in kind. */
export interface Field {
  id: number;
  type: ValueType;
}

export function declare(fields: Map<string, Field>, name: string, value: unknown): void {
  const [field, type] = [fields.get(name), typeOf(value)];
  if (!field) fields.set(name, {id: fields.size, type});
  else if (field.type !== type) {
    const ranks = [field.type, type].map(each => WIDENING.indexOf(each));
    field.type = ranks.includes(-1) ? 'string' : WIDENING[Math.max(...ranks)];
  }
}

export function checkSize(unit: keyof typeof LIMITS, count: number): void {
  if (count <= LIMITS[unit]) return;
  const limit = LIMITS[unit].toLocaleString('en-US');
  const cause = `the XML would have more than ${limit} ${unit}, and could not be read back.`;
  throw new Fault('limit-exceeded', `${cause} Write CSV.`);
}

export function defaultDirection(graph: AbstractGraph): string {
  const isUndirected = graph.type === 'undirected' || graph.undirectedSize > graph.directedSize;
  return isUndirected ? 'undirected' : 'directed';
}

/** Some hosts have no `TextEncoder`. Each half of a surrogate pair counts for two of its four bytes. */
function utf8Length(text: string): number {
  const count = (pattern: RegExp): number => text.length - text.replace(pattern, '').length;
  return text.length + count(/[\x80-\uffff]/g) + count(/[\u0800-\ud7ff\ue000-\uffff]/g);
}

/** Gathers lines in chunks, since a line that is still in pieces takes many times its length. */
export class Markup {
  private readonly chunks: string[] = [];
  private lines = ['<?xml version="1.0" encoding="UTF-8"?>'];
  private bytes = 0;

  constructor(graph: AbstractGraph) {
    checkSize('nodes', graph.order);
    checkSize('edges', graph.size);
  }

  add(line: string): void {
    if (this.lines.push(line) === LINES_A_CHUNK) this.flush();
  }

  finish(): string {
    this.flush();
    return this.chunks.join('');
  }

  private flush(): void {
    const chunk = [...this.lines, ''].join('\n');
    checkSize('bytes', (this.bytes += utf8Length(chunk)));
    this.chunks.push(chunk);
    this.lines = [];
  }
}
