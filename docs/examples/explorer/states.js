import {project} from './projection.js';

/** TopoJSON stores an arc as integer steps from one point to the next. */
function decodeArc(steps, {scale, translate}) {
  let [x, y] = [0, 0];
  return steps.map(([dx, dy]) =>
    project((x += dx) * scale[0] + translate[0], (y += dy) * scale[1] + translate[1]),
  );
}

/** The outlines of a topology's states, as rings of projected points. */
export function stateRings({arcs, transform, objects}) {
  const pointsOf = index =>
    index < 0 ? pointsOf(~index).reverse() : decodeArc(arcs[index], transform);
  return objects.states.geometries
    .flatMap(state => (state.type === 'Polygon' ? state.arcs : state.arcs.flat()))
    .map(ring => ring.flatMap(pointsOf));
}
