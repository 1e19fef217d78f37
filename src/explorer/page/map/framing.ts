/** The best cycle may be a few pixels long, so the camera goes to what is lit. */
import {DEFAULT_CAMERA_STATE} from 'sigma';
import type {CameraState, Coordinates} from 'sigma/types';
import type {Dataset} from '../../protocol.js';
import {extent} from './extent.js';
import type {Stage} from './picture.js';
import {LIT_BEND} from './reducers.js';

const MARGIN = 2.5;
const FEWEST_TO_ZOOM = 50;

/** All that may be drawn: the nodes, the outlines, and the middle of each edge's curve. */
export function boundsOf({
  x,
  y,
  sources,
  targets,
  captions,
}: Dataset): ReturnType<typeof extent> | null {
  const bend = LIT_BEND / 2;
  const middles = Array.from(sources, (a, edge) => {
    const b = targets[edge];
    return {
      x: (x[a] + x[b]) / 2 - bend * (y[b] - y[a]),
      y: (y[a] + y[b]) / 2 + bend * (x[b] - x[a]),
    };
  });
  const nodes = Array.from(x, (_, node) => ({x: x[node], y: y[node]}));
  const outlines = captions.outlines.flat().map(point => ({x: point[0], y: point[1]}));
  return nodes.length > 1 ? extent([...nodes, ...middles, ...outlines]) : null;
}

function litPoints(sigma: Stage): Coordinates[] {
  const picture = sigma.getGraph();
  return picture
    .getAttribute('lit')
    .map(node => sigma.graphToFramedGraph(picture.getNodeAttributes(node)));
}

export function isAnyLitInView(sigma: Stage): boolean {
  const {width, height} = sigma.getDimensions();
  return litPoints(sigma).some(point => {
    const {x, y} = sigma.framedGraphToViewport(point);
    return x >= 0 && x <= width && y >= 0 && y <= height;
  });
}

/** It comes no closer than keeps a few neighbours in view. */
function stateAround(points: Coordinates[], order: number): Partial<CameraState> {
  const {x, y} = extent(points);
  const closest = Math.min(0.4, 2.4 / Math.sqrt(order));
  const ratio = Math.max(closest, MARGIN * (x[1] - x[0]), MARGIN * (y[1] - y[0]));
  return ratio < 0.6 ? {x: (x[0] + x[1]) / 2, y: (y[0] + y[1]) / 2, ratio} : DEFAULT_CAMERA_STATE;
}

export function frameLit(sigma: Stage): void {
  const points = litPoints(sigma);
  const {order} = sigma.getGraph();
  const zooms = order > FEWEST_TO_ZOOM && points.length > 1;
  const state = zooms ? stateAround(points, order) : DEFAULT_CAMERA_STATE;
  if (matchMedia('(prefers-reduced-motion)').matches) sigma.getCamera().setState(state);
  else sigma.getCamera().animate(state, {duration: 500});
}
