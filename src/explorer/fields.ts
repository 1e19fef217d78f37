/** The options that the page has a control for. Each has the library's name, unless it says another. */
import type {Dataset, Value} from './protocol.js';

export type Settings = Partial<Record<FieldName, Value>>;

export interface Field {
  label: string;
  /** The weights and sides are attributes, picked from a menu. Nodes are typed or clicked. */
  takes:
    | 'edge weight'
    | 'node weight'
    | 'side'
    | 'direction'
    | 'method'
    | 'number'
    | 'flag'
    | 'node'
    | 'nodes';
  option?: string;
  /** What it means when it is left empty. */
  placeholder?: string;
  /** Out of sight until it is set, asked for or blamed. */
  isRare?: boolean;
  /** Where this is false, it is neither shown nor passed on. */
  applies?(dataset: Dataset, settings: Record<string, Value>): boolean;
}

const TABLE = {
  getEdgeNumerator: {label: 'Numerator', takes: 'edge weight'},
  getEdgeDenominator: {label: 'Denominator', takes: 'edge weight'},
  getEdgeWeight: {label: 'Weight', takes: 'edge weight'},
  // Kept apart from the weight above, since a density is mostly asked without one.
  innerWeight: {label: 'Edge weight', takes: 'edge weight', option: 'getEdgeWeight'},
  getNodeWeight: {label: 'Node weight', takes: 'node weight'},
  root: {label: 'Root', takes: 'node', placeholder: 'the best one'},
  from: {label: 'From', takes: 'nodes', placeholder: 'any start'},
  to: {label: 'To', takes: 'nodes', placeholder: 'any end'},
  undirected: {
    label: 'Undirected edges',
    takes: 'direction',
    applies: dataset => dataset.undirectedSize > 0,
  },
  split: {
    label: 'Sources and targets as the sides',
    takes: 'flag',
    applies: (dataset, settings) => !dataset.isOneWay && settings.getNodePartition === undefined,
  },
  getNodePartition: {label: 'Sides', takes: 'side', isRare: true},
  numeratorOffset: {label: 'Numerator offset', takes: 'number', placeholder: '0', isRare: true},
  denominatorOffset: {label: 'Denominator offset', takes: 'number', placeholder: '0', isRare: true},
  unmatchedWeight: {label: 'Unmatched weight', takes: 'number', placeholder: 'none', isRare: true},
  method: {label: 'Method', takes: 'method', isRare: true},
  maxCardinality: {
    label: 'As many pairs as possible',
    takes: 'flag',
    isRare: true,
    applies: (_, settings) => !settings.requireFull,
  },
  requireFull: {label: 'Require a full solution', takes: 'flag', isRare: true},
  critical: {label: 'Show tied edges', takes: 'flag', isRare: true},
} satisfies Record<string, Field>;

export type FieldName = keyof typeof TABLE;

export const FIELDS: Record<FieldName, Field> = TABLE;

export const optionOf = (name: FieldName): string => FIELDS[name].option ?? name;
