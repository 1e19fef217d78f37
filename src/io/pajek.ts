/** Reads a Pajek network: `*Vertices N`, then sections of arcs, edges, lists or a matrix. */
import type {Attributes} from 'graphology-types';
import {show} from '../errors.js';
import {checkName, Draft, type NodeRecord} from './draft.js';
import {decodeEntities} from './entities.js';
import {broken, unexpected} from './faults.js';
import {checkLimit} from './limits.js';
import {exactValue, isDecimal, isNumeric, nodeNumber, weightOf} from './numbers.js';
import {filledLines} from './text.js';

const VERTICES = /^\*vertices\s+(\d+)(?:\s+(\d+))?$/i;
const LINKS = /^\*(arcs|edges|arcslist|edgeslist|matrix)\b(?:\s*:\s*(\d+)(?:\s+"(.*)")?)?/i;

/** What a project file holds beside its network. Each starts with a `*Vertices` of its own. */
const EXTRAS = /^\*(?:partition|vector|permutation|cluster|hierarchy)\b/i;

/** A quoted text, in which NetworkX leaves pairs of quotes as they are, or a bare word. */
const WORD = /"([^"]*(?:"[^\s"][^"]*"[^"]*){0,20})"(?!\S)|\S+/g;

/** The times at which a node or an edge exists end its line, in brackets. */
const TIMES = /\s\[[\d\s,*-]+\]$/;

interface Network {
  draft: Draft;
  order: number;
  /** In a two-mode network, how many nodes the first mode has. Otherwise 0. */
  firstMode: number;
  /** The nodes that have a line of their own. */
  described: Map<string, NodeRecord>;
}

interface Section {
  read: (words: string[], line: number) => void;
  end?: () => void;
}

export function looksLikePajek(text: string): boolean {
  return /^[ \t]*\*vertices[ \t]+\d/im.test(text.slice(0, 65_536));
}

function wordsOf(content: string, line: number): string[] {
  return Array.from(content.replace(TIMES, '').matchAll(WORD), ([word, quoted], index) => {
    checkLimit('values', index);
    if (quoted === undefined && word[0] === '"') throw broken('a quoted text does not end.', line);
    return quoted ?? word;
  });
}

/** Adds the pairs of a name and a value that end a line. Pajek calls the label `l`. */
function addParameters(attributes: Attributes, words: string[], line: number): void {
  for (let at = 0; at + 1 < words.length; at += 2) {
    const name = words[at] === 'l' ? 'label' : checkName(words[at], line);
    const value = decodeEntities(words[at + 1]);
    if (!Object.hasOwn(attributes, name)) {
      attributes[name] = name === 'label' ? value : exactValue(value);
    }
  }
}

function declareNodes(draft: Draft, heading: string, line: number): Network {
  const counts = VERTICES.exec(heading);
  if (!counts) throw unexpected('"*Vertices" and their number', heading, line);
  const [order, firstMode] = [Number(counts[1]), Number(counts[2] ?? 0)];
  checkLimit('nodes', order);
  if (firstMode > order) throw broken(`${firstMode} is more than all ${order} nodes.`, line);
  draft.twoSided = firstMode > 0;
  return {draft, order, firstMode, described: new Map()};
}

/** The nodes come last, so that a broken file is refused before millions are made. */
function addNodes({draft, order, firstMode, described}: Network): void {
  for (let node = 1; node <= order; node++) {
    const {attributes, line} = described.get(String(node)) ?? {};
    const side = draft.twoSided && {side: node <= firstMode ? 'source' : 'target'};
    draft.addNode(String(node), Object.assign({}, side, attributes, side), line);
  }
}

/** `NUMBER LABEL X Y Z SHAPE`, of which any but the first may be missing, then parameters. */
function vertices({order, described}: Network): Section {
  return {
    read: ([number, label, ...rest], line) => {
      const key = nodeNumber(number, order, line);
      if (described.has(key)) throw broken(`the node ${show(key)} is declared twice.`, line);
      const attributes: Attributes = {};
      described.set(key, {key, attributes, line});
      if (label !== undefined) attributes.label = decodeEntities(label);
      for (const axis of ['x', 'y', 'z']) {
        if (isDecimal(rest[0] ?? '')) attributes[axis] = Number(rest.shift());
      }
      if (rest.length % 2 === 1) attributes.shape = rest.shift();
      addParameters(attributes, rest, line);
    },
  };
}

type Link = (from: string, to: string, attributes: Attributes, line: number) => void;

/** `FROM TO WEIGHT`, where the weight may be missing, then parameters. */
function pairs(link: Link): Section {
  return {
    read: (words, line) => {
      const relation = /^\d+:$/.test(words[0]) ? words.shift()?.slice(0, -1) : undefined;
      const [from, to, ...rest] = words;
      const attributes: Attributes = relation ? {relation} : {};
      if (isNumeric(rest[0] ?? '') || rest.length % 2 === 1) {
        attributes.weight = exactValue(rest.shift() as string);
      }
      if (to === undefined || isNumeric(rest[0] ?? '')) {
        throw unexpected('two nodes, a weight and named parameters', words.join(' '), line);
      }
      addParameters(attributes, rest, line);
      link(from, to, attributes, line);
    },
  };
}

/** `FROM TO TO …`. In a signed network, a minus before a node gives its edge the weight −1. */
function lists(link: Link): Section {
  const listed: Attributes[] = [];
  return {
    read: ([from, ...others], line) => {
      for (const to of others) {
        const attributes = to.startsWith('-') ? {weight: -1} : {};
        link(from, to.replace(/^-/, ''), attributes, line);
        listed.push(attributes);
      }
    },
    end: () => {
      if (listed.some(({weight}) => weight))
        for (const attributes of listed) attributes.weight ??= 1;
    },
  };
}

/** In Pajek's matrix 0 is no edge. With two modes, the rows are one and the columns the other. */
function matrix({draft, order, firstMode}: Network, link: Link, heading: number): Section {
  const [rows, columns] = [firstMode || order, order - firstMode];
  let [count, isCut] = [0, false];
  return {
    read: (words, line) => {
      // As in igraph, a row may have more numbers than the matrix has columns.
      if (words.length > columns && count % columns === 0) {
        if (!isCut) draft.note(`line ${line}: only ${columns} numbers a row were read.`);
        [words.length, isCut] = [columns, true];
      }
      for (const word of words) {
        if (count === rows * columns) throw broken(`the matrix has only ${count} cells.`, line);
        const [row, column] = [Math.floor(count / columns) + 1, firstMode + (count % columns) + 1];
        const weight = weightOf(word, line);
        if (weight !== 0) link(String(row), String(column), {weight}, line);
        count++;
      }
    },
    end: () => {
      if (count === rows * columns) return;
      throw broken(`the matrix needs ${rows} × ${columns} numbers, but has ${count}.`, heading);
    },
  };
}

function links(network: Network, heading: string, headingLine: number): Section {
  const [, title, number, name] = LINKS.exec(heading) ?? [];
  if (!title) throw unexpected('*Arcs, *Edges, their lists or *Matrix', heading, headingLine);
  const {draft, order} = network;
  const kind = title.toLowerCase();
  const undirected = kind.startsWith('edges') || (kind === 'matrix' && draft.twoSided);
  const link: Link = (from, to, attributes, line) => {
    if (number) attributes.relation ??= name ?? number;
    const [source, target] = [nodeNumber(from, order, line), nodeNumber(to, order, line)];
    draft.addEdge({source, target, undirected, attributes, line});
  };
  if (kind === 'matrix') return matrix(network, link, headingLine);
  return kind.endsWith('list') ? lists(link) : pairs(link);
}

export function readPajek(text: string): Draft {
  const draft = new Draft();
  let network: Network | undefined;
  let section: Section | undefined;
  let inExtra = false;
  for (const {content, line} of filledLines(text, /^[%#]/)) {
    if (!content.startsWith('*')) {
      section?.read(wordsOf(content, line), line);
      continue;
    }
    section?.end?.();
    section = undefined;
    const name = /^\*network\b\s*(.*)/is.exec(content)?.[1];
    if (/^\*description\b/i.test(content)) continue;
    if (EXTRAS.test(content)) {
      inExtra = true;
      draft.note(`line ${line}: ${show(content)} was left out.`);
    } else if (network && (name !== undefined || (!inExtra && /^\*vertices/i.test(content)))) {
      draft.note(`line ${line}: a second network starts here. Only the first was read.`);
      break;
    } else if (name !== undefined) {
      inExtra = false;
      if (name) draft.attributes.name = name;
    } else if (inExtra && !LINKS.test(content)) continue;
    else if (network) section = links(network, content, line);
    else section = vertices((network = declareNodes(draft, content, line)));
  }
  section?.end?.();
  if (!network) throw broken('a Pajek file must have a line such as "*Vertices 10".', 1);
  addNodes(network);
  return draft;
}
