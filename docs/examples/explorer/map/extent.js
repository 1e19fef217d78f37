/** The least and greatest `x` and `y` among some points, in the form of sigma's bounding boxes. */
export function extent(points) {
  const along = axis =>
    points.reduce(
      ([low, high], point) => [Math.min(low, point[axis]), Math.max(high, point[axis])],
      [Infinity, -Infinity],
    );
  return {x: along('x'), y: along('y')};
}
