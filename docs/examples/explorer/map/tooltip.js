import {describeEdge, nodeLabel} from '../describe.js';
import {byId, element} from '../dom.js';

const tooltip = byId('tooltip');
const GAP = 14;

export const hideTooltip = () => (tooltip.hidden = true);

function show({x, y}, title, ...lines) {
  tooltip.replaceChildren(
    element('strong', '', title),
    ...lines.filter(Boolean).map(line => element('div', '', line)),
  );
  tooltip.hidden = false;
  const {clientWidth, clientHeight} = tooltip.parentElement;
  const fit = (at, size, room) => Math.max(0, at + GAP + size < room ? at + GAP : at - GAP - size);
  tooltip.style.left = `${fit(x, tooltip.offsetWidth, clientWidth)}px`;
  tooltip.style.top = `${fit(y, tooltip.offsetHeight, clientHeight)}px`;
}

export function enableTooltip(sigma, getView) {
  sigma.on('enterEdge', ({edge, event}) => {
    const {route, note, weights} = describeEdge(getView(), edge);
    const action = getView().excluded.has(edge) ? 'Click to restore' : 'Click to exclude';
    show(event, route, note, weights, action);
  });
  sigma.on('enterNode', ({node, event}) => {
    const {graph} = getView();
    show(event, nodeLabel(graph, node), graph.getNodeAttribute(node, 'name'));
  });
  for (const type of ['leaveEdge', 'leaveNode', 'leaveStage']) sigma.on(type, hideTooltip);
}
