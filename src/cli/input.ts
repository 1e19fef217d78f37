/** Loads the graph, and turns the flags into the library's options for it. */
import type {AbstractGraph} from 'graphology-types';
import {show} from '../errors.js';
import {attributeNames, type Kind} from '../io/attributes.js';
import type {GraphFile} from '../io/builder.js';
import {readGraphFile} from '../io/read.js';
import {fold} from '../io/text.js';
import {explaining} from './explain.js';
import {displayName, readBytes} from './files.js';
import type {Flags} from './flags.js';
import {Failure} from './status.js';
import {showProgress} from './terminal.js';

/** The options that state a problem. A solver and `verify` must get the same ones. */
export interface Statement {
  getEdgeNumerator?: string;
  getEdgeDenominator?: string;
  /** `null` where the file has no weights. */
  getEdgeWeight?: string | null;
  getNodeWeight?: string;
  getNodePartition?: string;
  numeratorOffset?: string;
  denominatorOffset?: string;
  requireFull?: boolean;
}

const MOST_LISTED = 50;

export async function loadGraph(path: string, flags: Flags): Promise<GraphFile> {
  const {format, encoding, source, target, decimal, twoSided} = flags;
  const bytes = await readBytes(path);
  showProgress(`Reading ${displayName(path)}`);
  const options = {fileName: path, format, encoding, source, target, decimal, twoSided};
  return explaining(displayName(path), () => readGraphFile(bytes, options));
}

/** Whether the flags ask for a ratio of two edge attributes. */
export function asksForRatio(flags: Flags): boolean {
  const isRatio = flags.numerator !== undefined;
  if (isRatio !== (flags.denominator !== undefined)) {
    throw new Failure(
      '--numerator and --denominator go together. For one attribute, use --weight.',
    );
  }
  if (!isRatio && (flags.numeratorOffset ?? flags.denominatorOffset) !== undefined) {
    throw new Failure('an offset needs --numerator and --denominator.');
  }
  return isRatio;
}

/** The file's spelling of a name: the same one, or else the only one that folds alike. */
function spelling(wanted: string, names: string[]): string | undefined {
  if (names.includes(wanted)) return wanted;
  const alike = names.filter(name => fold(name) === fold(wanted));
  if (alike.length <= 1) return alike[0];
  throw new Failure(`${show(wanted)} could be ${alike.map(show).join(' or ')}. Name one exactly.`);
}

export function stateProblem(graph: AbstractGraph, flags: Flags): Statement {
  const names = {edge: attributeNames(graph, 'edge'), node: attributeNames(graph, 'node')};
  const resolve = (kind: Kind, wanted?: string): string | undefined => {
    // With nothing to look at, no name is wrong.
    if (wanted === undefined || (kind === 'edge' ? graph.size : graph.order) === 0) return wanted;
    const name = spelling(wanted, names[kind]);
    if (name !== undefined) return name;
    const listed = names[kind].slice(0, MOST_LISTED).map(show).join(', ') || 'none';
    const rest = names[kind].length > MOST_LISTED ? ' and more' : '';
    const cause = `no ${kind} has the attribute ${show(wanted)}.`;
    throw new Failure(`${cause} The ${kind} attributes are: ${listed}${rest}.`);
  };
  const weight = (): string | null =>
    resolve('edge', flags.weight) ?? spelling('weight', names.edge) ?? null;

  return {
    getEdgeNumerator: resolve('edge', flags.numerator),
    getEdgeDenominator: resolve('edge', flags.denominator),
    getEdgeWeight: asksForRatio(flags) ? undefined : weight(),
    getNodeWeight: resolve('node', flags.nodeWeight),
    getNodePartition: flags.twoSided ? 'side' : resolve('node', flags.partition),
    numeratorOffset: flags.numeratorOffset,
    denominatorOffset: flags.denominatorOffset,
    requireFull: flags.requireFull,
  };
}
