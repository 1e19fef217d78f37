import type {AbstractGraph} from 'graphology-types';
import {Fault, INDICES, reporting} from '../errors.js';
import type {GraphFile} from './builder.js';
import {readCsv} from './csv/read.js';
import {decode} from './decode.js';
import {looksLikeDimacs, readDimacs} from './dimacs.js';
import {readJson} from './json.js';
import {checkOptions, type ReadFormat, type ReadOptions} from './options.js';
import {extensionOf} from './text.js';
import {readXml} from './xml/read.js';

/** The delimiter tells CSV from TSV, and the root element tells GEXF from GraphML. */
const READERS = {
  csv: readCsv,
  tsv: readCsv,
  json: readJson,
  gexf: readXml,
  graphml: readXml,
  dimacs: readDimacs,
};

function detectFormat(text: string, fileName = ''): ReadFormat {
  const extension = extensionOf(fileName);
  if (extension === 'd') return 'dimacs';
  if (Object.hasOwn(READERS, extension)) return extension as ReadFormat;
  if (/^\s*</.test(text)) return 'gexf';
  if (/^\s*(?:\{|\[\s*[[{])/.test(text)) return 'json';
  return looksLikeDimacs(text) ? 'dimacs' : 'csv';
}

/** As `readGraph`, with the lines that the edges and nodes came from. */
export function readGraphFile(data: unknown, given?: ReadOptions): GraphFile {
  return reporting('readGraph', INDICES, () => {
    const options = checkOptions(given);
    const text = decode(data, options.encoding);
    const read = READERS[options.format ?? detectFormat(text, options.fileName)];
    if (options.twoSided && read !== readCsv && read !== readDimacs) {
      throw new Fault('invalid-option', 'is for CSV, TSV and DIMACS files.', {option: 'twoSided'});
    }
    return read(text, options);
  });
}

/** Reads graphology JSON, GEXF, GraphML, a CSV or TSV edge list, or a DIMACS-style `.d` file. */
export function readGraph(
  data: string | Uint8Array | ArrayBuffer,
  options?: ReadOptions,
): AbstractGraph {
  return readGraphFile(data, options).graph;
}
