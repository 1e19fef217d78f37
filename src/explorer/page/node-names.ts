/** Between the keys that an option holds and the text in its field. */
import type {Value} from '../../words/words.js';
import type {Dataset} from '../protocol.js';

export const keysIn = (value: Value): string[] => [value ?? []].flat() as string[];

export function namesOf({nodeKeys, nodeLabels}: Dataset, value: Value): string {
  return keysIn(value)
    .map(key => nodeLabels[nodeKeys.indexOf(key)] ?? key)
    .join(', ');
}

/** A name is a label or else a key. One that is neither goes to the solver, which says so. */
export function findNodes(
  {nodeKeys, nodeLabels}: Dataset,
  text: string | undefined,
  several: boolean,
): Value {
  if (text === undefined) return undefined;
  const keyOf = (name: string): string => nodeKeys[nodeLabels.indexOf(name)] ?? name;
  if (!several || nodeKeys.includes(keyOf(text))) return keyOf(text);
  return text.split(',').map(name => keyOf(name.trim()));
}
