/** Makes sure that the caller's getters leave the graph as it is. */
import type {AbstractGraph} from 'graphology-types';
import type {Options} from '../arguments/options.js';
import {Fault} from '../errors.js';

const CHANGES = [
  'nodeAdded',
  'edgeAdded',
  'nodeDropped',
  'edgeDropped',
  'cleared',
  'edgesCleared',
  'eachNodeAttributesUpdated',
  'eachEdgeAttributesUpdated',
] as const;

/** What a getter is being called for. It may note things in the attributes of these. */
export interface Visit {
  edge?: string;
  source?: string;
  target?: string;
}

export function graphChanged(): Fault {
  return new Fault('invalid-graph', 'the graph changed while it was read.', {
    advice: 'Getters must not change it.',
  });
}

function hasGetter(options: Options): boolean {
  for (const name in options) {
    if (typeof options[name] === 'function' && name !== 'onIteration') return true;
  }
  return false;
}

/** Runs `read`. With getters, it must keep `visit` up to date, and a change to the graph throws. */
export function watching<T>(graph: AbstractGraph, options: Options, read: (visit?: Visit) => T): T {
  if (!hasGetter(options)) return read();
  const visit: Visit = {};
  let changed = false;
  const listeners: Record<string, (event: {key: string}) => unknown> = {
    edgeAttributesUpdated: ({key}) => (changed ||= key !== visit.edge),
    nodeAttributesUpdated: ({key}) => (changed ||= key !== visit.source && key !== visit.target),
  };
  for (const event of CHANGES) listeners[event] = () => (changed = true);
  const entries = Object.entries(listeners) as ['cleared', () => void][];
  const check = (): void => {
    for (const [event, listener] of entries) {
      // A getter that took the listener away may have done anything since.
      changed ||= !graph.listeners(event).includes(listener);
      graph.off(event, listener);
    }
  };

  for (const [event, listener] of entries) graph.on(event, listener);
  let value: T | undefined;
  try {
    value = read(visit);
  } catch (error) {
    // A change explains a fault in what was read after it, but not an error of the caller's own.
    if (!changed || !(error instanceof Fault)) throw error;
  } finally {
    check();
  }
  if (changed) throw graphChanged();
  return value as T;
}
