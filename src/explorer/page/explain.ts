/** Words a trouble, from its code and fields, in terms of the page's own controls. */
import type {FractionalErrorCode} from '../../errors.js';
import {indicesWhere} from '../../structures/arrays.js';
import {edgesOnCycles} from '../../structures/strong-components.js';
import {takesNodes, type Control} from '../controls.js';
import type {Trouble} from '../protocol.js';
import {capitalise, count} from '../../words/text.js';
import {refusesUndirected} from '../../words/options.js';
import type {Posed, View} from './view.js';

/** The controls that can settle each kind of trouble, besides those that it names itself. */
const REMEDIES: Partial<Record<FractionalErrorCode, string[]>> = {
  'undirected-edge': ['undirected'],
  'not-bipartite': ['split', 'getNodePartition'],
  infeasible: ['requireFull'],
};

/** To exclude edges is no advice where about this many cycles would have to go. */
const MOST_EXCLUSIONS = 4;

/** `labels` gives the control for each option that has one. */
export function sentenceOf({code, cause, option}: Trouble, labels: Map<string, string>): string {
  if (code === undefined) return `The explorer failed: ${cause}`;
  return option ? `“${labels.get(option) ?? option}” ${cause}` : capitalise(cause);
}

/** The controls in force that are at fault, or that would settle it. */
export function blamedControls(
  {variant, settings}: Posed,
  {code, option, remedies, arcs}: Trouble,
): Control[] {
  const named = [option, ...remedies, ...((code && REMEDIES[code]) ?? [])];
  const {above, below} = variant.measure;
  const holdsFault = ({name, takes}: Control): boolean =>
    code === 'invalid-weight' &&
    takes === (arcs.length > 0 ? 'edge weight' : 'node weight') &&
    [above, below].includes(name);
  return variant.controls.filter(
    control => control.name in settings && (named.includes(control.option) || holdsFault(control)),
  );
}

/** The library stops at the first undirected edge, which is no more at fault than the others. */
export function withoutScapegoat(trouble: Trouble, {dataset, variant}: Posed): Trouble {
  if (trouble.code !== 'undirected-edge' || !refusesUndirected(variant.task)) return trouble;
  const {undirectedSize, edgeKeys, captions} = dataset;
  const all = count(edgeKeys.length, captions.edge);
  const share = undirectedSize === edgeKeys.length ? 'any' : undirectedSize.toLocaleString('en-US');
  const cause = `this problem follows directions, and the file gives none to ${share} of its ${all}.`;
  return {...trouble, cause, arcs: [], nodes: []};
}

/** One exclusion ends a cycle, but others may be left. */
function cyclicSize({dataset, excluded}: Posed): number {
  const {order, sources, targets} = dataset;
  return edgesOnCycles(
    order,
    sources,
    targets,
    indicesWhere(sources.length, edge => !excluded.has(edge)),
  ).length;
}

/** The node field that is yet to be filled in. */
export function missingEnd({variant, settings}: Posed, trouble?: Trouble): Control | undefined {
  return variant.controls.find(
    control =>
      takesNodes(control) &&
      control.option === trouble?.option &&
      settings[control.name] === undefined,
  );
}

export function explain(posed: Posed, trouble: Trouble): string {
  const {edge, node} = posed.dataset.captions;
  const missing = missingEnd(posed, trouble);
  if (missing) return `Click any ${node} to set “${missing.label}”, or type its name.`;
  const blamed = blamedControls(posed, trouble);
  const labels = new Map(blamed.map(({option, label}) => [option, label]));
  const unknown = blamed.find(
    control =>
      takesNodes(control) && control.option === trouble.option && trouble.nodes.length === 0,
  );
  if (unknown)
    return `“${unknown.label}” names no single ${node}. Pick a suggestion as you type, or click one.`;

  const cyclic = trouble.code === 'cyclic' ? cyclicSize(posed) : 0;
  if (cyclic > MOST_EXCLUSIONS * trouble.arcs.length)
    return `${sentenceOf(trouble, labels)} In all, ${count(cyclic, edge)} lie on cycles.`;
  const others = [...labels].filter(([option]) => option !== trouble.option);
  const controls = others.map(([, label]) => `“${label}”`).join(' or ');
  // Without its attribute every edge is at fault, and a large graph has more odd cycles than this one.
  const mayMend =
    trouble.arcs.length > 0 &&
    posed.settings[posed.variant.measure.above] !== undefined &&
    (trouble.code !== 'not-bipartite' ||
      posed.dataset.sources.length <= MOST_EXCLUSIONS * trouble.arcs.length);
  const culprit = trouble.arcs.length > 1 ? `one of the ${edge}s` : `the ${edge}`;
  const ways = [controls && `change ${controls}`, mayMend && `exclude ${culprit} at fault`].filter(
    Boolean,
  );
  const advice = ways.length > 0 ? ` You can ${ways.join(', or ')}.` : '';
  return sentenceOf(trouble, labels) + advice;
}

export interface Remedy {
  label: string;
  tab?: string;
  /** The setting to empty. */
  clears?: string;
}

/** What one press can do about an error, or about picked nodes that leave nothing to choose. */
export function remediesFor({variant, settings, solution, trouble}: View): Remedy[] {
  const tab = trouble?.code && variant.words.instead?.[trouble.code];
  if (trouble) return tab ? [{label: `Try ${capitalise(tab)}, which takes this graph`, tab}] : [];
  if (solution?.arcs.length) return [];
  return variant.controls
    .filter(control => takesNodes(control) && settings[control.name] !== undefined)
    .map(({name, label}) => ({label: `Clear “${label}”`, clears: name}));
}
