import type {Arc, Ends} from './protocol.js';

export const edgeOf = (arc: Arc): number => (arc < 0 ? ~arc : arc);

export function endsOf({sources, targets}: Ends, arc: Arc): [from: number, to: number] {
  return arc < 0 ? [targets[~arc], sources[~arc]] : [sources[arc], targets[arc]];
}
