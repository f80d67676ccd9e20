/** The sun's ways across a panorama. */
import { clockOf, positionAt } from "../tools/clock.js";
import { stroke } from "./axes.js";

/**
 * @typedef {{label: string, positions: SunPosition[]}} SunPath
 * @typedef {{paths: SunPath[], today?: SunPath, moment?: string}} Suns
 */

const SEASON = "#b9770e";
const TODAY = "#e8590c";
const DISC = "#ffd43b";

/**
 * It breaks where it passes north.
 * @param {SunPosition[]} positions
 */
const lineOf = (positions) =>
  positions.flatMap(({ azimuth, altitude }, index) => [
    ...(Math.abs(azimuth - positions[index - 1]?.azimuth) > 180 ? [[azimuth, NaN]] : []),
    [azimuth, altitude],
  ]);

/** @type {(pen: CanvasRenderingContext2D, scale: Scale, sun: SunPosition, radius: number) => void} */
function disc(pen, scale, { azimuth, altitude }, radius) {
  pen.beginPath();
  pen.arc(scale.x(azimuth), scale.y(altitude), radius, 0, 2 * Math.PI);
  pen.fill();
}

/** @type {(pen: CanvasRenderingContext2D, scale: Scale, suns: Suns) => void} */
export function drawSunPaths(pen, scale, { paths, today }) {
  pen.textBaseline = "middle";
  pen.textAlign = "center";
  for (const { label, positions } of paths) {
    stroke(pen, scale, lineOf(positions), SEASON, 1, [4, 3]);
    pen.fillStyle = SEASON;
    positions.filter(({ time }) => clockOf(time).endsWith(":00")).forEach((sun) => disc(pen, scale, sun, 2));
    const inView = positions.filter(({ altitude }) => scale.y(altitude) > scale.top + 14);
    const highest = inView.reduce((best, sun) => (sun.altitude > best.altitude + 0.5 ? sun : best), inView[0]);
    if (highest && scale.x(30) - scale.x(0) > pen.measureText(label).width) {
      pen.fillText(label, scale.x(highest.azimuth), scale.y(highest.altitude) - 8);
    }
  }
  if (today) {
    stroke(pen, scale, lineOf(today.positions), TODAY, 2);
    pen.fillStyle = TODAY;
    for (const sun of today.positions.filter(({ time }) => clockOf(time).endsWith(":00"))) {
      disc(pen, scale, sun, 2.5);
      if (scale.x(15) - scale.x(0) > 18) {
        pen.fillText(clockOf(sun.time).slice(0, 2), scale.x(sun.azimuth), scale.y(sun.altitude) + 11);
      }
    }
  }
}

/**
 * The sun itself, which is hollow where the ground hides it.
 * @type {(pen: CanvasRenderingContext2D, scale: Scale, suns: Suns, skylineAt: (azimuth: number) => number) => void}
 */
export function drawSun(pen, scale, { today, moment }, skylineAt) {
  if (today && moment) {
    const sun = positionAt(today.positions, moment);
    pen.fillStyle = sun.altitude > Math.max(0, skylineAt(sun.azimuth) || 0) ? DISC : "transparent";
    pen.strokeStyle = TODAY;
    pen.lineWidth = 1.5;
    disc(pen, scale, sun, 7);
    pen.stroke();
  }
}
