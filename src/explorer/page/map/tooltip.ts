import type {Coordinates} from 'sigma/types';
import {edgeOf} from '../../arcs.js';
import {describeEdge} from '../describe.js';
import {byId, element} from '../dom.js';
import type {View} from '../view.js';
import type {Target} from './pointer.js';

const tooltip = byId('tooltip');
const GAP = 14;

export function hideTooltip(): void {
  tooltip.hidden = true;
}

function show({x, y}: Coordinates, title: string, ...lines: string[]): void {
  tooltip.replaceChildren(
    element('strong', '', title),
    ...lines.filter(Boolean).map(line => element('div', '', line)),
  );
  tooltip.hidden = false;
  const {clientWidth, clientHeight} = byId('map');
  const fit = (at: number, size: number, room: number): number =>
    Math.max(0, at + GAP + size < room ? at + GAP : at - GAP - size);
  tooltip.style.left = `${fit(x, tooltip.offsetWidth, clientWidth)}px`;
  tooltip.style.top = `${fit(y, tooltip.offsetHeight, clientHeight)}px`;
}

/** `action` is what a click on a node would do. */
export function showTooltip(
  view: View,
  point: Coordinates,
  {node, arc}: Target,
  action?: string,
): void {
  const {nodeLabels, nodeNotes} = view.dataset;
  if (node !== undefined)
    return show(point, nodeLabels[node], nodeNotes[node], action ? `Click to ${action}` : '');
  const {route, note, weights} = describeEdge(view, arc);
  show(
    point,
    route,
    note,
    weights,
    `Click to ${view.excluded.has(edgeOf(arc)) ? 'restore' : 'exclude'}`,
  );
}
