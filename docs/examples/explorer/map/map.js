import Graph from 'graphology';
import Sigma from 'sigma';
import {extremityArrow, pathCurved, pathLoop} from 'sigma/rendering';
import {byId} from '../dom.js';
import {frameLit, isAnyLitInView} from './framing.js';
import {followCamera, showLand} from './land.js';
import {enableNavigation} from './navigation.js';
import {createPicture} from './picture.js';
import {edgeReducer, nodeReducer} from './reducers.js';
import {enableTooltip, hideTooltip} from './tooltip.js';

export function createMap({onToggle}) {
  const container = byId('map');
  if (!document.createElement('canvas').getContext('webgl2')) {
    container.textContent = 'This browser has no WebGL 2, which the map needs.';
    return {show() {}, highlight() {}};
  }

  const sigma = new Sigma(new Graph(), container, {
    nodeReducer,
    edgeReducer,
    primitives: {
      // Without `spread`, sigma leaves the bend of parallel edges to the reducer.
      edges: {
        paths: [{...pathCurved({segments: 12}), spread: undefined}, pathLoop({segments: 12})],
        extremities: [extremityArrow({lengthRatio: 4, widthRatio: 3.5})],
      },
    },
    settings: {
      allowInvalidContainer: true,
      enableEdgeEvents: true,
      enableCameraRotation: false,
      itemSizesReference: 'screen',
      zoomToSizeRatioFunction: ratio => ratio ** 0.25,
      minEdgeThickness: 0.7,
      labelRenderedSizeThreshold: 3,
      minCameraRatio: 0.01,
      maxCameraRatio: 3,
    },
  });
  let view;
  let standIns;
  let highlighted;

  sigma.on('clickEdge', ({edge}) => onToggle(edge));
  followCamera(sigma);
  enableNavigation(sigma);
  enableTooltip(sigma, () => view);
  // Sigma watches only the window, and the controls above the map change height.
  new ResizeObserver(() => sigma.scheduleRender()).observe(container);

  function highlight(edge) {
    if (highlighted !== undefined) sigma.setEdgeState(highlighted, {isHighlighted: false});
    highlighted = standIns?.get(edge);
    if (highlighted !== undefined) sigma.setEdgeState(highlighted, {isHighlighted: true});
  }

  function show(next) {
    const isNewDataset = next.dataset !== view?.dataset;
    const isNewQuestion = JSON.stringify(next.choice) !== JSON.stringify(view?.choice);
    highlight(undefined);
    hideTooltip();
    view = next;
    if (isNewDataset) showLand(sigma, view.dataset.land);
    const drawing = createPicture(view);
    standIns = drawing.standIns;
    sigma.setGraph(drawing.picture);
    // Someone who is excluding edges keeps their view, unless the solution has left it.
    if (isNewDataset || isNewQuestion || !isAnyLitInView(sigma)) frameLit(sigma);
  }

  return {sigma, show, highlight};
}
