/** The formats that are read, and how each is recognised. */
import {looksLikeDimacs, readDimacs} from './dimacs.js';
import type {Draft} from './draft.js';
import {refuseForeign} from './foreign.js';
import {looksLikeGml, readGml} from './gml.js';
import {looksLikeJson, readJson} from './json/read.js';
import {looksLikeMtx, readMtx} from './mtx.js';
import {READ_FORMATS, type ReadFormat, type Reading} from './options.js';
import {looksLikePajek, readPajek} from './pajek.js';
import {findEdgeHeader, readCsv} from './table/csv.js';
import {readEdgeList} from './table/edgelist.js';
import {guessTable} from './table/guess.js';
import {readMatrix} from './table/matrix.js';
import {SPACES} from './table/rows.js';
import {extensionOf} from './text.js';
import {looksLikeXml, readXml} from './xml/read.js';

interface Format {
  extensions: string[];
  /** Whether the content shows this format, whatever the file is called. */
  recognises?: (text: string, options: Reading) => unknown;
  read: (text: string, options: Reading) => Draft;
  /** The options that it takes, of those that not every format does. */
  takes?: ('twoSided' | 'columns')[];
}

/** In the order of trial. The root element tells GEXF from GraphML, and the header CSV from TSV. */
const FORMATS: Record<ReadFormat, Format> = {
  gexf: {extensions: ['gexf'], recognises: looksLikeXml, read: readXml},
  graphml: {extensions: ['graphml'], read: readXml},
  json: {extensions: ['json', 'cyjs'], recognises: looksLikeJson, read: readJson},
  mtx: {extensions: ['mtx'], recognises: looksLikeMtx, read: readMtx, takes: ['twoSided']},
  dimacs: {
    extensions: ['d', 'dimacs'],
    recognises: looksLikeDimacs,
    read: readDimacs,
    takes: ['twoSided'],
  },
  gml: {extensions: ['gml'], recognises: looksLikeGml, read: readGml},
  pajek: {extensions: ['net', 'paj', 'pajek'], recognises: looksLikePajek, read: readPajek},
  csv: {extensions: ['csv'], recognises: findEdgeHeader, read: readCsv, takes: ['twoSided']},
  tsv: {extensions: ['tsv'], read: readCsv, takes: ['twoSided']},
  edgelist: {
    extensions: ['edges', 'edgelist', 'el', 'ncol'],
    read: readEdgeList,
    takes: ['twoSided', 'columns'],
  },
  matrix: {extensions: ['matrix'], read: readMatrix, takes: ['twoSided']},
};

export function formatOf(text: string, options: Reading): {format: Format; isGuessed?: boolean} {
  const extension = extensionOf((options.fileName ?? '').replace(/\.gz$/i, ''));
  const named =
    options.format ?? READ_FORMATS.find(name => FORMATS[name].extensions.includes(extension));
  const isCsv = named === 'csv' || named === 'tsv';
  if (options.format && !isCsv) return {format: FORMATS[options.format]};

  // The title above a header may look like the start of any format.
  const header = isCsv && findEdgeHeader(text, options);
  if (header && (options.format || header.delimiter !== SPACES)) return {format: FORMATS.csv};
  if (!options.format) {
    const shown = Object.values(FORMATS).find(({recognises}) => recognises?.(text, options));
    if (shown) return {format: shown};
    refuseForeign(text);
  }
  if (named && !isCsv && named !== 'edgelist') return {format: FORMATS[named]};
  const isGuessed = named !== 'edgelist' && options.columns === undefined;
  return {format: FORMATS[guessTable(text, {...options, isGuessed})], isGuessed};
}
