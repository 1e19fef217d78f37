import type {AbstractGraph} from 'graphology-types';
import {Fault, INDICES, reporting} from '../errors.js';
import {build, declareEnds, type GraphFile} from './builder.js';
import {decodeFile, OTHER_ENCODING} from './decode.js';
import type {Draft} from './draft.js';
import {formatOf} from './formats.js';
import {checkOptions, type Purpose, type Reading, type ReadOptions} from './options.js';
import {addNodeTable} from './table/nodes.js';

const GUESSED = 'is not UTF-8, and was read as Windows-1252.';

const SCOPES = {
  twoSided: 'is for tables, Matrix Market and DIMACS files.',
  columns: 'is for edge lists with no header.',
};

/** Decodes the data for `read`. A code page that was only guessed may be why that fails. */
function readText(data: unknown, {encoding}: Reading, read: (text: string) => Draft): Draft {
  const {text, isGuessed} = decodeFile(data, encoding);
  if (!isGuessed) return read(text);
  try {
    const draft = read(text);
    draft.note('encoding', `the text ${GUESSED}`, OTHER_ENCODING);
    return draft;
  } catch (error) {
    if (!(error instanceof Fault) || error.code !== 'invalid-file') throw error;
    const {advice, remedies = [], choices} = error.evidence;
    throw new Fault(error.code, `${error.message} The text ${GUESSED}`, {
      advice: [advice, OTHER_ENCODING.advice].join(' ').trim(),
      remedies: [...remedies, 'encoding'],
      choices,
    });
  }
}

function readDraft(text: string, options: Reading): Draft {
  const {format, isGuessed} = formatOf(text, options);
  for (const option of ['twoSided', 'columns'] as const) {
    if (!options[option] || format.takes?.includes(option)) continue;
    throw new Fault('invalid-option', SCOPES[option], {option});
  }
  const draft = format.read(text, {...options, isGuessed});
  declareEnds(draft);
  return draft;
}

function readNodes(draft: Draft, options: Reading): void {
  try {
    readText(options.nodes, options, text => addNodeTable(draft, text, options));
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    throw new Fault(error.code, `in the node table, ${error.message}`, error.evidence);
  }
}

/** As `readGraph`, with the lines that the edges and nodes came from, and the reader's notices. */
export function readGraphFile(data: unknown, given?: ReadOptions, purpose?: Purpose): GraphFile {
  return reporting('readGraph', INDICES, () => {
    const options = {...checkOptions(given), ...purpose};
    const draft = readText(data, options, text => readDraft(text, options));
    if (options.nodes !== undefined) readNodes(draft, options);
    return build(draft, options.simple);
  });
}

/**
 * Reads a table of edges, a matrix, JSON, GEXF, GraphML, GML, Pajek, Matrix Market or a
 * DIMACS-style `.d` file, gzipped or not.
 */
export function readGraph(
  data: string | Uint8Array | ArrayBuffer,
  options?: ReadOptions,
): AbstractGraph {
  return readGraphFile(data, options).graph;
}
