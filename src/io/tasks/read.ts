/** Reads a table with a row for each task, and a column of its predecessors. */
import {show} from '../../errors.js';
import {Draft, type NodeRecord} from '../draft.js';
import {broken} from '../faults.js';
import type {Context} from '../options.js';
import {readTable, type Column} from '../table/columns.js';
import {findEdgeHeader} from '../table/csv.js';
import {unguard} from '../table/guard.js';
import {findHeader, type Header} from '../table/header.js';
import {attributeReader} from '../table/values.js';
import {filledLines, fold, take} from '../text.js';
import {predecessorsIn} from './predecessors.js';
import {Spans} from './spans.js';

/** For the id, the duration and the predecessors, the headers that come first where there are several. */
const HEADERS = [
  [/^(?:(?:task|activity)[ _]?)?id$/, /^activity$/, /^task$/, /^(?:#|no\.?|(?:task[ _])?name)$/],
  [/^duration\b/, /\bduration\b|^duration_/, /^(?:(?:activity |expected )?time|days|weeks)\b/],
  [/^(?:immediate[ _])?predecessor/, /^(?:depends on|dependencies|preceded by)$/],
];

const TOTAL = /^(?:(?:grand )?totals?|sum):?$/i;

function keysOf(names: string[]): number[] | undefined {
  const folded = names.map(fold);
  const keys = HEADERS.map(
    patterns =>
      patterns.map(pattern => folded.findIndex(name => pattern.test(name))).find(at => at >= 0) ??
      -1,
  );
  return keys.includes(-1) ? undefined : keys;
}

export function looksLikeTasks(text: string, context: Context): boolean {
  const namesEdges = context.source ?? context.target ?? context.columns;
  return (
    namesEdges === undefined &&
    findHeader(text, keysOf) !== undefined &&
    !findEdgeHeader(text, context)
  );
}

function headerOf(text: string): Header {
  const header = findHeader(text, keysOf);
  if (header) return header;
  const [{content, line} = {content: '', line: 1}] = take(filledLines(text), 1);
  const columns = '"ID" or "Activity", "Duration" and "Predecessors"';
  throw broken(`no header has the columns ${columns}. This row is ${show(content)}.`, line);
}

const textAt = ({cells}: Column, row: number): string => unguard(String(cells[row]));

/** Spreadsheets and pandas may write the whole numbers of only one column with a point. */
function taskNamed(draft: Draft, id: string): NodeRecord | undefined {
  const whole = /^(\d+)(?:\.0)?$/.exec(id)?.[1];
  return (
    draft.findNode(id) ??
    (whole ? (draft.findNode(whole) ?? draft.findNode(`${whole}.0`)) : undefined)
  );
}

export function readTasks(text: string, context: Context): Draft {
  const draft = new Draft();
  draft.options = {type: 'directed'};
  const header = headerOf(text);
  const unused = {...context, uses: []};
  // A row may end before its predecessors.
  const {columns, lines} = readTable(
    text,
    {...header, keys: header.keys.slice(0, 2)},
    'nodes',
    draft,
    unused,
  );
  const [ids, durations, waits] = header.keys.map(key => columns[key]);
  const others = columns.filter((column, index) => column.name && !header.keys.includes(index));
  const attributesOf = attributeReader(draft, {columns: others, lines}, header.delimiter, unused);

  const last = lines.length - 1;
  if (last > 0 && TOTAL.test(textAt(ids, last)))
    draft.note(`line ${lines.pop()} was taken for a total, and skipped.`);

  const spans = new Spans(durations.name);
  const tasks = lines.map((line, row) => {
    const id = textAt(ids, row);
    if (id === '') throw broken(`the column ${show(ids.name)} names no task.`, line);
    const twin = draft.findNode(id);
    if (twin) throw broken(`the task ${show(id)} is also on line ${twin.line}.`, line);
    spans.add(textAt(durations, row), `the duration of ${show(id)}`, line);
    return draft.addNode(id, attributesOf(row), line);
  });
  const isId = (id: string): boolean => taskNamed(draft, id) !== undefined;
  const links = tasks.flatMap(({key: target}, row) =>
    predecessorsIn(textAt(waits, row), isId, lines[row]).map(({id, link, lag}) => ({
      source: taskNamed(draft, id)?.key as string,
      target,
      line: lines[row],
      link,
      span: lag === undefined ? undefined : spans.add(lag, `the lag after ${show(id)}`, lines[row]),
    })),
  );

  const values = spans.values(draft, header.delimiter, context);
  tasks.forEach(({attributes}, row) => (attributes.duration = values[row]));
  for (const {link, span, ...edge} of links)
    draft.addEdge({...edge, attributes: {lag: span === undefined ? 0 : values[span], link}});
  return draft;
}
