import { GEOJSON } from "../server/wps.js";
import { pointsIn } from "../state/points.js";
import { angle, area, duration, total } from "../text/measures.js";
import { clockOf, dayOf, positionAt, settledClock } from "./clock.js";
import { orderOf } from "./orders.js";
import { outlookChart, panoramaOrder } from "./outlook.js";
import { SHADE, SHADE_OPACITY } from "./palette.js";
import { single } from "./roles.js";

/** @type {(row: Record<string, any>) => [string, string][]} */
function sunlightFacts(row) {
  if (!row.first_sun) {
    return [["Sun at the spot", "none on this day"]];
  }
  return [
    [
      "Sun at the spot",
      `${clockOf(row.first_sun)} to ${clockOf(row.last_sun)}${row.spells > 1 ? `, in ${row.spells} spells` : ""}`,
    ],
    ["In all", `${duration(3600 * row.hours)} of ${duration(3600 * row.daylight)}`],
  ];
}

/**
 * All but the exact shade, which takes longest.
 * @type {NonNullable<Tool["sketch"]>}
 */
async function presentSpot([hours, panorama], state) {
  const sun = positionAt(await dayOf(state), state.time);
  const spot = hours?.layers.result[0].properties;
  return {
    headline: `A sketch of the shade at ${clockOf(state.time)}`,
    isSketch: true,
    facts: [
      ["Sun", sun.altitude > 0 ? `${angle(sun.altitude)} high, at ${angle(sun.azimuth)}` : "down"],
      ...(spot ? sunlightFacts(spot) : []),
    ],
    legend: [{ label: "Shade, sketched", colour: SHADE }],
    chart: panorama && (await outlookChart(panorama, state, state.time)),
  };
}

/** @type {Tool} */
export const shadows = {
  id: "shadows",
  tab: "Sun",
  title: "Shadows",
  process: () => "Shadow",
  roles: () => [{ ...single("observers", "spot", "☀", "#a86a00"), least: 0 }],
  clickRole: "observers",
  hint: "Move the slider. Click a spot for its hours of sun.",
  chartHint: (state) => state.observers && "The sun's way over the spot's skyline appears here.",
  basics: () => ["timeZone", "obstacles", "canopy"],
  hidden: ["time", "sunAzimuth", "sunAltitude", "north"],
  wording: () => ({ timeZone: { type: "text", label: "Time zone", description: "Such as Europe/Madrid, or +01:00." } }),
  defaults: settledClock,

  orders(state) {
    const shade = orderOf("Shadow", state, { result: GEOJSON });
    const hours = orderOf("Sunlight", { ...state, from: state.time.slice(0, 10) }, { result: GEOJSON });
    return pointsIn(state.observers).length > 0 ? [shade, hours, panoramaOrder(state)] : [shade];
  },

  sketch: presentSpot,

  async present([shade, ...others], state) {
    const features = shade.layers.result;
    return {
      ...(await presentSpot(others, state)),
      isSketch: false,
      headline: `${area(total(features, "area"))} in shade at ${clockOf(String(shade.order.inputs.time))}`,
      drawings: [{ features, style: () => ({ stroke: false, fillColor: SHADE, fillOpacity: SHADE_OPACITY }) }],
      legend: [{ label: "Shade", colour: SHADE }],
    };
  },
};
