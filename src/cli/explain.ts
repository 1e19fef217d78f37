/** Words a fault, from its code and fields, for someone who typed flags and can open the file. */
import {faultOf, show, showAll, type Fault} from '../errors.js';
import type {GraphFile} from '../io/builder.js';
import {offer} from '../io/warnings.js';
import type {Words} from '../words/words.js';
import {flagFor} from './flags.js';
import {EXIT, Failure} from './status.js';

type Advice = Words['advice'];

const MOST_SHOWN = 8;

const COMMON_ADVICE: Advice = {infeasible: 'Add edges, or drop --require-full.'};

function adviceOn({code, evidence}: Fault, advice?: Advice): string | undefined {
  return (
    advice?.[code] ??
    COMMON_ADVICE?.[code] ??
    (evidence.remedies && `Set ${offer(evidence, flagFor)}.`)
  );
}

/** The line at fault, and where to look. An edge's key may be only its position, so its ends name it. */
function locate({evidence}: Fault, file?: GraphFile): {line?: number; pointer?: string} {
  const {edges = [], nodes = []} = evidence;
  if (!file || edges.length + nodes.length === 0) return {};
  const {graph, edgeLines, nodeLines} = file;
  if (edges.length === 0) {
    if (nodes.length > 1) return {pointer: `See the nodes ${showAll(nodes)}.`};
    const line = nodeLines[graph.nodes().indexOf(String(nodes[0]))];
    return {line, pointer: `See the node ${show(nodes[0])}.`};
  }
  const keys = graph.edges();
  const shown = edges.slice(0, MOST_SHOWN).map(edge => ({
    line: edgeLines[keys.indexOf(String(edge))],
    ends: graph.extremities(edge).map(show).join(' to '),
  }));
  if (edges.length === 1) return {line: shown[0].line, pointer: `See the edge ${shown[0].ends}.`};
  const list = shown.map(({line, ends}) => (line ? `${ends} (line ${line})` : ends)).join(', ');
  const rest = edges.length - shown.length;
  return {pointer: `See the edges ${list}${rest > 0 ? ` and ${rest} more` : ''}.`};
}

export function explain(fault: Fault, file?: GraphFile, advice?: Advice): string {
  const {option} = fault.evidence;
  const {line, pointer} = locate(fault, file);
  return [
    line && `line ${line}:`,
    option && flagFor(option),
    fault.message,
    adviceOn(fault, advice),
    pointer,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Runs `work`, and turns an error about the named file into a failure of the command. */
export function explaining<T>(name: string, work: () => T, file?: GraphFile, advice?: Advice): T {
  try {
    return work();
  } catch (error) {
    const fault = faultOf(error);
    if (!fault) throw error;
    const status = fault.code === 'infeasible' ? EXIT.noSolution : EXIT.badInput;
    throw new Failure(`${name}: ${explain(fault, file, advice)}`, status);
  }
}
