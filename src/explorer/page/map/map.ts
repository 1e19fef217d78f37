import Graph from 'graphology';
import Sigma from 'sigma';
import {extremityArrow, pathCurved, pathLoop} from 'sigma/rendering';
import type {Arc} from '../../protocol.js';
import {byId, element} from '../dom.js';
import type {Scene} from '../photograph.js';
import type {View} from '../view.js';
import {boundsOf, frameLit, inView} from './framing.js';
import {arrangeLabels} from './labels.js';
import {createLand} from './land.js';
import {showLegend} from './legend.js';
import {enableNavigation} from './navigation.js';
import {createPicture, pickedNodes, type Picture, type Stage} from './picture.js';
import {followPointer} from './pointer.js';
import {edgeReducer, nodeReducer} from './reducers.js';
import {hideTooltip, showTooltip} from './tooltip.js';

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
  photograph(): Scene;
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
  let isPointed = false;

  followPointer(sigma, arrangeLabels(sigma), {
    onClick: ({node, arc}, adds) => (node === undefined ? onEdge(arc) : onNode(node, adds)),
    onPoint(point, target) {
      if (target) showTooltip(view, point, target, nodeAction());
      else hideTooltip();
      container.classList.toggle(
        'pointing',
        target !== undefined && (target.node === undefined || !!nodeAction()),
      );
      if (target || isPointed) highlight(target?.arc);
      isPointed = target !== undefined;
    },
  });
  enableNavigation(sigma);
  // Sigma watches only the window, and the controls above the map change height.
  new ResizeObserver(() => sigma.scheduleRender()).observe(container);
  // For the browser's console and the tests.
  Object.assign(container, {sigma});

  function highlight(arc?: Arc): void {
    const key = arc === undefined ? undefined : (standIns.get(arc) ?? String(arc));
    const edge = key !== undefined && sigma.getGraph().hasEdge(key) ? key : undefined;
    if (edge === highlighted) return;
    if (highlighted !== undefined) sigma.setEdgeState(highlighted, {isHighlighted: false});
    highlighted = edge;
    if (highlighted !== undefined) sigma.setEdgeState(highlighted, {isHighlighted: true});
  }

  function show(next: View): void {
    const isNewDataset = next.dataset !== view?.dataset;
    const isNewVariant = next.variant !== view?.variant;
    const known = new Set(isNewDataset ? [] : pickedNodes(view));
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
    const isInView = (node: string | number): boolean => inView(sigma, String(node));
    const isLost =
      !drawing.picture.getAttribute('lit').some(isInView) ||
      !pickedNodes(view).every(node => known.has(node) || isInView(node));
    if (isNewDataset || isNewVariant || isLost) frameLit(sigma, view);
  }

  /** WebGL keeps a frame only until it is shown, so it is copied as soon as it is drawn. */
  function photograph(): Scene {
    const {width, height} = sigma.getDimensions();
    const draw: Scene['draw'] = context =>
      new Promise(resolve => {
        sigma.once('afterRender', () => {
          for (const layer of [byId<HTMLCanvasElement>('land'), sigma.getStageCanvas()])
            context.drawImage(layer, 0, 0, width, height);
          resolve();
        });
        sigma.scheduleRender();
      });
    return {width, height, draw};
  }

  return {show, highlight, photograph};
}
