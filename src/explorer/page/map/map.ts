import Graph from 'graphology';
import Sigma from 'sigma';
import {extremityArrow, pathCurved, pathLoop} from 'sigma/rendering';
import type {Arc} from '../../protocol.js';
import {byId, element} from '../dom.js';
import type {View} from '../view.js';
import {boundsOf, frameLit, isAnyLitInView} from './framing.js';
import {keepLabelsInView} from './labels.js';
import {createLand} from './land.js';
import {showLegend} from './legend.js';
import {enableNavigation} from './navigation.js';
import {photograph} from './photograph.js';
import {createPicture, type Picture, type Stage} from './picture.js';
import {edgeReducer, nodeReducer} from './reducers.js';
import {enableTooltip, hideTooltip} from './tooltip.js';

interface Listeners {
  onEdge(arc: Arc): void;
  /** `adds` is whether Shift was held. */
  onNode(node: number, adds: boolean): void;
  /** What a click on a node would do. */
  nodeAction(): string | undefined;
}

export interface GraphMap {
  show(view: View): void;
  highlight(arc?: Arc): void;
  photograph(): Promise<Blob | null>;
}

function createStage(container: HTMLElement): Stage {
  return new Sigma(new Graph() as Picture, container, {
    nodeReducer,
    edgeReducer,
    customNodeState: {labelSide: 'right'},
    primitives: {
      depthLayers: ['edges', 'nodes', 'topEdges', 'topNodes', 'labels'],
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
      nodePickingPadding: 5,
      labelRenderedSizeThreshold: 3,
      stagePadding: 24,
      minCameraRatio: 0.003,
      maxCameraRatio: 3,
    },
  });
}

/** There is none without WebGL 2. */
export function createMap({onEdge, onNode, nodeAction}: Listeners): GraphMap | undefined {
  const container = byId('map');
  if (!element('canvas', '').getContext('webgl2')) {
    container.textContent = 'This browser has no WebGL 2, which the map needs.';
    return undefined;
  }

  const sigma = createStage(container);
  const showLand = createLand(sigma);
  let view: View;
  let standIns = new Map<Arc, string>();
  let highlighted: string | undefined;

  sigma.on('clickEdge', ({edge}) => onEdge(Number(edge)));
  sigma.on('clickNode', ({node, event}) => onNode(Number(node), event.original.shiftKey));
  keepLabelsInView(sigma);
  enableNavigation(sigma);
  enableTooltip(sigma, () => view, nodeAction);
  // Sigma watches only the window, and the controls above the map change height.
  new ResizeObserver(() => sigma.scheduleRender()).observe(container);
  // For the browser's console and the tests.
  Object.assign(container, {sigma});

  function highlight(arc?: Arc): void {
    if (highlighted !== undefined) sigma.setEdgeState(highlighted, {isHighlighted: false});
    highlighted = arc === undefined ? undefined : standIns.get(arc);
    if (highlighted !== undefined) sigma.setEdgeState(highlighted, {isHighlighted: true});
  }

  function show(next: View): void {
    const isNewDataset = next.dataset !== view?.dataset;
    const isNewVariant = next.variant !== view?.variant;
    highlight();
    hideTooltip();
    view = next;
    if (isNewDataset) {
      showLand(view.dataset.captions.outlines);
      sigma.setCustomBBox(boundsOf(view.dataset));
    }
    const drawing = createPicture(view);
    standIns = drawing.standIns;
    showLegend(drawing.picture, view);
    sigma.setGraph(drawing.picture);
    // Someone who is excluding edges or picking nodes keeps their view, unless the answer has left it.
    if (isNewDataset || isNewVariant || !isAnyLitInView(sigma)) frameLit(sigma);
  }

  return {show, highlight, photograph: () => photograph(sigma, view)};
}
