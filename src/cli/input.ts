/** Loads the graph as the flags say, and passes on the reader's notices. */
import type {GraphFile} from '../io/builder.js';
import {READ_OPTIONS, type Purpose, type ReadOptions} from '../io/options.js';
import {readGraphFile} from '../io/read.js';
import type {Task} from '../model/problem.js';
import {attributeKind, hasSides} from '../words/options.js';
import {explaining} from './explain.js';
import {displayName, readBytes} from './files.js';
import {nameOf, OFFERS, type Flags} from './flags.js';
import {Failure} from './status.js';
import {showProgress, warn} from './terminal.js';

export interface LoadedFile extends GraphFile {
  name: string;
  bytes: Uint8Array;
  options: ReadOptions;
  purpose: Purpose;
}

export function checkPaths(...paths: (string | undefined)[]): void {
  if (paths.filter(path => path === '-').length > 1) {
    throw new Failure('only one file can come from standard input.');
  }
}

/** The attributes that the flags name, and those that are read by default in place of others. */
function attributesUsed(flags: Flags, task?: Task): string[] {
  return OFFERS.filter(({field}) => attributeKind(field)).flatMap(offer => {
    const isTaken = task?.onGraphs.includes(offer.option) ?? true;
    const byDefault = 'attribute' in offer.field && isTaken ? offer.field.attribute : undefined;
    return (flags[nameOf(offer)] as string | undefined) ?? byDefault ?? [];
  });
}

/** Whether the task needs two sides, and no flag names an attribute that gives them. */
export function needsSides(task: Task | undefined, flags: Flags): boolean {
  return task !== undefined && hasSides(task) && flags.partition === undefined;
}

export async function loadGraph(
  path: string,
  flags: Flags,
  task: Task | undefined,
  needsSides: boolean,
): Promise<LoadedFile> {
  checkPaths(path, flags.nodes);
  const bytes = await readBytes(path);
  const nodes = flags.nodes === undefined ? undefined : await readBytes(flags.nodes);
  const name = displayName(path);
  showProgress(`Reading ${name}`);
  const options: ReadOptions = {
    ...Object.fromEntries(READ_OPTIONS.map(option => [option, flags[option]])),
    fileName: path,
    absent: flags.absent ?? 'auto',
    nodes,
  };
  const purpose = {needsSides, uses: attributesUsed(flags, task)};
  const onWarning = (message: string): void => warn(`${name}: ${message}`);
  const file = explaining(name, () => readGraphFile(bytes, {...options, onWarning}, purpose));
  return {...file, name, bytes, options, purpose};
}
