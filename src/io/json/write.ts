import type {AbstractGraph} from 'graphology-types';
import {Fault} from '../../errors.js';
import {causeOf} from '../faults.js';

function withoutLoss(_key: string, value: unknown): unknown {
  if (value instanceof Set || value instanceof Map) return [...value];
  const isUnwritable =
    typeof value === 'number' ? !Number.isFinite(value) : typeof value === 'bigint';
  return isUnwritable ? String(value) : value;
}

export function toJson(value: unknown): string {
  try {
    return JSON.stringify(value, withoutLoss);
  } catch (error) {
    throw new Fault('invalid-graph', `an attribute cannot be written as JSON: ${causeOf(error)}`);
  }
}

export function writeJson(graph: AbstractGraph): string {
  return `${toJson(graph.export())}\n`;
}
