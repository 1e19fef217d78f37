/** What the page asks of its worker, and gets back. Nodes and edges are indices in the file's order. */
import type {FractionalErrorCode} from '../errors.js';
import type {Purpose, ReadFormat} from '../io/options.js';
import type {WriteFormat} from '../io/write.js';
import type {Verdict} from '../model/result-types.js';
import type {Settings, Shown} from '../words/words.js';
import type {ReadSettings} from './contents.js';

/** A file, and how to read it. The worker keeps the last one's graph, and knows it by `id`. */
export interface Source {
  id: number;
  name: string;
  file: Blob;
  nodeTable?: File;
  reading: ReadSettings;
  purpose?: Purpose;
}

export interface Column {
  name: string;
  /** An identifier is made of numbers, but is never chosen as a weight unasked. */
  holds: 'weights' | 'identifiers' | 'text';
  isTwoValued: boolean;
}

export type Ring = [x: number, y: number][];

/** The words and the backdrop that a file may give in its graph attribute `explorer`. */
export interface Captions {
  title?: string;
  credit?: string;
  node: string;
  edge: string;
  units: Map<string, string>;
  outlines: Ring[];
}

export interface Ends {
  order: number;
  sources: Int32Array;
  targets: Int32Array;
}

export interface Places {
  x: Float64Array;
  y: Float64Array;
}

export interface Dataset extends Ends, Places {
  nodeKeys: string[];
  nodeLabels: string[];
  nodeNotes: string[];
  edgeKeys: string[];
  edgeNotes: string[];
  undirected: Uint8Array;
  undirectedSize: number;
  /** Whether no node is both a source and a target. */
  isOneWay: boolean;
  /** Whether the node attribute `side` splits the nodes in two. */
  isTwoSided: boolean;
  /** A matrix must be read again for a problem that pairs two sides, or no longer does. */
  isMatrix: boolean;
  isTasks: boolean;
  /** Whether the places keep the distances that the weights give. */
  isToScale: boolean;
  /** For a file that the page saved: its question, if it could hold that, and the edges that were left out. */
  saved?: {question?: {solver: string; options: Settings}; excluded: number[]};
  columns: Record<'edge' | 'node', Column[]>;
  /** The keys in the graph attributes `from` and `to`. */
  ends: Settings;
  captions: Captions;
  notices: string[];
}

/** The page's own options, which change the graph before it is solved. */
export interface Reshaping {
  /** Makes each node one node as a source and another as a target. */
  split?: boolean;
  undirected?: 'listed' | 'both' | 'none';
}

export interface Question {
  source: Source;
  /** The name of the library's function. */
  solver: string;
  options: Settings & Reshaping;
  excluded: number[];
  /** A result as JSON, which is then checked in place of solving. */
  result?: Blob;
}

/** An edge's index, or its complement `~index` where it is taken from its target to its source. */
export type Arc = number;

export interface Figure {
  exact: string;
  value: number;
}

/** Its own figure is the ratio or the weight. */
export interface Solution extends Shown, Figure {
  /** The exact sums above and below the line, if there is a line. */
  totals?: [string, string];
  arcs: Arc[];
  /** The critical edges that are not in this solution. */
  tied: Arc[];
  /** For a flow: its amount, what each of the arcs carries, and the full ones that keep it from growing. */
  shipped?: string;
  flows: Map<Arc, Figure>;
  cut: Arc[];
  /** Where unmatched nodes have a weight: the numerator of the edges alone, and that of those nodes. */
  parts?: [string, string];
  /** For a schedule, by node. */
  tasks?: Record<'start' | 'finish' | 'slack', Figure>[];
  /** Only the best solution has a certificate. */
  verdict?: Verdict;
  json: Blob;
}

/** An error in fields, for the page to word. */
export interface Trouble {
  /** Missing for a fault in the program. */
  code?: FractionalErrorCode;
  cause: string;
  /** The option at fault. The cause is then the rest of a sentence about it. */
  option?: string;
  remedies: string[];
  /** The values worth offering for each remedy. */
  choices: Partial<Record<string, string[]>>;
  arcs: Arc[];
  nodes: number[];
}

export interface Answer {
  solution?: Solution;
  trouble?: Trouble;
  /** The text of each edge's weights, by attribute. */
  cells: Map<string, string[]>;
  check?: Check;
}

/** How the command can verify a saved result. */
export interface Check {
  sentence: string;
  command?: string;
}

/** What a file becomes under one reading. */
export interface Preview {
  format?: ReadFormat;
  order: number;
  size: number;
  /** Its first edges, in words. */
  rows: string[];
}

export interface Step {
  iteration: number;
  ratio: string;
  value: number;
}

export interface Progress {
  stage: string;
  /** From 0 to 1, where it is known. */
  share?: number;
  step?: Step;
}

export type Report = (progress: Progress) => void;

export interface Jobs {
  open: {input: Source; output: Dataset};
  preview: {input: Source; output: Preview};
  answer: {input: Question; output: Answer};
  save: {input: Question & {format: WriteFormat}; output: {file: Blob; losses: string[]}};
  curve: {input: Question; output: {points: Solution[]; complete: boolean}};
  /** The question's `result` has rank 1. There may be no solution of the rank. */
  runnerUp: {input: Question & {result: Blob; rank: number}; output: Solution | null};
  range: {input: Question & {arc: Arc}; output: Record<'lower' | 'upper', string | null>};
}

export type Outcome<Output> =
  {output: Output; trouble?: never} | {output?: never; trouble: Trouble};

export interface Request<Job extends keyof Jobs = keyof Jobs> {
  job: Job;
  input: Jobs[Job]['input'];
}

export type Reply = {progress: Progress} | Outcome<unknown>;
