/** Saves the graph with its solution marked, and says what the file could not keep. */
import type {AbstractGraph} from 'graphology-types';
import {writeMarked} from '../io/marked.js';
import {extensionOf} from '../io/text.js';
import {isWriteFormat, type WriteFormat} from '../io/write.js';
import type {Subgraph} from '../model/result-types.js';
import {explaining} from './explain.js';
import {writeWhole} from './files.js';
import {Failure} from './status.js';
import {showProgress, warn} from './terminal.js';

export function outputFormat(path: string): WriteFormat {
  const extension = extensionOf(path);
  if (isWriteFormat(extension)) return extension;
  throw new Failure(`--output is ${path}, but must end in .html, .gexf, .graphml, .json or .csv.`);
}

export async function saveMarked(
  path: string,
  graph: AbstractGraph,
  result: Subgraph,
): Promise<void> {
  showProgress(`Writing ${path}`);
  const {text, losses} = explaining(path, () => writeMarked(graph, result, outputFormat(path)));
  await writeWhole(path, text);
  for (const loss of losses) warn(`${path} ${loss}.`);
}
