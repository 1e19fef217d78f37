/** The best cycle may be a few pixels long, so the camera goes to what is lit. */
import {DEFAULT_CAMERA_STATE} from 'sigma';
import {extent} from './extent.js';

const CLOSEST = 0.16;
const MARGIN = 2.5;

const litPoints = sigma =>
  sigma
    .getGraph()
    .getAttribute('lit')
    .map(node => sigma.getNodeDisplayData(node));

export function isAnyLitInView(sigma) {
  const {width, height} = sigma.getDimensions();
  return litPoints(sigma)
    .map(point => sigma.framedGraphToViewport(point))
    .some(({x, y}) => x >= 0 && x <= width && y >= 0 && y <= height);
}

function stateAround(points) {
  const {x, y} = extent(points);
  const ratio = Math.max(CLOSEST, MARGIN * (x[1] - x[0]), MARGIN * (y[1] - y[0]));
  return ratio < 0.5 ? {x: (x[0] + x[1]) / 2, y: (y[0] + y[1]) / 2, ratio} : DEFAULT_CAMERA_STATE;
}

export function frameLit(sigma) {
  const points = litPoints(sigma);
  const crowded = sigma.getGraph().order > 50 && points.length > 0;
  const state = crowded ? stateAround(points) : DEFAULT_CAMERA_STATE;
  if (matchMedia('(prefers-reduced-motion)').matches) sigma.getCamera().setState(state);
  else sigma.getCamera().animate(state, {duration: 500});
}
