import { elevationChart, spacedAlong } from "../charts/profile.js";
import { heightsAt } from "../server/facts.js";
import { GEOJSON } from "../server/wps.js";
import { length } from "../text/measures.js";
import { CLOSURES, costText, costUnit, networkBasics, networkDefaults, onRoads, ruleNotes } from "./network.js";
import { orderOf } from "./orders.js";
import { END, START, several } from "./roles.js";
import { presentWays } from "./walks.js";

const PROFILE_STATIONS = 500;
const USUAL_WAY = "#6b7280";

/** A pin so many metres from its road is worth a word. */
const FAR_FROM_ROAD = 100;

/** @type {(way: Feature, dem: string | undefined) => Promise<Chart | undefined>} */
async function groundUnder(way, dem) {
  if (!dem || !way.geometry) {
    return undefined;
  }
  const stations = spacedAlong(way.geometry.coordinates, PROFILE_STATIONS);
  const heights = await heightsAt(
    dem,
    stations.map(({ place }) => place),
  ).catch(() => []);
  return heights.some((height) => height !== null)
    ? elevationChart(stations.map((station, index) => ({ ...station, ground: heights[index] ?? NaN })))
    : undefined;
}

/** @type {Tool} */
export const route = {
  id: "route",
  tab: "Roads",
  title: "Route",
  process: () => "Route",
  roles: () => [START, END, several("via", "stop", 0), CLOSURES],
  clickRole: "changes",
  hint: "Click a road to close it, and its ✕ to open it again.",
  chartHint: () => "The profile of the ground under the route appears here.",
  basics: networkBasics,
  defaults: networkDefaults,

  async orders(state) {
    const inputs = await onRoads(state);
    const order = orderOf("Route", inputs, { result: GEOJSON }, true);
    return state.changes
      ? [order, orderOf("Route", { ...inputs, changes: undefined }, { result: GEOJSON }, true)]
      : [order];
  },

  async present([{ layers, order }, open], state) {
    const usual = open?.layers.result.filter(({ properties }) => properties.status === "ok") ?? [];
    const shown = await presentWays(layers.result, "Route", async (way) => {
      const { cost, length: metres, snap_from: fromStart, snap_to: fromEnd } = way.properties;
      const unit = costUnit(order.inputs);
      /** @type {[string, number][]} */
      const gaps = [
        ["Start to its road", fromStart],
        ["Destination to its road", fromEnd],
      ];
      /** @type {[string, string][]} */
      const facts = gaps.filter(([, gap]) => gap > FAR_FROM_ROAD).map(([label, gap]) => [label, length(gap)]);
      if (usual.length === 1) {
        facts.unshift(["The closures add", costText(Math.max(0, cost - usual[0].properties.cost), order.inputs)]);
      }
      return {
        headline:
          unit === "m"
            ? length(metres)
            : `${unit ? "" : "A cost of "}${costText(cost, order.inputs)}, ${length(metres)}`,
        facts,
        chart: await groundUnder(way, state.dem),
      };
    });
    const before = usual.length > 0 ? [{ label: "Without closures", colour: USUAL_WAY, isLine: true }] : [];
    return {
      ...shown,
      notes: ruleNotes(order.inputs),
      drawings: [
        { features: usual, style: () => ({ color: USUAL_WAY, weight: 3.5, dashArray: "2 7" }) },
        ...(shown.drawings ?? []),
      ],
      legend: [...(shown.legend ?? []), ...before],
    };
  },
};
