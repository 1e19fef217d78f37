/** The command that verifies a result which the page has saved, or the reason that there is none. */
import {attributeNames} from '../../io/attributes.js';
import {fold} from '../../io/text.js';
import {flagOf, offersOf, SOLVING} from '../../words/options.js';
import {edgeOf} from '../arcs.js';
import {savedName} from '../file-names.js';
import type {Check, Question, Source} from '../protocol.js';
import {findVariant} from '../variants.js';
import type {Shape} from './reshape.js';
import type {Loaded} from './source.js';

/** The formats that the command can read with sources and targets apart. */
const TWO_SIDED = ['csv', 'tsv', 'edgelist', 'matrix', 'mtx', 'dimacs'];

const quoted = (word: string): string =>
  /^[\w./,:=+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
const path = (name: string): string => (name.startsWith('-') ? `./${name}` : name);

function flagsFor(flag: string, value: unknown): string[] {
  if (typeof value === 'boolean') return value ? [flag] : [];
  return [value ?? []]
    .flat()
    .flatMap(each => (String(each).startsWith('-') ? `${flag}=${each}` : [flag, String(each)]));
}

function readingFlags({reading, nodeTable}: Source): string[] {
  const options = {
    ...reading,
    columns: reading.columns?.join(),
    nodes: nodeTable && path(nodeTable.name),
  };
  return Object.entries(options).flatMap(([option, value]) => flagsFor(flagOf({option}), value));
}

export function checkFor(question: Question, file: Loaded, {graph, arcOf}: Shape): Check {
  const {source, solver, options, excluded} = question;
  const {words, task} = findVariant(solver);
  const hasWeight = attributeNames(graph, 'edge').some(name => fold(name) === 'weight');
  const countsAsOne = (option: string): boolean =>
    options[option] === null &&
    option !== 'getNodeWeight' &&
    (option !== 'getEdgeWeight' || hasWeight);
  const offers = offersOf(words, task).filter(({option}) => !SOLVING.includes(option));
  const counted = offers.find(({option}) => countsAsOne(option));
  if (counted) {
    const cause = `it has no flag that makes “${counted.label}” 1 throughout`;
    return {
      sentence: `The command cannot verify this result, since ${cause}. The library's verify can.`,
    };
  }

  const needsCopy =
    options.undirected !== undefined || (options.split && !TWO_SIDED.includes(file.format ?? ''));
  const stated: Question['options'] = {...options};
  if (file.twoSided && stated.getNodePartition === 'side') delete stated.getNodePartition;
  const left = new Set(excluded);
  const line = [
    'graphology-fractional',
    'verify',
    path(needsCopy ? savedName(source.name, 'marked.json') : source.name),
    path(savedName(source.name, 'result.json')),
    ...(needsCopy ? [] : readingFlags(source)),
    ...(options.split ? (needsCopy ? ['--partition', 'side'] : ['--two-sided']) : []),
    ...offers.flatMap(offer =>
      stated[offer.option] === false && offer.helpForNo
        ? `--no${flagOf(offer).slice(1)}`
        : flagsFor(flagOf(offer), stated[offer.option]),
    ),
    ...flagsFor(
      '--exclude',
      graph.filterEdges(edge => left.has(edgeOf(arcOf(edge)))),
    ),
  ];
  return {
    sentence: needsCopy
      ? 'This result is about other edges than the file has. To verify it, also save the marked graph as JSON, and run:'
      : 'To verify the saved result, run:',
    command: line.map(quoted).join(' '),
  };
}
