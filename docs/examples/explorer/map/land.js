/** The outlines under the graph: an SVG path in the graph's coordinates that follows the camera. */
import {byId} from '../dom.js';
import {extent} from './extent.js';

const path = byId('land').firstElementChild;

export function followCamera(sigma) {
  sigma.on('afterRender', () => {
    const origin = sigma.graphToViewport({x: 0, y: 0});
    const scale = sigma.graphToViewport({x: 1, y: 0}).x - origin.x;
    path.style.transform = `matrix(${[scale, 0, 0, -scale, origin.x, origin.y]})`;
  });
}

export function showLand(sigma, rings = []) {
  path.setAttribute('d', rings.map(ring => `M${ring.map(({x, y}) => [x, y]).join('L')}Z`).join(''));
  sigma.setCustomBBox(rings.length > 0 ? extent(rings.flat()) : null);
}
