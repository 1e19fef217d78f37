/** Finds the rows and columns of a matrix that are no nodes, such as totals and coordinates. */
import {showAll} from '../../errors.js';
import type {Draft} from '../draft.js';
import {setting} from '../faults.js';
import type {Context} from '../options.js';
import {fold} from '../text.js';
import {isHole, isText, isZero} from './cells.js';
import type {Frame} from './frame.js';
import {haveSameLabels} from './patterns.js';

const TOTAL = /^(?:(?:grand |row |col(?:umn)? )?(?:totals?|sums?)|supply|demand)$/i;
const PROPERTY =
  /^(?:lat(?:itude)?|lo?ng?|longitude|(?:east|north)ing|[xy][ _-]?coord\w*|zip(?: ?code)?|post(?:al)? ?code|id|population)$/i;

/** The rows and the columns that stay. */
export interface Selection {
  rows: number[];
  columns: number[];
}

function sumsUp(cells: string[], others: string[][]): boolean {
  const sum = (at: number): number => others.reduce((total, line) => total + (+line[at] || 0), 0);
  return others.length > 2 && cells.every((cell, at) => cell !== '' && +cell === sum(at));
}

/** `line` gives the cells of a row or a column, and `isPaired` whether the other side has its label. */
function extrasAmong(
  labels: string[],
  line: (index: number) => string[],
  isPaired: (index: number) => boolean,
  frame: Frame,
): number[] {
  const hasCore = haveSameLabels(frame);
  const last = labels.length - 1;
  const lone = new Set(labels.filter((_, index) => !isPaired(index)).map(fold));
  const isAxis = (label: string): boolean =>
    /^[xy]$/i.test(label) && lone.has('x') && lone.has('y');
  return [...labels.keys()].filter(index => {
    const label = labels[index];
    if (index === last && index > 1 && TOTAL.test(label)) {
      // A node of that name is no way from itself.
      const own = line(index).at(-1) ?? '';
      return !(
        hasCore &&
        isPaired(index) &&
        (isZero(own) || (isHole(own) && !/total/i.test(label)))
      );
    }
    if (!hasCore || isPaired(index)) return false;
    if (frame.spare.length > 0 || TOTAL.test(label) || PROPERTY.test(label) || isAxis(label))
      return true;
    const cells = line(index);
    if (cells.every(isText) && cells.length > 1) return true;
    return (
      index === last &&
      sumsUp(
        cells,
        labels.slice(0, -1).map((_, other) => line(other)),
      )
    );
  });
}

/** Once the caller has said which columns are labels, only what `skip` names is left out. */
export function selectNodes(
  draft: Draft,
  frame: Frame,
  {skip = [], labelColumns}: Context,
): Selection {
  const {top = [], left = [], body, width, partners, cell} = frame;
  const [rows, columns] = [[...body.keys()], [...Array(width).keys()]];
  const paired = new Set(partners);
  const isFree = labelColumns === undefined;
  const extraRows = isFree
    ? extrasAmong(
        left,
        row => columns.map(column => cell(row, column)),
        row => partners[row] >= 0,
        frame,
      )
    : [];
  const extraColumns = isFree
    ? extrasAmong(
        top,
        column => rows.map(row => cell(row, column)),
        column => paired.has(column),
        frame,
      )
    : [];

  const skipped = new Set(skip.map(fold));
  const keep = (all: number[], labels: string[], extras: number[], noun: string): number[] => {
    const isNamed = (index: number): boolean => skipped.has(fold(labels[index] ?? ''));
    const guessed = extras.filter(index => !isNamed(index));
    if (guessed.length > 0) {
      const names = showAll(guessed.map(index => labels[index]));
      const subject =
        guessed.length > 1 ? `the ${noun}s ${names} were` : `the ${noun} ${names} was`;
      draft.note(
        `${subject} taken for no node, and left out.`,
        setting('labelColumns', String(frame.labelColumns)),
      );
    }
    const gone = new Set(extras);
    return all.filter(index => !gone.has(index) && !(skipped.size > 0 && isNamed(index)));
  };
  return {
    rows: keep(rows, left, extraRows, 'row'),
    columns: keep(columns, top, extraColumns, 'column'),
  };
}
