/** Loads the graph as the flags say, and passes on the reader's notices. */
import {graphOptions} from '../graph/read-graph.js';
import type {GraphFile} from '../io/builder.js';
import type {Purpose, ReadOptions} from '../io/options.js';
import {readGraphFile} from '../io/read.js';
import type {Task} from '../model/definition.js';
import {explaining, offer} from './explain.js';
import {displayName, readBytes} from './files.js';
import type {Flags} from './flags.js';
import {Failure} from './status.js';
import {showProgress, warn} from './terminal.js';

export interface LoadedFile extends GraphFile {
  bytes: Uint8Array;
  options: ReadOptions;
  /** Says whether the task needs two sides, and no flag names an attribute that gives them. */
  purpose: Purpose;
}

export function checkPaths(...paths: (string | undefined)[]): void {
  if (paths.filter(path => path === '-').length > 1) {
    throw new Failure('only one file can come from standard input.');
  }
}

export async function loadGraph(path: string, flags: Flags, task?: Task): Promise<LoadedFile> {
  checkPaths(path, flags.nodes);
  const {format, encoding, source, target, columns, decimal, twoSided, simple} = flags;
  const bytes = await readBytes(path);
  const nodes = flags.nodes === undefined ? undefined : await readBytes(flags.nodes);
  const name = displayName(path);
  showProgress(`Reading ${name}`);
  const options = {
    fileName: path,
    format,
    encoding,
    source,
    target,
    columns,
    decimal,
    twoSided,
    nodes,
    simple,
  };
  const needsSides =
    task !== undefined &&
    graphOptions(task).includes('getNodePartition') &&
    flags.partition === undefined;
  const purpose = {needsSides};
  const file = explaining(name, () => readGraphFile(bytes, options, purpose));
  for (const notice of file.notices) {
    const remedy = offer(notice);
    warn(`${name}: ${notice.message}${remedy ? ` If that is wrong, set ${remedy}.` : ''}`);
  }
  return {...file, bytes, options, purpose};
}
