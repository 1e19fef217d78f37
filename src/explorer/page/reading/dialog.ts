/** The dialog that says how to read a file. It opens by itself when a file can't be read. */
import {count} from '../../../words/text.js';
import type {Value} from '../../../words/words.js';
import type {ReadSettings} from '../../contents.js';
import type {Outcome, Preview, Source, Trouble} from '../../protocol.js';
import {byId, element, showText} from '../dom.js';
import type {Engine} from '../engine.js';
import {sentenceOf} from '../explain.js';
import {showInputs, type Input, type Option} from '../inputs.js';
import {guessesFor} from './guesses.js';
import {describeReading, FORMATS, INPUTS, LABELS, NAMES, type Name} from './settings.js';

type Values = Record<string, Value>;

/** A larger file takes too long to be read once for each guess. */
const MOST_PREVIEWED_BYTES = 4_000_000;
const MOST_GUESSES = 4;

/** The reader does not tell these from their twins. */
const DETECTED: typeof FORMATS = {
  ...FORMATS,
  gexf: 'GEXF or GraphML',
  csv: 'A table with a header',
};

/** The values that the reader of the file offers, under their labels where they have them. */
function optionsFor(name: Name, trouble?: Trouble): Option[] | undefined {
  const {options} = INPUTS[name];
  const offers = trouble?.choices[name];
  if (!offers || options) return options;
  return [
    {value: undefined, label: 'From the file'},
    ...offers.map(value => ({value, label: value})),
  ];
}

function valuesOf(reading: ReadSettings): Values {
  const asText = (value: unknown): unknown => (typeof value === 'number' ? String(value) : value);
  return Object.fromEntries(
    Object.entries(reading).map(([name, value]) => [name, asText(value)]),
  ) as Values;
}

function readingOf(values: Values): ReadSettings {
  const [labelRows, labelColumns] = [values.labelRows, values.labelColumns].map(each =>
    each === undefined ? undefined : Number(each),
  );
  return {...values, labelRows, labelColumns};
}

function linesOf({format, order, size, rows}: Preview): HTMLElement[] {
  const title = `${format ? DETECTED[format] : 'A graph'}: ${count(order, 'node')}, ${count(size, 'edge')}`;
  return [element('strong', '', title), ...rows.map(row => element('span', 'row', row))];
}

export class ReadingDialog {
  private readonly dialog = byId<HTMLDialogElement>('reading');
  private asking = new AbortController();

  constructor(
    private readonly engine: Engine,
    private readonly onRead: (source: Omit<Source, 'id'>) => void,
  ) {
    byId('cancel-reading').onclick = () => this.close();
  }

  close(): void {
    this.asking.abort();
    this.dialog.close();
  }

  ask(source: Source, trouble?: Trouble): void {
    this.asking.abort();
    this.asking = new AbortController();
    const values = valuesOf(source.reading);
    const nodeTable = byId<HTMLInputElement>('node-table');
    const chosen = (): Source => ({
      ...source,
      reading: readingOf(values),
      nodeTable: nodeTable.files?.[0] ?? source.nodeTable,
    });
    const inputFor = (name: Name): Input => ({
      ...INPUTS[name],
      name,
      value: values[name] ?? INPUTS[name].value,
      options: optionsFor(name, trouble),
      onChange: value => {
        const isList = ['columns', 'absent', 'skip'].includes(name) && typeof value === 'string';
        values[name] = isList ? value.split(/\s*,\s*/) : value || undefined;
        this.showPreview(chosen());
      },
    });

    const blamed = NAMES.filter(
      name => trouble?.option === name || trouble?.remedies.includes(name),
    );
    nodeTable.value = '';
    // Nothing that was typed or shown for another file may stay.
    for (const id of ['needed', 'optional', 'guesses', 'preview']) byId(id).replaceChildren();
    showInputs(byId('needed'), blamed.map(inputFor));
    showInputs(byId('optional'), NAMES.filter(name => !blamed.includes(name)).map(inputFor));
    byId<HTMLDetailsElement>('other-ways').open = !trouble;
    const isDeadEnd = trouble && blamed.length === 0;
    showText(
      'reading-title',
      isDeadEnd ? `${source.name} can't be read` : `How should ${source.name} be read?`,
    );
    showText('reading-trouble', trouble && sentenceOf(trouble, LABELS));
    byId('reading-form').onsubmit = () => this.onRead(chosen());
    if (!this.dialog.open) this.dialog.showModal();
    if (trouble) this.showGuesses(source, trouble);
    else this.showPreview(source);
  }

  private async preview(input: Source): Promise<Outcome<Preview> | undefined> {
    if (input.file.size > MOST_PREVIEWED_BYTES) return undefined;
    return this.engine.run({job: 'preview', input}, () => {}, this.asking.signal);
  }

  private async showPreview(source: Source): Promise<void> {
    const outcome = await this.preview(source);
    if (outcome)
      byId('preview').replaceChildren(
        ...(outcome.trouble ? [sentenceOf(outcome.trouble, LABELS)] : linesOf(outcome.output)),
      );
  }

  /** A reading in which the nodes come again is likelier than one in which each edge has its own. */
  private async showGuesses(source: Source, trouble: Trouble): Promise<void> {
    const {signal} = this.asking;
    const found = new Map<string, [Source, ReadSettings, Preview]>();
    for (const guess of guessesFor(trouble)) {
      const guessed = {...source, reading: {...source.reading, ...guess}};
      const {output} = (await this.preview(guessed)) ?? {};
      if (signal.aborted) return;
      const key = JSON.stringify(output?.rows);
      if (output?.size && !found.has(key)) found.set(key, [guessed, guess, output]);
    }
    const sorted = [...found.values()].sort(
      ([, , a], [, , b]) => a.order / a.size - b.order / b.size,
    );
    byId('guesses').replaceChildren(
      ...sorted.slice(0, MOST_GUESSES).map(([guessed, reading, preview]) =>
        Object.assign(
          element(
            'button',
            'preview',
            ...linesOf(preview),
            element('small', '', describeReading({reading})),
          ),
          {
            type: 'button',
            onclick: () => this.onRead(guessed),
          },
        ),
      ),
    );
  }
}
