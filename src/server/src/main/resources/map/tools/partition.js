import { terrainFacts } from "../server/facts.js";
import { GEOJSON } from "../server/wps.js";
import { counted, number } from "../text/measures.js";
import { orderOf } from "./orders.js";
import { INK, category } from "./palette.js";

/** A DEM is first simplified to this share of its range of heights, which keeps its triangles few. */
const USUAL_ERROR = 0.01;

/** @type {Tool} */
export const partition = {
  id: "partition",
  tab: "More",
  title: "Partition",
  process: () => "Partition",
  roles: () => [],
  basics: () => ["parts", "maxError", "network"],
  wording: () => ({ network: { label: "Roads, in place of the terrain" } }),

  async defaults(state) {
    const ramp = state.dem ? (await terrainFacts(state.dem)).ramp : undefined;
    return {
      parts: state.parts ?? "8",
      maxError: state.maxError ?? (ramp && String(Math.ceil(USUAL_ERROR * (ramp.most - ramp.least)))),
    };
  },

  orders: (state) => [
    orderOf("Partition", state.network || state.tin ? { ...state, maxError: undefined } : state, {
      result: GEOJSON,
      separator: GEOJSON,
    }),
  ],

  present([{ layers, order }]) {
    const sizes = [...new Map(layers.result.map(({ properties }) => [properties.part, properties.size])).values()].sort(
      (a, b) => a - b,
    );
    const areRoads = "network" in order.inputs;
    return {
      headline: counted(sizes.length, "part"),
      facts: [
        [
          areRoads ? "Lines in a part" : "Triangles in a part",
          `${number(sizes[0])} to ${number(sizes[sizes.length - 1])}`,
        ],
        ["Shared vertices", number(layers.separator.length)],
      ],
      drawings: [
        {
          features: layers.result,
          style: (row) => ({ color: category(row.part - 1), weight: areRoads ? 2 : 1, fillOpacity: 0.35 }),
        },
        { features: layers.separator, style: () => ({ color: INK, radius: 2, weight: 0, fillOpacity: 1 }) },
      ],
      legend: [{ label: "Shared vertex", colour: INK }],
    };
  },
};
