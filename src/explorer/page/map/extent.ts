import type {Coordinates, Extent} from 'sigma/types';

/** The least and greatest `x` and `y` among some points, in the form of sigma's bounding boxes. */
export function extent(points: Coordinates[]): {x: Extent; y: Extent} {
  const along = (axis: 'x' | 'y'): Extent =>
    points.reduce<Extent>(
      ([low, high], point) => [Math.min(low, point[axis]), Math.max(high, point[axis])],
      [Infinity, -Infinity],
    );
  return {x: along('x'), y: along('y')};
}
