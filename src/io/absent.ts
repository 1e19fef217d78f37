/** The cells of a matrix that stand for no edge: those that the caller names, and zeros by their pattern. */
import {show} from '../errors.js';
import type {Draft, EdgeRecord} from './draft.js';
import {setting} from './faults.js';
import {isDecimal} from './numbers.js';
import type {Context} from './options.js';
import {fold} from './text.js';

/** A greatest value is taken for "no way" if it is this many times the next, and all nines or repeated. */
const LEAP = {nines: 2, repeated: 20};

const isCell = (value: string): boolean => value !== 'auto' && value !== 'none';

export function namesCells({absent = []}: Context): boolean {
  return absent.some(isCell);
}

/** Tells the cells that the option names. 0 is also 0.0, and x also X. */
export function absentCells({absent = []}: Context): (cell: string) => boolean {
  const spelling = (cell: string): string => {
    const pointed = cell.replace(/,(?=0+$)(?!000$)/, '.');
    return isDecimal(pointed) ? String(Number(pointed)) : fold(cell);
  };
  const named = new Set(absent.filter(isCell).map(spelling));
  return named.size === 0 ? () => false : cell => named.has(spelling(cell));
}

/** The zeros that their pattern shows to be no edges, and where they are, in words. */
function patternedZeros({nodes, edges}: Draft, zeros: EdgeRecord[]): [EdgeRecord[], string] {
  if (edges.every(({attributes: {weight}}) => weight === 0 || weight === 1)) {
    return [zeros, 'of a matrix of only 0 and 1'];
  }
  const places = new Map([...nodes.keys()].map((key, index) => [key, index]));
  const side = ({source, target}: EdgeRecord): number =>
    Math.sign(Number(places.get(target)) - Number(places.get(source)));
  const half = (nodes.size * (nodes.size - 1)) / 2;
  const parts = [
    {name: 'the diagonal', size: nodes.size, zeros: zeros.filter(edge => side(edge) === 0)},
    {name: 'the upper triangle', size: half, zeros: zeros.filter(edge => side(edge) > 0)},
    {name: 'the lower triangle', size: half, zeros: zeros.filter(edge => side(edge) < 0)},
  ].filter(part => part.size > 0 && part.zeros.length === part.size);
  return [
    parts.flatMap(part => part.zeros),
    `that fill ${parts.map(part => part.name).join(' and ')}`,
  ];
}

function settleZeros(draft: Draft, isAuto: boolean): void {
  const zeros = draft.edges.filter(edge => edge.attributes.weight === 0);
  // Where rows and columns are different nodes, none is both a source and a target.
  const sources = new Set(
    zeros.length > 0 && !draft.twoSided ? draft.edges.map(edge => edge.source) : [],
  );
  if (!draft.edges.some(edge => sources.has(edge.target))) return;
  const [found, where] = patternedZeros(draft, zeros);
  if (found.length > 0 && isAuto) {
    for (const edge of found) edge.isAbsent = true;
    draft.note(
      `the zeros ${where} were taken for no edges, and left out.`,
      setting('absent', 'none'),
    );
  } else if (found.length > 0) {
    draft.note(`the zeros ${where} were read as edges.`, setting('absent', 'auto'));
  }
  const others = zeros.length - found.length;
  if (others === 0) return;
  const subject =
    others === 1 ? 'a cell of 0 was read as an edge' : `${others} cells of 0 were read as edges`;
  draft.note(`${subject}.`, setting('absent', '0'));
}

/** −1 among values that are not negative, or a greatest value that stands far above the rest. */
function markersAmong({edges}: Draft): number[] {
  let [greatest, next, repeats, negatives, minusOnes] = [0, 0, 0, 0, 0];
  for (const {attributes} of edges) {
    const value = Number(attributes.weight);
    if (value < 0) negatives++;
    if (value === -1) minusOnes++;
    if (value === Infinity) continue;
    if (value > greatest) [greatest, next, repeats] = [value, greatest, 1];
    else if (value === greatest) repeats++;
    else if (value > next) next = value;
  }
  const leap = /^9{2,}$/.test(String(greatest))
    ? LEAP.nines
    : repeats > 2 || (repeats > 1 && /^10{3,}$/.test(String(greatest)))
      ? LEAP.repeated
      : Infinity;
  return [
    ...(minusOnes > 0 && minusOnes === negatives ? [-1] : []),
    ...(next > 0 && greatest >= leap * next ? [greatest] : []),
  ];
}

/** Leaves out zeros under `'auto'`, and warns of what else looks like a sign for "no edge". */
export function settleMarkers(draft: Draft, {absent = []}: Context): void {
  if (absent.includes('none')) return;
  settleZeros(draft, absent.includes('auto'));
  for (const marker of markersAmong(draft)) {
    const message = `${show(marker)} was read as a weight, though it may stand for no edge.`;
    draft.note(message, setting('absent', String(marker)));
  }
}
