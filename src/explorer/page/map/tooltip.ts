import type {Coordinates} from 'sigma/types';
import {edgeOf} from '../../arcs.js';
import {describeEdge} from '../describe.js';
import {byId, element} from '../dom.js';
import type {View} from '../view.js';
import type {Stage} from './picture.js';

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

export function enableTooltip(
  sigma: Stage,
  getView: () => View,
  nodeAction: () => string | undefined,
): void {
  sigma.on('enterEdge', ({edge, event}) => {
    const {route, note, weights} = describeEdge(getView(), Number(edge));
    const verb = getView().excluded.has(edgeOf(Number(edge))) ? 'restore' : 'exclude';
    show(event, route, note, weights, `Click to ${verb}`);
  });
  sigma.on('enterNode', ({node, event}) => {
    const {nodeLabels, nodeNotes} = getView().dataset;
    const action = nodeAction();
    show(
      event,
      nodeLabels[Number(node)],
      nodeNotes[Number(node)],
      action ? `Click to ${action}` : '',
    );
  });
  for (const type of ['leaveEdge', 'leaveNode', 'leaveStage'] as const) sigma.on(type, hideTooltip);
}
