/** Fills in what the address leaves out, and loads the backdrop that it names. */
import { loadBackdrop, showBackdrop } from "./canvas/backdrop.js";
import { fit, goTo, isPlaced, shows } from "./canvas/view.js";
import { grounds, rasters, vectors } from "./server/catalogue.js";
import { pointsIn } from "./state/points.js";
import { messageOf } from "./text/problems.js";
import { dayOf } from "./tools/clock.js";
import { roadStyle } from "./tools/network.js";
import { inputsOf } from "./tools/toolbox.js";

/** @typedef {Awaited<ReturnType<typeof loadScenery>>} Scenery */

/** @type {(tool: Tool, state: State) => {layer: string, style: string}[]} */
function layersNamed(tool, state) {
  const inputs = inputsOf(tool, state).filter(
    ({ name, type }) => type === "layer" && name !== "tin" && name !== "network",
  );
  const plain = [...inputs.map(({ name }) => state[name]), state.overlay].filter(
    (value) => value && pointsIn(value).length === 0,
  );
  return [
    ...(state.network ? [{ layer: state.network, style: roadStyle(state) }] : []),
    ...[...new Set(plain)].map((layer) => ({ layer, style: "plain" })),
  ];
}

/** @type {(tool: Tool, state: State) => string | undefined} */
function lackOfData(tool, state) {
  if (rasters.length + vectors.length === 0 && !tool.isManual) {
    return "There are no layers. Start the server with --data and a folder of them.";
  }
  return state.dem || state.network || tool.tab === "Roads" || tool.isManual ? undefined : "Choose a terrain.";
}

/**
 * @param {Tool} tool
 * @param {State} given
 */
export async function loadScenery(tool, given) {
  /** @type {Changes} */
  const defaults = { tool: tool.id, dem: given.dem ?? grounds.at(0) ?? rasters.at(0) };
  const filled = () => /** @type {State} */ ({ ...given, ...defaults });
  let failure = lackOfData(tool, filled());
  let day;
  try {
    Object.assign(defaults, failure ? {} : await tool.defaults?.(filled()));
    day = tool.sketch && !failure ? await dayOf(filled()) : undefined;
  } catch (error) {
    failure = messageOf(error);
  }
  const backdrop = await loadBackdrop(filled(), layersNamed(tool, filled()));
  const isOnRoads = Boolean(filled().network) || tool.tab === "Roads";
  /** @type {Corners | []} */
  const bounds = (filled().network ? backdrop.layers[0]?.bounds : backdrop.terrain?.bounds) ?? [];
  return {
    ...backdrop,
    bounds,
    isOnTerrain:
      bounds.length !== 0 &&
      backdrop.terrain !== undefined &&
      L.latLngBounds(bounds).intersects(backdrop.terrain.bounds),
    defaults,
    day,
    failure: failure ?? (isOnRoads || tool.isManual ? undefined : backdrop.failure),
  };
}

/**
 * The map goes to the data if the address names no view, or if a new tool's data is out of sight.
 * @type {(scenery: Scenery, state: State, how: {at?: string, isLink: boolean, isNewTool: boolean}) => void}
 */
export function showScenery({ bounds, tiles }, state, { at, isLink, isNewTool }) {
  const hasView = isLink || !isPlaced() ? goTo(at) : at !== undefined;
  if (!hasView || (isNewTool && !isLink && bounds.length !== 0 && !shows(bounds))) {
    fit(bounds);
  }
  showBackdrop(tiles, state.basemap !== "off");
}
