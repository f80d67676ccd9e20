/** The ground along a way or a sight line. */
import { between, mix, nearestOn, placeOf, wayBetween } from "../state/geodesy.js";
import { height, length, number } from "../text/measures.js";
import { BAD, GOOD } from "../tools/palette.js";
import { fillUnder, roundTicks, stroke } from "./axes.js";

/** @typedef {{distance: number, ground: number, place: Place}} Station The ground is NaN where it is unknown. */

const GROUND = "#dcd2b8";
const SURFACE = "#6b5a3a";
const FRESNEL = "#5b47b8";

/**
 * A line's vertices, by their distances in plan.
 * @type {(positions: number[][]) => Station[]}
 */
export function stationsOf(positions) {
  let distance = 0;
  return positions.map((position, index) => {
    distance += index > 0 ? wayBetween(placeOf(positions[index - 1]), placeOf(position)).metres : 0;
    return { distance, ground: position[2] ?? NaN, place: placeOf(position) };
  });
}

/** @type {(stations: Station[], distance: number) => Station} */
function stationAt(stations, distance) {
  const next = stations.findIndex((station) => station.distance > distance);
  if (next <= 0) {
    return stations[next === 0 ? 0 : stations.length - 1];
  }
  const [from, to] = [stations[next - 1], stations[next]];
  const share = (distance - from.distance) / (to.distance - from.distance);
  return { distance, ground: mix(from.ground, to.ground, share), place: between(from.place, to.place, share) };
}

/** @type {(positions: number[][], count: number) => Station[]} */
export function spacedAlong(positions, count) {
  const vertices = stationsOf(positions);
  const whole = vertices[vertices.length - 1].distance;
  return Array.from({ length: count }, (_, index) => stationAt(vertices, (whole * index) / (count - 1)));
}

/**
 * @param {Station[]} stations
 * @param {number[]} [others] more heights that must fit in
 * @returns {Chart}
 */
export function elevationChart(stations, others = []) {
  const heights = [...stations.map(({ ground }) => ground), ...others].filter(Number.isFinite).sort((a, b) => a - b);
  const [low, high] = [heights[0], heights[heights.length - 1]];
  const margin = Math.max(1, (high - low) / 10);
  const points = stations.map(({ distance, ground }) => [distance, ground]);
  const places = stations.map(({ place }) => place);

  /** @param {number} wanted */
  function probe(wanted) {
    const { distance, ground, place } = stationAt(stations, wanted);
    const isKnown = Number.isFinite(ground);
    return {
      x: distance,
      y: isKnown ? ground : low,
      place,
      text: `At ${length(distance)} the ground is ${isKnown ? `at ${height(ground)}` : "unknown"}`,
    };
  }

  return {
    title: `Elevation profile, from ${height(low)} to ${height(high)}`,
    domain: [0, stations[stations.length - 1].distance || 1],
    range: () => [low - margin, high + margin],
    xTicks: (from, to, count) =>
      roundTicks(from, to, count).map((at) => [at, to > 2000 ? `${number(at / 1000, 1)} km` : `${number(at, 1)} m`]),
    yUnit: " m",
    paint(pen, scale) {
      fillUnder(pen, scale, points, GROUND);
      stroke(pen, scale, points, SURFACE, 1.5);
    },
    probe,
    find(place, metres) {
      const near = nearestOn(places, place);
      return near.metres > metres
        ? undefined
        : probe(mix(stations[near.index].distance, stations[near.index + 1].distance, near.share));
    },
  };
}

/**
 * @param {Feature[]} profile as LineOfSight gives it
 * @param {number | null} [blockedAt]
 * @returns {Chart}
 */
export function sightChart(profile, blockedAt) {
  const rows = profile.map(({ properties }) => properties);
  const stations = profile.map(({ properties: row, geometry }) => ({
    distance: row.distance,
    ground: row.ground ?? NaN,
    place: placeOf(geometry.coordinates),
  }));
  /** @param {number} side */
  const zone = (side) => rows.map((row) => [row.distance, row.fresnel === null ? NaN : row.sight + side * row.fresnel]);
  const line = rows.map((row) => [row.distance, row.sight]);
  const ground = elevationChart(
    stations,
    [...line, ...zone(1)].map(([, y]) => y),
  );
  return {
    ...ground,
    title: `The ground under the sight line${rows[1].fresnel === null ? "" : ", and the first Fresnel zone"}`,
    paint(pen, scale) {
      ground.paint(pen, scale);
      [-1, 1].forEach((side) => stroke(pen, scale, zone(side), FRESNEL, 1));
      for (const end of [rows[0], rows[rows.length - 1]]) {
        stroke(
          pen,
          scale,
          [
            [end.distance, end.ground ?? end.sight],
            [end.distance, end.sight],
          ],
          SURFACE,
          4,
        );
      }
      const clear = scale.x(blockedAt ?? ground.domain[1]);
      stroke(pen, scale, line, BAD, 2, [6, 5]);
      pen.beginPath();
      pen.rect(scale.left, scale.top, clear - scale.left, scale.bottom);
      pen.clip();
      stroke(pen, scale, line, GOOD, 2.5);
    },
  };
}
