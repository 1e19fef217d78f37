import type {AbstractGraph} from 'graphology-types';
import {Fault} from '../../errors.js';
import {causeOf} from '../faults.js';
import {DEEPEST} from './parse.js';

function withoutLoss(value: unknown): unknown {
  if (value instanceof Set || value instanceof Map) return [...value];
  const isUnwritable =
    typeof value === 'number' ? !Number.isFinite(value) : typeof value === 'bigint';
  return isUnwritable ? String(value) : value;
}

export function toJson(value: unknown): string {
  const path: unknown[] = [];
  function replace(this: unknown, _key: string, part: unknown): unknown {
    if (typeof part !== 'object' || part === null) return withoutLoss(part);
    while (path.length > 0 && path[path.length - 1] !== this) path.pop();
    if (path.push(withoutLoss(part)) > DEEPEST)
      throw new Error(`it is nested more than ${DEEPEST} deep`);
    return path[path.length - 1];
  }
  try {
    return JSON.stringify(value, replace);
  } catch (error) {
    throw new Fault('invalid-graph', `an attribute cannot be written as JSON: ${causeOf(error)}`);
  }
}

export function writeJson(graph: AbstractGraph): string {
  return `${toJson(graph.export())}\n`;
}
