/** The tools that find ways over the ground between two places. */
import { elevationChart, stationsOf } from "../charts/profile.js";
import { GEOJSON } from "../server/wps.js";
import { angle, area, counted, duration, height, length, rounded, total } from "../text/measures.js";
import { explainStatus } from "../text/problems.js";
import { orderOf } from "./orders.js";
import { WAY, filled } from "./palette.js";
import { END, ENDS, START } from "./roles.js";

/** @type {(cost: number, model?: string | Point[]) => string} */
export function walkingCost(cost, model) {
  return model === "distance" ? length(cost) : model === "minetti" ? `${rounded(cost / 1000)} kJ/kg` : duration(cost);
}

/**
 * One way is told of in full, and several in a table.
 * @param {Feature[]} features
 * @param {string} label
 * @param {(way: Feature) => Presentation | Promise<Presentation>} describe
 * @returns {Promise<Presentation>}
 */
export async function presentWays(features, label, describe) {
  const found = features.filter(({ properties }) => properties.status === "ok");
  if (found.length === 0) {
    return { headline: explainStatus(features[0]?.properties.status ?? "unreachable", ENDS), isProblem: true };
  }
  return {
    drawings: [{ features, style: () => ({ color: WAY, weight: 4 }), isCased: true }],
    legend: [{ label, colour: WAY, isLine: true }],
    ...(features.length === 1
      ? await describe(features[0])
      : { headline: `${found.length} of ${counted(features.length, "pair")} have a way`, table: features }),
  };
}

/** @param {Feature} way */
const chartOf = (way) => (way.geometry ? elevationChart(stationsOf(way.geometry.coordinates)) : undefined);

/** @param {Answer} answer */
const presentWalk = ({ layers, order }) =>
  presentWays(layers.result, "Best walk", (way) => {
    const { cost, length: metres, ascent, descent, steepest } = way.properties;
    return {
      headline:
        order.inputs.model === "distance"
          ? length(metres)
          : `${walkingCost(cost, order.inputs.model)}, ${length(metres)}`,
      facts: [
        ["Up and down", `${height(ascent)}, ${height(descent)}`],
        ["Steepest", angle(steepest)],
      ],
      chart: chartOf(way),
    };
  });

const BETWEEN_TWO = {
  tab: "Walk",
  roles: () => [START, END],
  hint: "Drag either end, or click to move the destination.",
  chartHint: () => "The elevation profile appears here.",
};

/** @type {Tool} */
export const walk = {
  ...BETWEEN_TWO,
  id: "walk",
  title: "Best walk",
  process: () => "LeastCostPath",
  basics: () => ["model", "maxSlope", "barriers", "trails", "friction", "hideFrom"],
  orders: (state) => [orderOf("LeastCostPath", state, { result: GEOJSON }, true)],
  present: ([answer]) => presentWalk(answer),
};

/** @type {Tool} */
export const shortest = {
  ...BETWEEN_TWO,
  id: "shortest",
  title: "Shortest",
  process: () => "GeodesicPath",
  basics: () => ["barriers"],
  orders: (state) => [orderOf("GeodesicPath", state, { result: GEOJSON }, true)],
  present: ([{ layers }]) =>
    presentWays(layers.result, "Shortest path", (way) => ({
      headline: `${length(way.properties.length)} over the ground`,
      chart: chartOf(way),
    })),
};

/** @type {Tool} */
export const corridor = {
  ...BETWEEN_TWO,
  id: "corridor",
  title: "Corridor",
  process: () => "Corridor",
  basics: () => ["slack", "model", "maxSlope", "barriers", "friction"],
  orders: (state) => [
    orderOf("Corridor", state, { result: GEOJSON }),
    orderOf("LeastCostPath", state, { result: GEOJSON }),
  ],

  async present([{ layers, order }, best]) {
    const features = layers.result;
    if (!features.some(({ properties }) => properties.status === "ok")) {
      return { headline: explainStatus(features[0].properties.status, ENDS), isProblem: true };
    }
    const way = best && (await presentWalk(best));
    const within = `within ${rounded(100 * Number(order.inputs.slack ?? 0.05))}% of the best`;
    return {
      headline: `${area(total(features, "area"))} on walks ${within}`,
      facts: way && [["Best walk", way.headline]],
      drawings: [{ features, style: () => filled("#d55e00", 0.35, 1.5) }, ...(way?.drawings ?? [])],
      legend: [{ label: "Corridor", colour: "#d55e00" }, ...(way?.legend ?? [])],
      chart: way?.chart,
    };
  },
};
