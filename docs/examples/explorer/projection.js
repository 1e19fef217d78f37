/** Albers' equal-area conic projection, with the outlying parts of the US moved in as insets. */
const RADIANS = Math.PI / 180;

/** Puts `center` at `at`. North is up, and one unit is the Earth's radius over `scale`. */
function albers({parallels, center, scale = 1, at = [0, 0]}) {
  const [low, high] = parallels.map(latitude => Math.sin(latitude * RADIANS));
  const cone = (low + high) / 2;
  const radiusAt = latitude =>
    Math.sqrt(1 + low * high - 2 * cone * Math.sin(latitude * RADIANS)) / cone;
  return (longitude, latitude) => {
    const angle = cone * (longitude - center[0]) * RADIANS;
    const radius = radiusAt(latitude);
    return {
      x: at[0] + scale * radius * Math.sin(angle),
      y: at[1] + scale * (radiusAt(center[1]) - radius * Math.cos(angle)),
    };
  };
}

const mainland = albers({parallels: [29.5, 45.5], center: [-96, 38]});
const alaska = albers({parallels: [55, 65], center: [-154, 62], scale: 0.36, at: [-0.29, -0.19]});
const hawaii = albers({parallels: [8, 18], center: [-157, 20.5], at: [-0.14, -0.225]});
const caribbean = albers({parallels: [8, 18], center: [-66, 18], at: [0.33, -0.23]});

export function project(longitude, latitude) {
  // The Aleutians cross the antimeridian.
  if (latitude > 50) return alaska(longitude > 0 ? longitude - 360 : longitude, latitude);
  if (latitude < 23) return (longitude < -100 ? hawaii : caribbean)(longitude, latitude);
  return mainland(longitude, latitude);
}
