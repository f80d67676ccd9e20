import { GEOJSON } from "../server/wps.js";
import { length, total } from "../text/measures.js";
import { explainStatus } from "../text/problems.js";
import { inSeconds } from "./catchments.js";
import { CLOSURES, costText, costUnit, networkBasics, networkDefaults, onRoads, ruleNotes } from "./network.js";
import { orderOf } from "./orders.js";
import { filled, step } from "./palette.js";
import { several } from "./roles.js";

const UNITS = { s: "min", m: "m", "": undefined };

/** @type {Tool} */
export const serviceArea = {
  id: "service-area",
  tab: "Roads",
  title: "Service area",
  process: () => "ServiceArea",
  roles: () => [several("sources", "source"), CLOSURES],
  clickRole: "changes",
  hint: "Click a road to close it, and its ✕ to open it again.",
  basics: (state) => [...networkBasics(state), "limits", "direction"],
  hidden: ["rings"],
  wording: (state) => ({
    limits: { label: "Limits", unit: UNITS[costUnit(state)], description: "With commas between them, such as 5,10." },
  }),

  async defaults(state) {
    const rules = await networkDefaults(state);
    const isTimed = costUnit(/** @type {State} */ ({ ...state, ...rules })) === "s";
    return {
      ...rules,
      limits: state.limits ?? (isTimed ? "2,4,6" : "1000,2000,3000"),
      overlap: state.overlap ?? "split",
    };
  },

  async orders(state) {
    const limits = costUnit(state) === "s" ? state.limits.split(",").map(inSeconds).join() : state.limits;
    return [
      orderOf(
        "ServiceArea",
        { ...(await onRoads(state)), limits, rings: "true" },
        { result: GEOJSON, lines: GEOJSON },
        true,
      ),
    ];
  },

  present([{ layers, order }]) {
    const rows = layers.result.map(({ properties }) => properties);
    const faults = [...new Set(rows.filter((row) => row.status !== "ok").map((row) => explainStatus(row.status)))];
    if (rows.every((row) => row.status !== "ok")) {
      return { headline: faults.join(" "), isProblem: true };
    }
    const limits = [...new Set(rows.map((row) => row.limit))].sort((one, other) => one - other);
    /** @param {number} limit */
    const colourOf = (limit) => step(0.15 + (0.75 * limits.indexOf(limit)) / Math.max(1, limits.length - 1));
    /** @param {number} limit */
    const roadWithin = (limit) =>
      length(
        total(
          layers.lines.filter(({ properties }) => properties.limit <= limit),
          "length",
        ),
      );
    /** @param {number} limit */
    const within = (limit) => `within ${costText(limit, order.inputs)}`;
    const farthest = limits[limits.length - 1];
    return {
      headline: `${roadWithin(farthest)} of road ${within(farthest)}`,
      facts: limits.slice(0, -1).map((limit) => [`Road ${within(limit)}`, roadWithin(limit)]),
      notes: [...faults, ...ruleNotes(order.inputs)],
      drawings: [
        { features: layers.result, style: (row) => filled(colourOf(row.limit), 0.3, 1) },
        { features: layers.lines, style: (row) => ({ color: colourOf(row.limit), weight: 2 }) },
      ],
      legend: limits.map((limit) => ({ label: `Up to ${costText(limit, order.inputs)}`, colour: colourOf(limit) })),
    };
  },
};
