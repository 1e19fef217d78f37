/** Writes the explorer's page, with a file and a problem in it. */
import {readFile} from 'node:fs/promises';
import {basename} from 'node:path';
import {gzipSync} from 'node:zlib';
import {CONTENTS_MARK, excessOf, type Contents} from '../explorer/contents.js';
import {extensionOf} from '../io/text.js';
import {displayName, writeWhole} from './files.js';
import type {Flags} from './flags.js';
import type {LoadedFile} from './input.js';
import {Failure} from './status.js';
import {showProgress} from './terminal.js';

const pack = (data: string | Uint8Array): string => gzipSync(data).toString('base64');

export function isPage(path?: string): boolean {
  return path !== undefined && ['html', 'htm'].includes(extensionOf(path));
}

export function checkPageLimit(path: string, {graph}: LoadedFile): void {
  const excess = excessOf(graph);
  if (excess) throw new Failure(`cannot write ${path}: ${excess} Choose another kind of output.`);
}

export async function writePage(
  path: string,
  {bytes, options, purpose}: LoadedFile,
  flags: Flags,
  {result, ...problem}: Pick<Contents, 'solver' | 'options' | 'notice'> & {result?: unknown},
): Promise<void> {
  showProgress(`Writing ${path}`);
  const {fileName = '-', nodes, ...reading} = options;
  const contents: Contents = {
    ...problem,
    // The page may be sent to others, who have no business with the folder.
    fileName: basename(displayName(fileName)),
    file: pack(bytes),
    nodeTable: nodes === undefined ? undefined : pack(nodes as Uint8Array),
    nodeTableName: flags.nodes && basename(flags.nodes),
    excluded: flags.exclude,
    reading,
    purpose,
    result: result === undefined ? undefined : pack(JSON.stringify(result)),
  };
  // With no "<" in it, nothing can end the element that holds it.
  const json = JSON.stringify(contents).replaceAll('<', '\\u003c');
  const page = await readFile(new URL('explorer.html', import.meta.url), 'utf8');
  await writeWhole(
    path,
    page.replace(CONTENTS_MARK, () => json),
  );
}
