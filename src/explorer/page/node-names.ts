/** Between the keys that an option holds and the text in its field. */
import {fold} from '../../io/text.js';
import type {Value} from '../../words/words.js';
import type {Dataset} from '../protocol.js';

export const keysIn = (value: Value): string[] => [value ?? []].flat() as string[];

export function namesOf({nodeKeys, nodeLabels}: Dataset, value: Value): string {
  return keysIn(value)
    .map(key => nodeLabels[nodeKeys.indexOf(key)] ?? key)
    .join(', ');
}

const MOST_SUGGESTED = 12;

/** The nodes that a text may mean, from the first rule that fits any: its key or label, those in any case, or a part. */
function matches({nodeKeys, nodeLabels, nodeNotes}: Dataset, text: string): number[] {
  const wanted = fold(text);
  const rules: ((node: number) => boolean)[] = [
    node => nodeLabels[node] === text,
    node => nodeKeys[node] === text,
    node => [nodeLabels, nodeKeys, nodeNotes].some(names => fold(names[node]) === wanted),
    node => [nodeLabels, nodeNotes].some(names => ` ${fold(names[node])}`.includes(` ${wanted}`)),
  ];
  for (const rule of wanted ? rules : []) {
    const found = nodeKeys.flatMap((_, node) => (rule(node) ? node : []));
    if (found.length > 0) return found;
  }
  return [];
}

/** Each completes the last name in the text. */
export function suggestNodes(dataset: Dataset, text: string): {value: string; label: string}[] {
  const [, before = '', last] = /^(.*,\s*)?(.*)$/s.exec(text) as RegExpExecArray;
  return matches(dataset, last)
    .slice(0, MOST_SUGGESTED)
    .map(node => ({
      value: before + dataset.nodeLabels[node],
      label: `${dataset.nodeLabels[node]} ${dataset.nodeNotes[node]}`.trim(),
    }));
}

/** A name that fits no node, or only parts of several, goes to the solver, which says so. */
export function findNodes(dataset: Dataset, text: string | undefined, several: boolean): Value {
  if (text === undefined) return undefined;
  const {nodeKeys, nodeLabels} = dataset;
  const keyOf = (name: string): string => {
    const found = matches(dataset, name);
    // A part of a number is another number.
    const isClear = found.length === 1 && (/\p{L}/u.test(name) || nodeKeys[found[0]] === name);
    return isClear || nodeLabels[found[0]] === name ? nodeKeys[found[0]] : name;
  };
  if (!several || nodeKeys.includes(keyOf(text))) return keyOf(text);
  return text.split(',').map(name => keyOf(name.trim()));
}
