/** Shade on a grid in one sweep away from the sun. It ignores the Earth's curvature, and is only for a sketch. */
import { RADIANS } from "../state/geodesy.js";

/** @typedef {{width: number, height: number, values: Float32Array}} Grid Row by row from the north; NaN is no ground. */

/** A height under all ground. */
export const NOTHING = -1e6;

/**
 * The height up to which each pixel is in the shade of others.
 * @param {Grid} tops
 * @param {number} pixelMetres
 * @param {SunPosition} sun
 * @param {(column: number, row: number) => number} [beyond] the same for pixels outside the grid
 */
export function shadeHeights({ width, height, values }, pixelMetres, sun, beyond = () => NOTHING) {
  const [east, south] = [Math.sin(sun.azimuth * RADIANS), -Math.cos(sun.azimuth * RADIANS)];
  const byColumns = Math.abs(east) > Math.abs(south);
  const [along, across] = byColumns ? [east, south] : [south, east];
  const [lines, breadth, lineStride, stride] = byColumns ? [width, height, 1, width] : [height, width, width, 1];
  const drift = across / Math.abs(along);
  const drop = (pixelMetres / Math.abs(along)) * Math.tan(sun.altitude * RADIANS);
  const sunwards = Math.sign(along);
  const shade = new Float32Array(values.length);
  /** @type {(line: number, at: number) => number} */
  const outside = (line, at) => (byColumns ? beyond(line, at) : beyond(at, line));

  // Each ray keeps its own height from line to line, as mixing neighbours would blur long shadows.
  const spread = Math.ceil(Math.abs(drift) * lines) + 2;
  const rays = new Float32Array(breadth + 2 * spread).fill(NaN);
  for (let step = 0; step < lines; step++) {
    const line = sunwards > 0 ? lines - 1 - step : step;
    const shift = Math.round(drift * step);
    const aside = shift - drift * step;
    const side = Math.sign(aside) * stride;
    for (let at = 0; at < breadth; at++) {
      const [ray, pixel] = [at + shift + spread, line * lineStride + at * stride];
      const reached = (Number.isNaN(rays[ray]) ? outside(line + sunwards, at) : rays[ray]) - drop;
      // The ray passes a little to the side of the pixel's middle.
      const tilt = at > 0 && at < breadth - 1 ? Math.abs(aside) * (values[pixel + side] - values[pixel]) || 0 : 0;
      shade[pixel] = reached - tilt;
      rays[ray] = values[pixel] + tilt > reached ? values[pixel] + tilt : reached;
    }
  }
  return shade;
}
