/** Lengths of time as planners write them, such as `2,5` or `3 days?`. All of a file's must be in one unit. */
import {show} from '../../errors.js';
import type {Draft} from '../draft.js';
import {broken} from '../faults.js';
import type {Context} from '../options.js';
import {isZero} from '../table/cells.js';
import {isNumber} from '../table/notation.js';
import {converters} from '../table/values.js';

const SPAN = /^([+-]?)\s*([^\p{L}?]+?(?:e[+-]?\d+)?)\s*(\p{L}*)\.?\s*\??$/iu;

const UNITS: [string, RegExp][] = [
  ['minutes', /^m(?:in(?:ute)?s?)?$/],
  ['hours', /^h(?:(?:ou)?rs?)?$/],
  ['days', /^d(?:a?ys?)?$/],
  ['weeks', /^w(?:(?:ee)?ks?)?$/],
  ['months', /^mo(?:n(?:th)?)?s?$/],
  ['years', /^y(?:(?:ea)?rs?)?$/],
];

const knownUnit = (word: string): string | undefined =>
  UNITS.find(([, forms]) => forms.test(word.toLowerCase()))?.[0];

export class Spans {
  private readonly cells: string[] = [];
  private readonly lines: number[] = [];
  private first: {unit: string; source: string} | undefined;

  /** A header such as `Duration (weeks)` names the unit. */
  constructor(private readonly header: string) {
    const unit = header
      .split(/\P{L}+/u)
      .map(knownUnit)
      .find(Boolean);
    this.first = unit ? {unit, source: 'the header'} : undefined;
  }

  /** Returns its position among the values. */
  add(text: string, what: string, line: number): number {
    const [, sign, number = '', word] = SPAN.exec(text) ?? [];
    if (!isNumber(number))
      throw broken(`${what} is ${show(text)}, which is no length of time.`, line);
    // The plural of a word in another language is taken to add a letter or two.
    const unit = knownUnit(word) ?? word.toLowerCase().replace(/(?<=..)(?:e?[sn]|e)$/, '');
    if (unit && !isZero(number)) {
      this.first ??= {unit, source: `${show(text)} on line ${line}`};
      if (unit !== this.first.unit)
        throw broken(
          `${what} is ${show(text)}, in another unit than ${this.first.source}. Use one for all.`,
          line,
        );
    }
    this.lines.push(line);
    return this.cells.push((sign === '-' ? '-' : '') + number) - 1;
  }

  /** They share one decimal mark. */
  values(draft: Draft, delimiter: string, context: Context): unknown[] {
    const {header: name, cells, lines} = this;
    const [convert] = converters(draft, {columns: [{name, cells}], lines}, delimiter, {
      ...context,
      uses: [name],
    });
    return cells.map(convert);
  }
}
