/** The words for the options that several problems share. */
import {dashed} from '../arguments/options.js';
import type {AnyField} from '../model/field.js';
import type {Task} from '../model/problem.js';
import type {OptionWords, Words} from './words.js';

const SHARED: Record<string, OptionWords> = {
  getEdgeNumerator: {help: 'the edge attribute above the line', label: 'Numerator'},
  getEdgeDenominator: {help: 'the edge attribute below the line', label: 'Denominator'},
  getEdgeWeight: {help: 'the one edge attribute (default: weight, or else 1)', label: 'Weight'},
  numeratorOffset: {
    help: 'add this to the total above the line',
    label: 'Numerator offset',
    placeholder: '0',
    isRare: true,
  },
  denominatorOffset: {
    help: 'add this to the total below the line',
    label: 'Denominator offset',
    placeholder: '0',
    isRare: true,
  },
  unmatchedWeight: {
    help: 'what each node that is left out adds to the total',
    label: 'Unmatched weight',
    placeholder: 'none',
    isRare: true,
  },
  maxCardinality: {
    help: 'choose among the solutions with the most pairs',
    helpForNo: 'choose among solutions with any number of pairs',
    label: 'As many pairs as possible',
    isRare: true,
  },
  method: {help: 'the search for the best ratio', label: 'Method', isRare: true},
  critical: {
    help: 'add the edges that lie in some optimal solution',
    label: 'Show tied edges',
    isRare: true,
  },
};

/** An option that the command and the page offer. */
export interface Offer extends OptionWords {
  option: string;
  field: AnyField;
}

export function offersOf(words: Words, task: Task): Offer[] {
  return [...task.fields, ...task.settings].flatMap(field => {
    const {option = ''} = field;
    const own = words.options?.[option] ?? SHARED[option];
    return own ? [{...own, option, field}] : [];
  });
}

/** Whether an option's value is the name of an attribute, and of what. */
export function attributeKind(field: AnyField): 'edge' | 'node' | undefined {
  if (field.kind === 'edge column') return 'edge';
  return field.kind === 'sides' || (field.kind === 'node column' && !field.mayBeConstant)
    ? 'node'
    : undefined;
}

/** The command's flag for an option. */
export function flagOf({option, flag}: {option: string; flag?: string}): string {
  return flag ? `--${flag}` : dashed(option).replace(/^--get-(?:edge-)?/, '--');
}

/** These say how to solve, so `verify` has no use for them. */
export const SOLVING = ['method', 'critical'];

export function hasSides({fields}: Task): boolean {
  return fields.some(({kind}) => kind === 'sides');
}

export function followsDirections({fields}: Task): boolean {
  return fields.some(({kind}) => kind === 'directions');
}

export function refusesUndirected({fields}: Task): boolean {
  return fields.some(field => field.kind === 'directions' && field.refusal);
}

/** The one among a file's attributes that a column is read from unasked, in any letter case. */
export function defaultAttribute(
  {field, isCell}: Offer,
  names: string[],
  isMatrix: boolean,
): string | undefined {
  const wanted = isCell && isMatrix ? 'weight' : 'attribute' in field ? field.attribute : undefined;
  return (
    names.find(name => name === wanted) ??
    names.find(name => name.toLowerCase() === wanted?.toLowerCase())
  );
}

export function hasTwoWeights({onGraphs}: Task): boolean {
  return onGraphs.includes('getEdgeDenominator');
}
