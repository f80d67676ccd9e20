/** Shadows that the browser works out by itself, quickly enough to follow the slider, until the exact ones come. */
import { gridOver, terrainFacts } from "../server/facts.js";
import { dayOf, positionAt } from "../tools/clock.js";
import { SHADE, SHADE_OPACITY } from "../tools/palette.js";
import { NOTHING, shadeHeights } from "./shade.js";
import { map } from "./view.js";

/** @typedef {{box: L.LatLngBounds, ground: import("./shade.js").Grid, tops: import("./shade.js").Grid, pixelMetres: number}} Ground */

const MOST_PIXELS = 1200;
const FAR_PIXELS = 500;
const COLOUR = [1, 3, 5].map((at) => parseInt(SHADE.slice(at, at + 2), 16));

const canvas = document.createElement("canvas");
// Leaflet lays any element over the map as it does an SVG.
const overlay = L.svgOverlay(
  /** @type {any} */ (canvas),
  [
    [0, 0],
    [0, 0],
  ],
  { pane: "sketch", className: "sketch", opacity: SHADE_OPACITY },
);

/** @type {{key: string, grounds: Promise<Ground[]>} | undefined} */
let loaded;
let latest = 0;

/** @type {(state: State, box: L.LatLngBounds, pixels: number) => Promise<Ground>} */
async function groundIn({ dem, canopy, dsm, obstacles, obstacleHeight = "", obstacleHeightField = "" }, box, pixels) {
  const [ground, trees, absolute, buildings] = await Promise.all([
    gridOver("terrain", { layer: dem }, box, pixels),
    canopy ? gridOver("canopy", { layer: canopy }, box, pixels) : undefined,
    dsm ? gridOver("canopy", { layer: dsm }, box, pixels) : undefined,
    obstacles
      ? gridOver("obstacles", { layer: obstacles, height: obstacleHeight, field: obstacleHeightField }, box, pixels)
      : undefined,
  ]);
  const values = ground.values.map((height, at) =>
    Math.max(height + Math.max(trees?.values[at] || 0, buildings?.values[at] || 0), absolute?.values[at] || height),
  );
  const { lat } = box.getCenter();
  return {
    box,
    ground,
    tops: { ...ground, values },
    pixelMetres: map.distance([lat, box.getWest()], [lat, box.getEast()]) / ground.width,
  };
}

/**
 * The ground in view, and all of it more coarsely, as a mountain out of view may shade what is in it.
 * @param {State} state
 */
async function groundsFor(state) {
  const whole = L.latLngBounds((await terrainFacts(state.dem)).bounds);
  const view = map.getBounds();
  if (!view.overlaps(whole)) {
    return [];
  }
  const box = L.latLngBounds(
    [Math.max(view.getSouth(), whole.getSouth()), Math.max(view.getWest(), whole.getWest())],
    [Math.min(view.getNorth(), whole.getNorth()), Math.min(view.getEast(), whole.getEast())],
  );
  const size = map.project(box.getSouthEast()).subtract(map.project(box.getNorthWest()));
  return Promise.all([
    groundIn(state, box, Math.min(MOST_PIXELS, Math.ceil(Math.max(size.x, size.y)))),
    groundIn(state, whole, FAR_PIXELS),
  ]);
}

/** @type {(near: Ground, far: Ground, sun: SunPosition) => Float32Array} */
function shadeOf(near, far, sun) {
  const farShade = shadeHeights(far.tops, far.pixelMetres, sun);
  const [nearCorner, farCorner] = [near, far].map(({ box }) => map.project(box.getNorthWest(), 0));
  const [nearStep, farStep] = [near, far].map(
    ({ box, ground }) => ((box.getEast() - box.getWest()) * 256) / 360 / ground.width,
  );
  return shadeHeights(near.tops, near.pixelMetres, sun, (column, row) => {
    const x = Math.floor((nearCorner.x + (column + 0.5) * nearStep - farCorner.x) / farStep);
    const y = Math.floor((nearCorner.y + (row + 0.5) * nearStep - farCorner.y) / farStep);
    const at = x >= 0 && x < far.ground.width ? y * far.ground.width + x : -1;
    // Where the coarse grid is lit, its heights are too rough to cast shade on the fine one.
    return farShade[at] > far.tops.values[at] ? farShade[at] : NOTHING;
  });
}

/** @type {(near: Ground, far: Ground, sun: SunPosition) => void} */
function paint(near, far, sun) {
  const { width, height, values } = near.ground;
  const shade = sun.altitude > 0 ? shadeOf(near, far, sun) : undefined;
  const image = new ImageData(width, height);
  for (let at = 0; at < values.length; at++) {
    const isShaded = shade ? shade[at] > values[at] || near.tops.values[at] > values[at] : !Number.isNaN(values[at]);
    if (isShaded) {
      image.data[4 * at] = COLOUR[0];
      image.data[4 * at + 1] = COLOUR[1];
      image.data[4 * at + 2] = COLOUR[2];
      image.data[4 * at + 3] = 255;
    }
  }
  [canvas.width, canvas.height] = [width, height];
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  overlay.setBounds(near.box).addTo(map);
}

/** @param {State} [state] with none, the sketch is taken away */
export async function showSketch(state) {
  const turn = ++latest;
  if (!state) {
    overlay.remove();
    return;
  }
  const key = JSON.stringify([{ ...state, time: "", observers: "" }, map.getBounds()]);
  if (loaded?.key !== key) {
    // The exact run says what is wrong with a layer.
    loaded = { key, grounds: groundsFor(state).catch(() => []) };
  }
  const [[near, far], day] = await Promise.all([loaded.grounds, dayOf(state)]);
  if (turn === latest && near) {
    paint(near, far, positionAt(day, state.time));
  } else if (turn === latest) {
    overlay.remove();
  }
}
