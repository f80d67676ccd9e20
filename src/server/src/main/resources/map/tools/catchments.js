import { GEOJSON } from "../server/wps.js";
import { area, total } from "../text/measures.js";
import { orderOf } from "./orders.js";
import { category, filled, step } from "./palette.js";
import { several } from "./roles.js";
import { walkingCost } from "./walks.js";

const SECONDS_PER_MINUTE = 60;
const MOST_LISTED = 8;

/** Each is about an hour's walk. */
const USUAL_LIMITS = { min: 60, m: 4000, "J/kg": 12000 };

/** @param {string} [model] */
const unitOf = (model) => (model === "tobler" || model === "naismith" ? "min" : model === "minetti" ? "J/kg" : "m");

/**
 * Minutes as seconds. What is no number is left for the server to refuse.
 * @param {string} minutes
 */
export const inSeconds = (minutes) =>
  minutes.trim() && Number(minutes) >= 0 ? String(SECONDS_PER_MINUTE * Number(minutes)) : minutes;

/** @type {Tool} */
export const catchments = {
  id: "catchments",
  tab: "Walk",
  title: "Catchments",
  process: () => "GeodesicDistance",
  roles: () => [several("sources", "source")],
  hint: "Drag a source, or add more to share out the ground.",
  basics: () => ["maxDistance", "interval", "model", "direction", "barriers", "friction"],
  wording(state) {
    const unit = unitOf(state.model);
    return {
      maxDistance: { label: "Limit", unit, blank: "none", description: "How far to go." },
      interval: { label: "Step", unit, blank: "automatic" },
    };
  },
  defaults({ model = "tobler", maxDistance, interval }) {
    const limit = USUAL_LIMITS[unitOf(model)];
    return { model, maxDistance: maxDistance ?? String(limit), interval: interval ?? String(limit / 4) };
  },

  orders(state) {
    const limits =
      unitOf(state.model) === "min"
        ? { maxDistance: inSeconds(state.maxDistance ?? ""), interval: inSeconds(state.interval ?? "") }
        : {};
    return [orderOf("GeodesicDistance", { ...state, ...limits }, { zones: GEOJSON, catchments: GEOJSON })];
  },

  present([{ layers, order }]) {
    const { zones, catchments: shares } = layers;
    const levels = zones.map(({ properties }) => properties.level);
    /** @param {number} level */
    const colourOf = (level) => step(levels.indexOf(level) / (levels.length - 1));
    /** @param {number} level */
    const costText = (level) => walkingCost(level, order.inputs.model ?? "distance");
    const ids = shares.map(({ properties }) => properties.source);
    const limit = order.inputs.maxDistance;
    return {
      headline: `${area(total(shares, "area"))} within ${limit ? costText(Number(limit)) : "reach"}`,
      facts:
        shares.length > 1
          ? shares.slice(0, MOST_LISTED).map(({ properties: row }) => [`Nearest to ${row.source}`, area(row.area ?? 0)])
          : [],
      drawings: [
        { features: zones, style: (row) => filled(colourOf(row.level), 0.42) },
        {
          features: shares,
          style: (row) => ({ color: category(ids.indexOf(row.source)), weight: 2.5, fill: false }),
          isCased: true,
        },
      ],
      legend: levels
        .filter((_, index) => (levels.length - 1 - index) % Math.ceil(levels.length / MOST_LISTED) === 0)
        .map((level) => ({ label: `Up to ${costText(level)}`, colour: colourOf(level) })),
    };
  },
};
