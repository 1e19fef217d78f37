/** The ways to read a file, as the page names them. */
import type {ReadFormat} from '../../../io/options.js';
import type {ReadSettings} from '../../contents.js';
import type {Source} from '../../protocol.js';
import type {Input, Option} from '../inputs.js';

export type Name = keyof ReadSettings;

export const FORMATS: Record<ReadFormat, string> = {
  csv: 'CSV with a header',
  tsv: 'TSV with a header',
  edgelist: 'Edge list, no header',
  matrix: 'Matrix',
  tasks: 'List of tasks',
  json: 'JSON',
  gexf: 'GEXF',
  graphml: 'GraphML',
  gml: 'GML',
  pajek: 'Pajek',
  mtx: 'Matrix Market',
  dimacs: 'DIMACS',
};

const menuOf = (labels: Record<string, string>): Option[] => [
  {value: undefined, label: 'From the file'},
  ...Object.entries(labels).map(([value, label]) => ({value, label})),
];

export const INPUTS: Record<Name, Pick<Input, 'label' | 'options' | 'placeholder' | 'value'>> = {
  format: {label: 'Format', options: menuOf(FORMATS), value: undefined},
  source: {label: 'Source column', placeholder: 'source', value: undefined},
  target: {label: 'Target column', placeholder: 'target', value: undefined},
  decimal: {
    label: 'Decimal mark',
    options: menuOf({'.': 'Point, as in 1,234.5', ',': 'Comma, as in 1.234,5'}),
    value: undefined,
  },
  columns: {label: 'Names of the columns of values', placeholder: 'cost, time', value: undefined},
  absent: {label: 'Cell for no edge', placeholder: 'auto, none, 0, -1, x', value: undefined},
  labelRows: {label: 'Rows of labels', placeholder: 'from the file', value: undefined},
  labelColumns: {label: 'Columns of labels', placeholder: 'from the file', value: undefined},
  skip: {label: 'Labels that are no nodes', placeholder: 'Total, Latitude', value: undefined},
  encoding: {label: 'Encoding', placeholder: 'utf-8', value: undefined},
  twoSided: {label: 'Sources and targets are different nodes', value: false},
  undirected: {label: 'Every edge is undirected', value: false},
  simple: {label: 'One undirected edge a pair, and no loops', value: false},
};

export const NAMES = Object.keys(INPUTS) as Name[];
export const LABELS = new Map([
  ...NAMES.map(name => [name, INPUTS[name].label] as const),
  ['nodes', 'Table of nodes'],
] as [string, string][]);

/** The settings that are not left to the file. */
export function describeReading({
  reading,
  nodeTable,
}: Pick<Source, 'reading' | 'nodeTable'>): string {
  const settings = NAMES.filter(
    name => (reading[name] ?? false) !== false && String(reading[name]) !== 'auto',
  ).map(name => {
    const {label, options} = INPUTS[name];
    const value = reading[name];
    return value === true
      ? label
      : `${label}: ${options?.find(each => each.value === value)?.label ?? value}`;
  });
  return [...settings, ...(nodeTable ? [`${LABELS.get('nodes')}: ${nodeTable.name}`] : [])].join(
    '. ',
  );
}
