/** Loads the graph as the flags say. */
import type {GraphFile} from '../io/builder.js';
import {readGraphFile} from '../io/read.js';
import {explaining} from './explain.js';
import {displayName, readBytes} from './files.js';
import type {Flags} from './flags.js';
import {showProgress} from './terminal.js';

export async function loadGraph(path: string, flags: Flags): Promise<GraphFile> {
  const {format, encoding, source, target, decimal, twoSided} = flags;
  const bytes = await readBytes(path);
  showProgress(`Reading ${displayName(path)}`);
  const options = {fileName: path, format, encoding, source, target, decimal, twoSided};
  return explaining(displayName(path), () => readGraphFile(bytes, options));
}
