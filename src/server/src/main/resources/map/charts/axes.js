import { number } from "../text/measures.js";

export const FONT = "12px system-ui, sans-serif";
const LABEL = "#46515c";
const GRID = "rgb(31 41 51 / 0.1)";
const PIXELS_PER_X_TICK = 75;
const PIXELS_PER_Y_TICK = 32;

/**
 * The multiples of a step between two values.
 * @type {(from: number, to: number, step: number) => number[]}
 */
export function multiples(from, to, step) {
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, index) => (first + index) * step);
}

/**
 * Round values, so many at most.
 * @type {(from: number, to: number, count: number) => number[]}
 */
export function roundTicks(from, to, count) {
  const least = (to - from) / count;
  const decade = 10 ** Math.floor(Math.log10(least));
  return least > 0 ? multiples(from, to, decade * ([1, 2, 5].find((round) => round * decade >= least) ?? 10)) : [];
}

/**
 * Traces a line, which breaks where a value is missing.
 * @type {(pen: CanvasPath, scale: Scale, points: number[][], lowered?: number) => void}
 */
export function trace(pen, scale, points, lowered = 0) {
  let isDown = false;
  for (const [x, y] of points) {
    if (Number.isFinite(y)) {
      pen[isDown ? "lineTo" : "moveTo"](scale.x(x), scale.y(y) + lowered);
    }
    isDown = Number.isFinite(y);
  }
}

/** @type {(pen: CanvasRenderingContext2D, scale: Scale, points: number[][], colour: string, width: number, dashes?: number[]) => void} */
export function stroke(pen, scale, points, colour, width, dashes = []) {
  pen.beginPath();
  trace(pen, scale, points);
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.setLineDash(dashes);
  pen.stroke();
  pen.setLineDash([]);
}

/**
 * Fills all that is under a line.
 * @type {(pen: CanvasRenderingContext2D, scale: Scale, points: number[][], fill: string | CanvasGradient) => void}
 */
export function fillUnder(pen, scale, points, fill) {
  pen.beginPath();
  points.forEach(([x, y], index) => {
    if (Number.isFinite(y)) {
      if (!Number.isFinite(points[index - 1]?.[1])) {
        pen.moveTo(scale.x(x), scale.bottom);
      }
      pen.lineTo(scale.x(x), scale.y(y));
      if (!Number.isFinite(points[index + 1]?.[1])) {
        pen.lineTo(scale.x(x), scale.bottom);
      }
    }
  });
  pen.fillStyle = fill;
  pen.fill();
}

/** @type {(pen: CanvasRenderingContext2D, scale: Scale, chart: Chart, xs: number[], ys: number[]) => void} */
export function drawAxes(pen, scale, chart, [from, to], [low, high]) {
  pen.textAlign = "center";
  pen.textBaseline = "top";
  for (const [value, label] of chart.xTicks(from, to, Math.max(4, (scale.right - scale.left) / PIXELS_PER_X_TICK))) {
    pen.fillStyle = GRID;
    pen.fillRect(Math.round(scale.x(value)), scale.top, 1, scale.bottom - scale.top + 4);
    pen.fillStyle = LABEL;
    pen.fillText(label, Math.min(scale.x(value), scale.right + 8 - pen.measureText(label).width / 2), scale.bottom + 6);
  }
  pen.textAlign = "right";
  pen.textBaseline = "middle";
  for (const value of roundTicks(low, high, Math.max(3, (scale.bottom - scale.top) / PIXELS_PER_Y_TICK))) {
    pen.fillStyle = GRID;
    pen.fillRect(scale.left - 3, Math.round(scale.y(value)), scale.right - scale.left + 3, 1);
    pen.fillStyle = LABEL;
    pen.fillText(`${number(value, 2)}${chart.yUnit}`, scale.left - 5, scale.y(value));
  }
}
