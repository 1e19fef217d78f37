/** Reads a source, and keeps the last one. Any job can so start a new worker from nothing. */
import {Fault} from '../../errors.js';
import type {GraphFile} from '../../io/builder.js';
import {readGraphFile} from '../../io/read.js';
import {excessOf} from '../contents.js';
import type {Report, Source} from '../protocol.js';

export interface Loaded extends GraphFile {
  nodeIndex: Map<string, number>;
  edgeIndex: Map<string, number>;
}

let last: {id: number; loaded: Loaded} | undefined;

const indexOf = (keys: string[]): Map<string, number> =>
  new Map(keys.map((key, index) => [key, index]));

/** A graph of the caller's own, which it may change. */
export async function read(source: Source, report: Report): Promise<Loaded> {
  report({stage: `Reading ${source.name}`});
  const file = readGraphFile(
    await source.file.arrayBuffer(),
    {
      ...source.reading,
      absent: source.reading.absent ?? 'auto',
      fileName: source.name,
      ...(source.nodeTable && {nodes: await source.nodeTable.arrayBuffer()}),
    },
    source.purpose,
  );
  const {graph} = file;
  const excess = excessOf(graph);
  if (excess) throw new Fault('limit-exceeded', `${excess} The command can still solve it.`);
  return {...file, nodeIndex: indexOf(graph.nodes()), edgeIndex: indexOf(graph.edges())};
}

export async function load(source: Source, report: Report): Promise<Loaded> {
  if (last?.id !== source.id) last = {id: source.id, loaded: await read(source, report)};
  return last.loaded;
}
