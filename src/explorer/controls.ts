/** The page's controls for a function: one for each option that has words, and some of the page's own. */
import type {Task} from '../model/problem.js';
import {
  attributeKind,
  defaultAttribute,
  followsDirections,
  hasSides,
  offersOf,
  refusesUndirected,
  type Offer,
} from '../words/options.js';
import type {Settings, Words} from '../words/words.js';
import type {Dataset} from './protocol.js';

export interface Control {
  /** What its value is kept under, and the option that it sets. */
  name: string;
  option: string;
  label: string;
  /** The weights and sides are attributes, picked from a menu. Nodes are typed or clicked. */
  takes:
    | 'edge weight'
    | 'node weight'
    | 'edge text'
    | 'side'
    | 'direction'
    | 'choice'
    | 'number'
    | 'flag'
    | 'node'
    | 'nodes';
  /** The first is the default. */
  choices?: readonly string[];
  placeholder?: string;
  isRare?: boolean;
  /** For an attribute: the one of the file's that is read unasked. */
  byDefault?(dataset: Dataset): string | undefined;
  /** Where this is false, it is neither shown nor passed on. */
  applies?(dataset: Dataset, settings: Settings): boolean;
}

function direction(task: Task): Control {
  return {
    name: 'undirected',
    option: 'undirected',
    label: 'Undirected edges',
    takes: 'direction',
    placeholder: refusesUndirected(task) ? 'Choose…' : 'Either way',
    applies: dataset => dataset.undirectedSize > 0,
  };
}

const SPLIT: Control = {
  name: 'split',
  option: 'split',
  label: 'Sources and targets as the sides',
  takes: 'flag',
  applies: (dataset, settings) => !dataset.isOneWay && settings.getNodePartition === undefined,
};

/** A full solution has the most pairs anyway, and places have no ties to show. */
const RIVALS: Partial<Record<string, string>> = {
  maxCardinality: 'requireFull',
  critical: 'getNodeCapacity',
};

function takesOf({field}: Offer): Control['takes'] {
  const {kind} = field;
  if (kind === 'sides') return 'side';
  if (kind === 'edge column' && field.choices) return 'edge text';
  if (kind === 'choice' || kind === 'flag' || kind === 'node' || kind === 'nodes') return kind;
  const owner = attributeKind(field);
  return owner ? `${owner} weight` : 'number';
}

function controlOf(offer: Offer): Control {
  const {option, setting = option, label, placeholder, isRare, field} = offer;
  const choices = field.kind === 'choice' ? field.choices : undefined;
  const rival = RIVALS[option] ?? field.yieldsTo;
  const applies: Control['applies'] = (_, settings) => !(rival && settings[rival]);
  const kind = attributeKind(field);
  const byDefault: Control['byDefault'] =
    kind &&
    (({columns, isMatrix}) =>
      defaultAttribute(
        offer,
        columns[kind].map(({name}) => name),
        isMatrix,
      ));
  return {
    byDefault,
    name: setting,
    option,
    label,
    takes: takesOf(offer),
    choices,
    placeholder,
    isRare,
    applies,
  };
}

/** In the order that they are shown: the rare ones last, and boxes last among those. */
export function controlsOf(words: Words, task: Task): Control[] {
  const own = [
    ...(followsDirections(task) ? [direction(task)] : []),
    ...(hasSides(task) ? [SPLIT] : []),
  ];
  const rank = ({isRare, takes}: Control): number => (isRare ? 1 + Number(takes === 'flag') : 0);
  return [...offersOf(words, task).map(controlOf), ...own].sort((a, b) => rank(a) - rank(b));
}

export const takesNodes = ({takes}: Control): boolean => takes === 'node' || takes === 'nodes';
export const takesWeight = ({takes}: Control): boolean => takes.endsWith(' weight');
