/** The best cycle may be a few pixels long, so the camera goes to what is lit. */
import {DEFAULT_CAMERA_STATE} from 'sigma';
import type {CameraState, Coordinates} from 'sigma/types';
import type {Dataset} from '../../protocol.js';
import type {View} from '../view.js';
import {extent} from './extent.js';
import type {Stage} from './picture.js';
import {LIT_BEND} from './reducers.js';

const MARGIN = 1.5;
/** The camera comes no closer than this share of the usual gap between nodes, or of a map's width. */
const [CLOSEST, CLOSEST_ON_LAND] = [0.5, 0.15];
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

const pointOf = (sigma: Stage, node: string): Coordinates =>
  sigma.graphToFramedGraph(sigma.getGraph().getNodeAttributes(node));

export function inView(sigma: Stage, node: string): boolean {
  const {width, height} = sigma.getDimensions();
  const {x, y} = sigma.framedGraphToViewport(pointOf(sigma, node));
  return x >= 0 && x <= width && y >= 0 && y <= height;
}

function stateAround(points: Coordinates[], closest: number): Partial<CameraState> {
  const {x, y} = extent(points);
  const ratio = Math.max(closest, MARGIN * (x[1] - x[0]), MARGIN * (y[1] - y[0]));
  return ratio < 0.7 ? {x: (x[0] + x[1]) / 2, y: (y[0] + y[1]) / 2, ratio} : DEFAULT_CAMERA_STATE;
}

/** Someone who has yet to pick a second end needs the whole graph. */
export function frameLit(sigma: Stage, {dataset}: View): void {
  const points = sigma
    .getGraph()
    .getAttribute('lit')
    .map(node => pointOf(sigma, node));
  const zooms = dataset.order > FEWEST_TO_ZOOM && points.length > 1;
  const closest =
    dataset.captions.outlines.length > 0 ? CLOSEST_ON_LAND : CLOSEST / Math.sqrt(dataset.order);
  const state = zooms ? stateAround(points, closest) : DEFAULT_CAMERA_STATE;
  if (matchMedia('(prefers-reduced-motion)').matches) sigma.getCamera().setState(state);
  else sigma.getCamera().animate(state, {duration: 500});
}
