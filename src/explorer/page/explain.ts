/** Words a trouble, from its code and fields, in terms of the page's own controls. */
import type {FractionalErrorCode} from '../../errors.js';
import type {Control} from '../controls.js';
import type {Trouble} from '../protocol.js';
import {capitalise, count} from '../../words/text.js';
import {refusesUndirected} from '../../words/options.js';
import type {Posed} from './view.js';

/** The controls that can settle each kind of trouble, besides those that it names itself. */
const REMEDIES: Partial<Record<FractionalErrorCode, string[]>> = {
  'undirected-edge': ['undirected'],
  'not-bipartite': ['split', 'getNodePartition'],
  infeasible: ['requireFull'],
};

/** `labels` gives the control for each option that has one. */
export function sentenceOf({code, cause, option}: Trouble, labels: Map<string, string>): string {
  if (code === undefined) return `The explorer failed: ${cause}`;
  return option ? `“${labels.get(option) ?? option}” ${cause}` : capitalise(cause);
}

/** The controls in force that are at fault, or that would settle it. */
export function blamedControls(
  {variant, settings}: Posed,
  {code, option, remedies}: Trouble,
): Control[] {
  const named = [option, ...remedies, ...((code && REMEDIES[code]) ?? [])];
  return variant.controls.filter(
    control => control.name in settings && named.includes(control.option),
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

export function explain(posed: Posed, trouble: Trouble): string {
  const blamed = blamedControls(posed, trouble);
  const labels = new Map(blamed.map(({option, label}) => [option, label]));
  const others = [...labels].filter(([option]) => option !== trouble.option);
  const {edge} = posed.dataset.captions;
  const controls = others.map(([, label]) => `“${label}”`).join(' or ');
  const culprit = trouble.arcs.length > 1 ? `one of the ${edge}s` : `the ${edge}`;
  const ways = [
    controls && `change ${controls}`,
    trouble.arcs.length > 0 && `exclude ${culprit} at fault`,
  ].filter(Boolean);
  const advice = ways.length > 0 ? ` You can ${ways.join(', or ')}.` : '';
  return sentenceOf(trouble, labels) + advice;
}
