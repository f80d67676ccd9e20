/** What the tools on roads share. */
import { grounds, isOpenStreetMap, vectors } from "../server/catalogue.js";
import { nearestRoad, rasterBounds, terrainFacts, vectorFacts } from "../server/facts.js";
import { without } from "../state/address.js";
import { duration, length, rounded } from "../text/measures.js";
import { BAD } from "./palette.js";
import { several } from "./roles.js";

const MOST_TERRAINS_TRIED = 12;

/** The inputs that suit one network, and are chosen anew for another. */
export const NETWORK_RULES = ["profile", "speedField", "onewayField", "costField", "reverseCostField", "levelField"];

/** @param {State} state */
export const roadStyle = (state) => state.profile || "roads";

/** @param {State} state */
export const networkBasics = (state) => ["profile", ...(state.profile ? [] : ["speedField", "onewayField"])];

/** @type {Role} */
export const CLOSURES = {
  ...several("changes", "closure", 0),
  sign: () => "✕",
  colour: () => BAD,
  async snap(place, metres, state) {
    const road = state.network ? await nearestRoad(state.network, roadStyle(state), place, metres) : place;
    if (!road) {
      throw new Error("There is no road there. Click on the road that you want to close.");
    }
    return road;
  },
};

/**
 * The chosen terrain if the roads are on it, or if they are on no other.
 * @type {(roads: Corners, chosen: string) => Promise<string>}
 */
async function terrainUnder(roads, chosen) {
  for (const dem of [chosen, ...grounds.slice(0, MOST_TERRAINS_TRIED)]) {
    const bounds = await rasterBounds(dem).catch(() => undefined);
    if (bounds && L.latLngBounds(bounds).intersects(roads)) {
      return dem;
    }
  }
  return chosen;
}

/**
 * A likely layer, and the rules that its fields hold, so that no route runs against a one-way street unasked.
 * @param {State} state
 * @returns {Promise<Changes>}
 */
export async function networkDefaults(state) {
  const network =
    state.network ?? vectors.find(isOpenStreetMap) ?? vectors.find((name) => /road|street|way/i.test(name));
  if (!network || NETWORK_RULES.some((rule) => rule in state)) {
    return { network };
  }
  const { hasTags, fields, bounds } = await vectorFacts(network, "car");
  const dem = state.dem && bounds.length !== 0 ? await terrainUnder(bounds, state.dem) : state.dem;
  /** @param {RegExp} pattern */
  const field = (pattern) => fields.find((name) => pattern.test(name));
  return hasTags
    ? { network, dem, profile: "car" }
    : { network, dem, profile: "", onewayField: field(/^one_?way$/i), speedField: field(/^(max_?)?speed(_?kmh)?$/i) };
}

/**
 * The terrain slows a walker, if it lies under the roads. Other trips are as on level ground.
 * @param {State} state
 * @returns {Promise<Changes>}
 */
export async function onRoads(state) {
  if (!state.network && !state.index) {
    throw new Error("Choose a layer of roads.");
  }
  if (state.index) {
    return { ...state, ...without(["dem", "network", ...NETWORK_RULES]) };
  }
  const heedsSlope = state.dem && (state.model ? state.model !== "distance" : state.profile === "foot");
  if (heedsSlope) {
    const [roads, terrain] = await Promise.all([vectorFacts(state.network, roadStyle(state)), terrainFacts(state.dem)]);
    if (roads.bounds.length > 0 && L.latLngBounds(terrain.bounds).intersects(roads.bounds)) {
      return state;
    }
  }
  return { ...state, dem: undefined };
}

/** @type {(inputs: Order["inputs"]) => "s" | "m" | ""} */
export function costUnit({ index, costField, model, profile, speedField, defaultSpeed }) {
  if (index || costField || model === "minetti") {
    return "";
  }
  return model !== "distance" && (model || profile || speedField || defaultSpeed) ? "s" : "m";
}

/** @type {(cost: number, inputs: Order["inputs"]) => string} */
export const costText = (cost, inputs) => ({ s: duration, m: length, "": rounded })[costUnit(inputs)](cost);

/** @param {Order["inputs"]} inputs */
export function ruleNotes({ index, profile, onewayField, reverseCostField }) {
  return index || profile || onewayField || reverseCostField
    ? []
    : ["One-way streets are ignored. To obey them, choose who travels, or the field with the direction."];
}
