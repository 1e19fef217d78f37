/** The start of a file under one reading, so that the reader can judge that. */
import type {Attributes} from 'graphology-types';
import {cellText, labelOf} from '../../io/attributes.js';
import type {Preview, Report, Source} from '../protocol.js';
import {read} from './source.js';

const [ROWS, VALUES] = [3, 3];

export async function preview(source: Source, report: Report): Promise<Preview> {
  const {graph, format} = await read(source, report);
  const name = (node: string): string => labelOf(graph.getNodeAttributes(node)) ?? node;
  const values = (attributes: Attributes): string[] =>
    Object.entries(attributes)
      .slice(0, VALUES)
      .map(([key, value]) => `${key} ${cellText(value)}`);
  const rows = graph
    .edges()
    .slice(0, ROWS)
    .map(edge => {
      const ends = graph
        .extremities(edge)
        .map(name)
        .join(graph.isDirected(edge) ? ' → ' : ' – ');
      return [ends, ...values(graph.getEdgeAttributes(edge))].join(', ');
    });
  return {format, order: graph.order, size: graph.size, rows};
}
