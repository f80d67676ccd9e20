/** The view from an observer, in azimuth and elevation. */
import { turned, wayBetween } from "../state/geodesy.js";
import { angle, height, length, number } from "../text/measures.js";
import { BAD, INK } from "../tools/palette.js";
import { fillUnder, multiples, stroke, trace } from "./axes.js";
import { elevationAt, pairRidges, spotInView, spotOnMap } from "./ridges.js";
import { drawSun, drawSunPaths } from "./sun-paths.js";

const COMPASS = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"];
const AZIMUTH_STEPS = [0.5, 1, 5, 15, 45, 90];
const HAZE_BANDS = 8;

/** The ground at one's feet is far below all that matters, so this share of the ridges is cut off. */
const LOWEST_SHARE = 0.06;

/** @type {(pen: CanvasRenderingContext2D, scale: Scale, top: string, bottom: string) => CanvasGradient} */
function fade(pen, scale, top, bottom) {
  const gradient = pen.createLinearGradient(0, scale.top, 0, scale.bottom);
  gradient.addColorStop(0, top);
  gradient.addColorStop(1, bottom);
  return gradient;
}

/**
 * Far ridges are paler and bluer, as in haze, and each shades the slope under it.
 * @type {(pen: CanvasRenderingContext2D, scale: Scale, ridges: import("./ridges.js").Ridge[]) => void}
 */
function drawRidges(pen, scale, ridges) {
  for (let band = 0; band < HAZE_BANDS; band++) {
    const members = ridges.filter(
      ({ distance }) =>
        Math.min(HAZE_BANDS - 1, Math.floor(HAZE_BANDS * (1 - Math.sqrt(distance / ridges[0].distance)))) === band,
    );
    const nearness = band / (HAZE_BANDS - 1);
    pen.strokeStyle = `hsl(${215 - 110 * nearness} 28% ${52 - 30 * nearness}%)`;
    for (const [lowered, width, opacity] of [
      [5, 9, 0.07],
      [2, 4, 0.12],
      [0, 0.7 + 0.7 * nearness, 1],
    ]) {
      pen.beginPath();
      members.forEach(({ angles }) => trace(pen, scale, angles, lowered));
      pen.lineWidth = width;
      pen.globalAlpha = opacity;
      pen.stroke();
    }
  }
}

/** @type {(pen: CanvasRenderingContext2D, scale: Scale, landmarks: Feature[]) => void} */
function drawLandmarks(pen, scale, landmarks) {
  /** @type {number[][]} */
  const taken = [];
  pen.textAlign = "center";
  pen.textBaseline = "bottom";
  pen.fillStyle = INK;
  for (const { properties, geometry } of landmarks) {
    const [azimuth, elevation] = geometry.coordinates.at(-1);
    const [x, y, half] = [scale.x(azimuth), scale.y(elevation), pen.measureText(properties.label ?? "").width / 2 + 3];
    stroke(pen, scale, geometry.coordinates, BAD, 2);
    pen.fillRect(x - 0.5, y - 12, 1, 10);
    if (taken.every(([from, to]) => x + half < from || x - half > to)) {
      taken.push([x - half, x + half]);
      pen.fillText(properties.label ?? "", x, y - 13);
    }
  }
}

/** @type {(eye: Place, view: Feature[], onMap: Feature[], suns: import("./sun-paths.js").Suns) => Chart | undefined} */
export function panoramaChart(eye, view, onMap, suns) {
  /** @type {number[][][]} */
  const skylines = view
    .filter(({ properties }) => properties.kind === "skyline")
    .map(({ geometry }) => geometry.coordinates)
    .sort((one, other) => one[0][0] - other[0][0]);
  const skyline = skylines.flat();
  if (skyline.length === 0) {
    return undefined;
  }
  const ridges = pairRidges(view, onMap);
  const landmarks = view.filter(({ properties }) => properties.kind === "target");
  const [start, end] = [skyline[0][0], skyline[skyline.length - 1][0]];
  /** @param {number} azimuth */
  const unwound = (azimuth) => start + turned(azimuth - start);
  /** @param {number} azimuth */
  const skylineAt = (azimuth) => elevationAt(skyline, unwound(azimuth));

  /** @type {(spot: import("./ridges.js").Spot | undefined) => Mark | undefined} */
  const markOf = (spot) =>
    spot && {
      x: spot.azimuth,
      y: spot.elevation,
      text: `A ridge ${length(wayBetween(eye, spot.place).metres)} away and ${height(spot.height)} high, at ${angle(turned(spot.azimuth))}, ${angle(Math.abs(spot.elevation))} ${spot.elevation < 0 ? "down" : "up"}`,
      place: spot.place,
      line: spot.ridge.line,
      eye,
    };

  return {
    title: "Panorama. Point at a ridge to find it on the map.",
    domain: end - start > 359 ? [0, 360] : [start, end],
    isZoomable: true,
    yUnit: "°",
    range(from, to) {
      /** @param {number[][]} points */
      const shown = (points) =>
        points
          .filter(([x]) => turned(x - from) <= to - from)
          .map(([, y]) => y)
          .sort((a, b) => a - b);
      const tops = shown([...skyline, ...landmarks.flatMap(({ geometry }) => geometry.coordinates)]);
      const all = shown(ridges.flatMap(({ angles }) => angles));
      const high = tops.at(-1) ?? 1;
      const low = Math.min(
        tops[0] ?? 0,
        Math.max(all[Math.floor(LOWEST_SHARE * all.length)] ?? 0, high - (to - from) / 12),
      );
      const span = Math.max(0.5, high - low);
      const sun = shown(suns.today?.positions.map(({ azimuth, altitude }) => [azimuth, altitude]) ?? []).at(-1) ?? -90;
      return [low - 0.12 * span, Math.min(90, Math.max(high + 0.45 * span, 1.2 * sun))];
    },
    xTicks: (from, to, count) =>
      multiples(from, to, AZIMUTH_STEPS.find((step) => (to - from) / step <= 1.7 * count) ?? 90).map((azimuth) => [
        azimuth,
        COMPASS[turned(azimuth) / 45] ?? `${number(turned(azimuth), 1)}°`,
      ]),
    paint(pen, scale) {
      pen.fillStyle = fade(pen, scale, "#cfe3f5", "#f7fafc");
      pen.fillRect(scale.x(start), scale.top, scale.x(end) - scale.x(start) + 1, scale.bottom - scale.top);
      for (const turn of end > 360.5 ? [0, 360] : [0]) {
        drawSunPaths(pen, { ...scale, x: (azimuth) => scale.x(azimuth + turn) }, suns);
      }
      fillUnder(pen, scale, skyline, fade(pen, scale, "#e4e9e8", "#e6e6d2"));
      drawRidges(pen, scale, ridges);
      skylines.forEach((line) => stroke(pen, scale, line, "#33475b", 1.2));
      drawLandmarks(pen, scale, landmarks);
      drawSun(pen, scale, suns, skylineAt);
    },
    probe: (azimuth, elevation = 90) => markOf(spotInView(ridges, eye, unwound(azimuth), elevation)),
    find: (place, metres) => markOf(spotOnMap(ridges, eye, place, metres)),
  };
}
