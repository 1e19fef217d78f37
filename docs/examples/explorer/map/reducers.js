/** Sigma's reducers: how each role in the picture looks. */
const style = getComputedStyle(document.documentElement);
const {fontFamily} = style;
const [NETWORK, OPTIMAL, EXCLUDED, FAULTY, HUB, TEXT, MUTED, SEA] = [
  'network',
  'optimal',
  'excluded',
  'faulty',
  'hub',
  'text',
  'muted',
  'sea',
].map(name => style.getPropertyValue(`--${name}`).trim());

/** Each role has a bend of its own, so that parallel edges in different roles don't overlap. */
const EDGES = {
  plain: {color: NETWORK, size: 1, curvature: 0.12, depth: 'edges'},
  excluded: {color: EXCLUDED, size: 2.5, curvature: 0.45, depth: 'topEdges', zIndex: 1},
  optimal: {color: OPTIMAL, size: 3, curvature: 0.22, depth: 'topEdges', zIndex: 2},
  faulty: {color: FAULTY, size: 3, curvature: 0.22, depth: 'topEdges', zIndex: 2},
};
const NODE_COLORS = {plain: NETWORK, optimal: HUB, faulty: FAULTY};

/** Up to this many lit edges or nodes, there is room for bold lines, arrows and every label. */
const FEW = 24;

export function edgeReducer(edge, _data, {role}, state, _graphState, picture) {
  const look = {
    ...EDGES[role],
    path: picture.isSelfLoop(edge) ? 'loop' : 'curved',
    head: picture.isDirected(edge) ? 'arrow' : 'none',
    cursor: 'pointer',
  };
  if (state.isHovered || state.isHighlighted)
    return {...look, color: TEXT, size: 3, depth: 'topEdges'};
  if (role === 'plain' && picture.size < 100) return {...look, size: 1.8, opacity: 0.6};
  if (role === 'plain') return {...look, head: 'none', opacity: 5.5 / Math.sqrt(picture.size)};
  const litEdges = picture.getAttribute('litEdges');
  if (role === 'excluded' || litEdges <= FEW) return look;
  const opacity = Math.min(1, 0.1 + 220 / litEdges);
  return {...look, head: 'none', size: 1.7, opacity};
}

export function nodeReducer(_node, _data, {role, label, share}, state, _graphState, picture) {
  const lit = role !== 'plain';
  const bold = lit && picture.getAttribute('lit').length <= FEW;
  return {
    size: Math.min(7, (bold ? 3.5 : 2) + 11 * Math.sqrt(share)),
    color: NODE_COLORS[role],
    depth: lit ? 'topNodes' : 'nodes',
    label,
    labelDepth: 'topNodes',
    labelVisibility: bold || state.isHovered ? 'visible' : 'auto',
    labelColor: lit ? TEXT : MUTED,
    labelFont: fontFamily,
    labelSize: 11,
    labelBackgroundColor: `${SEA}cc`,
    labelBackgroundPadding: 2,
  };
}
