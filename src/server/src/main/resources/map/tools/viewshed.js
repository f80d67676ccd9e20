import { GEOJSON } from "../server/wps.js";
import { chosenObserver, pointsIn, textOf } from "../state/points.js";
import { area, counted, total } from "../text/measures.js";
import { orderOf } from "./orders.js";
import { outlookChart, panoramaOrder } from "./outlook.js";
import { category, filled } from "./palette.js";
import { reachHandles, reachOutlines } from "./reach.js";
import { several } from "./roles.js";

const MOST_LISTED = 8;

/** @type {Tool} */
export const viewshed = {
  id: "viewshed",
  tab: "Sight",
  title: "Viewshed",
  process: () => "Viewshed",
  roles: () => [{ ...several("observers", "observer"), hasHeights: true }],
  hint: "Drag an observer, or click to move it.",
  chartHint: (state) =>
    state.observers && pointsIn(state.observers).length === 0 ? undefined : "The panorama appears here.",
  basics: () => [
    "observerHeight",
    "targetHeight",
    "maxDistance",
    "azimuthFrom",
    "azimuthTo",
    "obstacles",
    "canopy",
    "targets",
  ],
  hidden: ["position", "north"],
  wording: () => ({
    maxDistance: { label: "Radius", blank: "no limit" },
    azimuthFrom: { label: "Sector from" },
    azimuthTo: { label: "Sector to" },
    targets: {
      type: "layer",
      label: "Landmarks in the panorama",
      description: "Points such as peaks and turbines, with their names.",
    },
  }),
  defaults: (state) => ({ observerHeight: state.observerHeight ?? "10" }),
  handles: reachHandles,
  outlines: reachOutlines,

  orders(state) {
    const eye = pointsIn(state.observers).at(chosenObserver(state));
    const seen = orderOf("Viewshed", state, { result: GEOJSON }, true);
    return eye ? [seen, panoramaOrder({ ...state, observers: textOf([eye]) })] : [seen];
  },

  async present([seen, panorama], state) {
    const features = seen.layers.result;
    const ids = features.map(({ properties }) => properties.observer);
    const arePins = Array.isArray(seen.order.inputs.observers);
    /** @param {Record<string, any>} row */
    const colourOf = (row) => category(arePins ? row.observer - 1 : ids.indexOf(row.observer));
    const listed = features.slice(0, MOST_LISTED).map(({ properties }) => properties);
    const isOne = features.length === 1;
    return {
      headline: isOne
        ? `${area(total(features, "area"))} in sight`
        : `What ${counted(features.length, "observer")} see`,
      facts: isOne ? [] : listed.map((row) => [`Observer ${row.observer}`, area(row.area)]),
      drawings: [{ features, style: (row) => filled(colourOf(row), isOne ? 0.5 : 0.42) }],
      legend: listed.map((row) => ({ label: isOne ? "In sight" : `Seen by ${row.observer}`, colour: colourOf(row) })),
      chart: panorama && (await outlookChart(panorama, state)),
    };
  },
};
