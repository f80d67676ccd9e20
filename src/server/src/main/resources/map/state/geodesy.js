/** Bearings and distances on WGS 84, by Gauss's mid-latitude formulas, which do for the span of a view. */

const RADIUS = 6378137;
const ECCENTRICITY_SQUARED = 0.00669438;
export const RADIANS = Math.PI / 180;

/** @param {number} latitude */
function metresPerDegree(latitude) {
  const squeeze = 1 - ECCENTRICITY_SQUARED * Math.sin(latitude * RADIANS) ** 2;
  const across = (RADIUS * RADIANS) / Math.sqrt(squeeze);
  return { east: across * Math.cos(latitude * RADIANS), north: (across * (1 - ECCENTRICITY_SQUARED)) / squeeze };
}

/** @param {number} degrees */
export const turned = (degrees) => ((degrees % 360) + 360) % 360;

/** @param {number} degrees */
export const halfTurned = (degrees) => turned(degrees + 180) - 180;

/** @param {number[]} position */
export const placeOf = ([lng, lat]) => ({ lat, lng });

/** @type {(from: Place, to: Place) => {azimuth: number, metres: number}} */
export function wayBetween(from, to) {
  const middle = (from.lat + to.lat) / 2;
  const scale = metresPerDegree(middle);
  const eastwards = halfTurned(to.lng - from.lng);
  const [east, north] = [eastwards * scale.east, (to.lat - from.lat) * scale.north];
  const convergence = (eastwards * Math.sin(middle * RADIANS)) / 2;
  return { azimuth: turned(Math.atan2(east, north) / RADIANS - convergence), metres: Math.hypot(east, north) };
}

/** @type {(from: Place, azimuth: number, metres: number) => Place} */
export function placeTowards(from, azimuth, metres) {
  let to = from;
  for (let round = 0; round < 3; round++) {
    const middle = (from.lat + to.lat) / 2;
    const scale = metresPerDegree(middle);
    const heading = (azimuth + ((to.lng - from.lng) * Math.sin(middle * RADIANS)) / 2) * RADIANS;
    to = {
      lat: from.lat + (metres * Math.cos(heading)) / scale.north,
      lng: from.lng + (metres * Math.sin(heading)) / scale.east,
    };
  }
  return to;
}

/** @type {(from: number, to: number, share: number) => number} */
export const mix = (from, to, share) => from + share * (to - from);

/** @type {(from: Place, to: Place, share: number) => Place} */
export const between = (from, to, share) => ({ lat: mix(from.lat, to.lat, share), lng: mix(from.lng, to.lng, share) });

/**
 * The nearest place on a line: the stretch that it is on, by its first point, and how far along that.
 * @param {Place[]} line
 * @param {Place} place
 */
export function nearestOn(line, place) {
  const { east, north } = metresPerDegree(place.lat);
  let best = { index: 0, share: 0, metres: Infinity };
  for (let index = 0; index + 1 < line.length; index++) {
    const [from, to] = [line[index], line[index + 1]];
    const [x, y] = [(place.lng - from.lng) * east, (place.lat - from.lat) * north];
    const [dx, dy] = [(to.lng - from.lng) * east, (to.lat - from.lat) * north];
    const share = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy) || 0));
    const metres = Math.hypot(x - share * dx, y - share * dy);
    best = metres < best.metres ? { index, share, metres } : best;
  }
  return best;
}
