/** Turns the flags into the library's options for a graph. */
import type {AbstractGraph} from 'graphology-types';
import {show, showAll} from '../errors.js';
import {survey} from '../explorer/engine/columns.js';
import {attributeNames, labelOf, type Kind} from '../io/attributes.js';
import {fold} from '../io/text.js';
import type {Task} from '../model/problem.js';
import {wordsFor} from '../problems/table.js';
import {attributeKind, defaultAttribute, offersOf, type Offer} from '../words/options.js';
import {nameOf, OFFERS, type Flags} from './flags.js';
import type {LoadedFile} from './input.js';
import {Failure} from './status.js';
import {warn} from './terminal.js';

/** The options that state a problem, as plain data but for a filter. A solver and `verify` must get the same ones. */
export interface Statement extends Record<string, unknown> {
  getEdgeNumerator?: string;
  getEdgeDenominator?: string;
  /** `null` where the file has no weights. */
  getEdgeWeight?: string | null;
  getNodeWeight?: string;
  getEdgeCapacity?: string;
}

const MOST_LISTED = 50;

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

/** The node with this key, or else the only one that a listing shows under this name. */
function findNode(graph: AbstractGraph, wanted: string): string {
  if (graph.hasNode(wanted)) return wanted;
  const named = graph.filterNodes((_, attributes) => labelOf(attributes) === wanted);
  if (named.length === 1) return named[0];
  throw new Failure(
    named.length === 0
      ? `no node is called ${show(wanted)}. The nodes are: ${showAll(graph.nodes()) || 'none'}.`
      : `${show(wanted)} could be the node ${showAll(named)}. Name one by its key.`,
  );
}

function filterOf(graph: AbstractGraph, keys: string[]): (edge: string) => boolean {
  const stray = keys.find(key => !graph.hasEdge(key));
  if (stray !== undefined)
    throw new Failure(
      `no edge has the key ${show(stray)}. The keys are: ${showAll(graph.edges()) || 'none'}.`,
    );
  const excluded = new Set(keys);
  return edge => !excluded.has(edge);
}

export function stateProblem(
  file: LoadedFile,
  task: Task | undefined,
  flags: Flags,
  isSided = file.purpose.needsSides,
): Statement {
  const {graph} = file;
  const attributes = {edge: attributeNames(graph, 'edge'), node: attributeNames(graph, 'node')};
  const findAttribute = (kind: Kind, wanted: string): string => {
    // With nothing to look at, no name is wrong.
    if ((kind === 'edge' ? graph.size : graph.order) === 0) return wanted;
    const name = spelling(wanted, attributes[kind]);
    if (name !== undefined) return name;
    const listed = attributes[kind].slice(0, MOST_LISTED).map(show).join(', ') || 'none';
    const rest = attributes[kind].length > MOST_LISTED ? ' and more' : '';
    const cause = `no ${kind} has the attribute ${show(wanted)}.`;
    throw new Failure(`${cause} The ${kind} attributes are: ${listed}${rest}.`);
  };
  const resolve = ({field}: Offer, given: unknown): unknown => {
    const kind = attributeKind(field);
    if (kind) return findAttribute(kind, given as string);
    if (field.kind === 'node') return findNode(graph, given as string);
    return field.kind === 'nodes' ? (given as string[]).map(node => findNode(graph, node)) : given;
  };

  const statement: Statement = isSided && file.twoSided ? {getNodePartition: 'side'} : {};
  for (const offer of OFFERS) {
    const given = flags[nameOf(offer)];
    if (given !== undefined) statement[offer.option] = resolve(offer, given);
  }
  if (flags.exclude) statement.filterEdge = filterOf(graph, flags.exclude);
  if (task?.onGraphs.includes('getEdgeWeight') ?? !asksForRatio(flags))
    statement.getEdgeWeight ??= spelling('weight', attributes.edge) ?? null;
  const offers = task ? offersOf(wordsFor(task), task) : [];
  const isSet = (option?: string): boolean =>
    option !== undefined && statement[option] !== undefined;
  if (!offers.some(({field, option}) => field.yieldsTo && isSet(option))) {
    for (const {option} of offers.filter(offer => offer.isInGraph && !isSet(offer.option)))
      Object.assign(
        statement,
        graph.hasAttribute(option) && {[option]: graph.getAttribute(option)},
      );
  }
  for (const offer of offers.filter(
    ({option, field}) => !isSet(option) && !isSet(field.yieldsTo),
  )) {
    const kind = attributeKind(offer.field);
    const name = kind && defaultAttribute(offer, attributes[kind], file.isMatrix);
    if (name) statement[offer.option] = name;
  }
  return statement;
}

/** Warns where every edge counts as 1 beside numbers that could be its weight. Returns the words. */
export function warnOfUnusedWeights(
  {name, graph}: LoadedFile,
  statement: Statement,
): string | undefined {
  if (statement.getEdgeWeight !== null) return undefined;
  const {columns, notices} = survey(graph, 'edge');
  const unused = columns
    .filter(column => column.holds === 'weights' && !Object.values(statement).includes(column.name))
    .map(column => column.name);
  if (unused.length + notices.length === 0) return undefined;
  const cause = 'the edges have no "weight", so each counts as 1.';
  const advice =
    unused.length > 0
      ? `To use ${unused.length > 1 ? 'one of ' : ''}${showAll(unused)}, set --weight.`
      : notices[0];
  warn(`${name}: ${cause} ${advice}`);
  return unused.length > 0
    ? `Each edge counts as 1, and ${showAll(unused)} is not used.`
    : undefined;
}
