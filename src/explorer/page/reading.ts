/** The dialog that says how to read a file. It opens by itself when a file can't be read. */
import type {ReadFormat} from '../../io/options.js';
import type {Value} from '../../words/words.js';
import type {ReadSettings} from '../contents.js';
import type {Source, Trouble} from '../protocol.js';
import {byId, showText} from './dom.js';
import {sentenceOf} from './explain.js';
import {showInputs, type Input, type Option} from './inputs.js';

type Name = keyof ReadSettings;

const FORMATS: Record<ReadFormat, string> = {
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

const INPUTS: Record<Name, Pick<Input, 'label' | 'options' | 'placeholder' | 'value'>> = {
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

const NAMES = Object.keys(INPUTS) as Name[];
const LABELS = new Map([
  ...NAMES.map(name => [name, INPUTS[name].label] as const),
  ['nodes', 'Table of nodes'],
] as [string, string][]);

const dialog = byId<HTMLDialogElement>('reading');

export const closeReading = (): void => dialog.close();

/** The values that the reader of the file offers, under their labels where they have them. */
function optionsFor(name: Name, trouble?: Trouble): Option[] | undefined {
  const {options} = INPUTS[name];
  const offers = trouble?.choices[name];
  if (!offers) return options;
  const labelled = offers.map(
    value => options?.find(each => each.value === value) ?? {value, label: value},
  );
  return isMainRemedy(name, trouble)
    ? labelled
    : [{value: undefined, label: 'From the file'}, ...labelled];
}

/** Remedies are alternatives to the first, but for the two ends, which go together. */
function isMainRemedy(name: string, {remedies}: Trouble): boolean {
  return name === remedies[0] || (name === 'target' && remedies[0] === 'source');
}

/** The main remedy starts at one of its offers, and the two ends at different ones. */
function suggest({reading}: Source, trouble?: Trouble): Record<string, Value> {
  const asText = (value: unknown): unknown => (typeof value === 'number' ? String(value) : value);
  const entries = Object.entries(reading).map(([name, value]) => [name, asText(value)]);
  const values: Record<string, Value> = Object.fromEntries(entries);
  for (const [name, offers = []] of Object.entries(trouble?.choices ?? {})) {
    if (offers.includes(values[name] as string)) continue;
    values[name] = isMainRemedy(name, trouble as Trouble)
      ? offers[name === 'target' ? 1 : 0]
      : undefined;
  }
  return values;
}

/** A format that was offered in place of two columns of a header has no use for them. */
function settle(values: Record<string, Value>, trouble?: Trouble): ReadSettings {
  const isHeadless = trouble?.choices.format?.includes(values.format as string);
  const [labelRows, labelColumns] = [values.labelRows, values.labelColumns].map(count =>
    count === undefined ? undefined : Number(count),
  );
  return {
    ...values,
    labelRows,
    labelColumns,
    ...(isHeadless && {source: undefined, target: undefined}),
  };
}

export function askHowToRead(
  source: Source,
  trouble: Trouble | undefined,
  onRead: (source: Omit<Source, 'id'>) => void,
): void {
  const reading = suggest(source, trouble);
  const blamed = NAMES.filter(name => trouble?.option === name || trouble?.remedies.includes(name));
  const inputFor = (name: Name): Input => ({
    ...INPUTS[name],
    name,
    value: reading[name] ?? INPUTS[name].value,
    options: optionsFor(name, trouble),
    onChange(value) {
      const isList = ['columns', 'absent', 'skip'].includes(name) && typeof value === 'string';
      reading[name] = isList ? value.split(/\s*,\s*/) : value || undefined;
    },
  });

  const nodeTable = byId<HTMLInputElement>('node-table');
  nodeTable.value = '';
  // Nothing that was typed for another file may stay.
  for (const id of ['needed', 'optional']) showInputs(byId(id), []);
  showInputs(byId('needed'), blamed.map(inputFor));
  showInputs(byId('optional'), NAMES.filter(name => !blamed.includes(name)).map(inputFor));
  byId<HTMLDetailsElement>('other-ways').open = !trouble;
  const isDeadEnd = trouble && blamed.length === 0;
  showText(
    'reading-title',
    isDeadEnd ? `${source.name} can't be read` : `How should ${source.name} be read?`,
  );
  showText('reading-trouble', trouble && sentenceOf(trouble, LABELS));
  byId('reading-form').onsubmit = () =>
    onRead({
      ...source,
      reading: settle(reading, trouble),
      nodeTable: nodeTable.files?.[0] ?? source.nodeTable,
    });
  byId('cancel-reading').onclick = closeReading;
  if (!dialog.open) dialog.showModal();
}
