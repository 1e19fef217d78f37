import type {Element} from '@xmldom/xmldom';
import {show} from '../../errors.js';
import type {GraphFile} from '../builder.js';
import {broken} from '../faults.js';
import {parseXml} from './document.js';
import {soleGraph} from './elements.js';
import {readGexf} from './gexf.js';
import {readGraphml} from './graphml.js';

export function readXml(text: string): GraphFile {
  const document = parseXml(text);
  const root = document.documentElement as Element;
  if (root.tagName === 'gexf') return readGexf(document, soleGraph(root));
  if (root.tagName === 'graphml') return readGraphml(document, soleGraph(root));
  const cause = `the root element is ${show(root.tagName)}, but must be "gexf" or "graphml".`;
  throw broken(cause, root.lineNumber);
}
