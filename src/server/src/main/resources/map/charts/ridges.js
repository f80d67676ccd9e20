/** Ties the ridges of a panorama to those on the map. */
import { between, halfTurned, mix, nearestOn, placeOf, wayBetween } from "../state/geodesy.js";

/**
 * @typedef {object} Ridge
 * @property {number[][]} angles azimuths and elevations, clockwise
 * @property {number} distance its mean
 * @property {Place[]} line the same on the ground
 * @property {number[]} heights
 *
 * @typedef {{ridge: Ridge, azimuth: number, elevation: number, place: Place, height: number}} Spot
 */

/** A view and a map differ by rounding, in degrees. */
const SLACK = 0.05;

/**
 * From far to near. A ridge has the same mean distance in both layers, and that pairs them.
 * @type {(view: Feature[], onMap: Feature[]) => Ridge[]}
 */
export function pairRidges(view, onMap) {
  /** @type {Map<number, number[][]>} */
  const lines = new Map(onMap.map(({ properties, geometry }) => [properties.distance, geometry.coordinates]));
  return view
    .filter(({ properties }) => properties.kind === "ridge")
    .map(({ properties, geometry }) => {
      const positions = lines.get(Number(properties.distance)) ?? [];
      return {
        angles: geometry.coordinates,
        distance: Number(properties.distance),
        line: positions.map(placeOf),
        heights: positions.map(([, , z]) => z),
      };
    })
    .sort((one, other) => other.distance - one.distance);
}

/**
 * NaN beyond the line's ends.
 * @type {(angles: number[][], azimuth: number, slack?: number) => number}
 */
export function elevationAt(angles, azimuth, slack = 0) {
  if (azimuth < angles[0][0] - slack || azimuth > angles[angles.length - 1][0] + slack) {
    return NaN;
  }
  const next = angles.findIndex(([x]) => x > azimuth);
  if (next <= 0) {
    return angles[next === 0 ? 0 : angles.length - 1][1];
  }
  const [[x0, y0], [x1, y1]] = [angles[next - 1], angles[next]];
  return mix(y0, y1, (azimuth - x0) / (x1 - x0));
}

/** @type {(ridge: Ridge, index: number, share: number) => {place: Place, height: number}} */
const along = ({ line, heights }, index, share) => ({
  place: between(line[index], line[index + 1], share),
  height: mix(heights[index], heights[index + 1], share),
});

/**
 * The ridge at an azimuth that is nearest to an elevation.
 * @type {(ridges: Ridge[], eye: Place, azimuth: number, elevation: number) => Spot | undefined}
 */
export function spotInView(ridges, eye, azimuth, elevation) {
  const [hit] = ridges
    .map((ridge) => ({ ridge, elevation: elevationAt(ridge.angles, azimuth) }))
    .filter((crossing) => Number.isFinite(crossing.elevation) && crossing.ridge.line.length > 1)
    .sort((one, other) => Math.abs(one.elevation - elevation) - Math.abs(other.elevation - elevation));
  if (!hit) {
    return undefined;
  }
  const ways = hit.ridge.line.map((place) => wayBetween(eye, place));
  const turns = ways.map((way) => halfTurned(way.azimuth - azimuth));
  const index = turns.findIndex((turn, at) => turn <= 0 && turns[at + 1] > 0);
  if (index < 0) {
    const isAtStart = Math.abs(turns[0]) < Math.abs(turns[turns.length - 1]);
    return { ...hit, azimuth, ...along(hit.ridge, isAtStart ? 0 : turns.length - 2, isAtStart ? 0 : 1) };
  }
  const [before, after] = [index, index + 1].map((at) => ways[at].metres * Math.sin((turns[at] * Math.PI) / 180));
  return { ...hit, azimuth, ...along(hit.ridge, index, before / (before - after) || 0) };
}

/**
 * The nearest ridge on the map, if one is within so many metres.
 * @type {(ridges: Ridge[], eye: Place, place: Place, metres: number) => Spot | undefined}
 */
export function spotOnMap(ridges, eye, place, metres) {
  const near = ridges
    .map((ridge) => ({ ridge, ...nearestOn(ridge.line, place) }))
    .filter((found) => found.metres <= metres)
    .sort((one, other) => one.metres - other.metres);
  for (const { ridge, index, share } of near) {
    const point = along(ridge, index, share);
    const start = ridge.angles[0][0];
    const azimuth = start + ((wayBetween(eye, point.place).azimuth - start + SLACK + 720) % 360) - SLACK;
    const elevation = elevationAt(ridge.angles, azimuth, SLACK);
    // A ridge that passes north is two in the view.
    if (Number.isFinite(elevation)) {
      return { ridge, azimuth, elevation, ...point };
    }
  }
  return undefined;
}
