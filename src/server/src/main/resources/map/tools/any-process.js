/** Any process at all, by its definition alone. */
import { processNamed } from "../server/catalogue.js";
import { rasterFacts } from "../server/facts.js";
import { CSV, GEOJSON, GEOTIFF, TEXT } from "../server/wps.js";
import { counted, rounded } from "../text/measures.js";
import { orderOf } from "./orders.js";
import { category } from "./palette.js";
import { several } from "./roles.js";

/** @param {State} state */
export const processOf = (state) => processNamed(state.process ?? "VisibilityRaster");

/** @param {State} state */
export const wantedOutputs = (state) => (state.outputs ?? "result").split(",");

/**
 * Opening a link must not write to the store, as a process that takes a name does.
 * @param {State} state
 */
export const runsWhenOpened = (state) =>
  state.ran === "true" && !processOf(state).inputs.some(({ isDestination }) => isDestination);

/** @type {(answer: Answer, output: string, colour: string) => Promise<Presentation>} */
async function presentOutput({ order, layers, texts, job = "" }, output, colour) {
  const label = processNamed(order.process).outputs.find(({ name }) => name === output)?.label ?? output;
  if (order.outputs[output] === GEOTIFF) {
    const { bounds, ramp } = await rasterFacts(job, output);
    return {
      headline: `values from ${rounded(ramp.least)} to ${rounded(ramp.most)}`,
      rasters: [{ job, output, bounds }],
      legend: [{ label, ramp }],
    };
  }
  if (order.outputs[output] !== GEOJSON) {
    const lines = texts[output].trim().split("\n");
    return { headline: lines.length > 1 ? `${counted(lines.length, "line")} of text` : lines[0] };
  }
  const features = layers[output];
  const hasShapes = features.some((feature) => feature.geometry);
  return {
    headline: counted(features.length, hasShapes ? "feature" : "row"),
    drawings: [
      { features, style: () => ({ color: colour, weight: 1.5, fillOpacity: 0.4, radius: 5 }), isLabelled: true },
    ],
    legend: hasShapes ? [{ label, colour }] : [],
    table: features,
  };
}

/** @type {Tool} */
export const anyProcess = {
  id: "process",
  tab: "More",
  title: "Any process",
  isManual: true,
  process: (state) => processOf(state).name,
  roles: (state) =>
    processOf(state)
      .inputs.filter(({ onePlace, advanced }) => onePlace && !advanced)
      .map(({ name, label, required }, index) => ({
        ...several(name, label.toLowerCase().replace(/s$/, ""), Number(required)),
        colour: () => category(index + 1),
      })),
  defaults: (state) => ({ process: processOf(state).name }),

  orders(state) {
    const { name, outputs, inputs } = processOf(state);
    /** @type {Record<string, string>} */
    const types = { layer: state.asTables === "true" ? CSV : GEOJSON, raster: GEOTIFF, text: TEXT };
    const wanted = outputs.filter((output) => wantedOutputs(state).includes(output.name));
    if (wanted.length === 0) {
      throw new Error("Choose at least one output.");
    }
    const needsTerrain = !inputs.find((input) => input.name === "dem")?.advanced || state.onTerrain === "true";
    const given = needsTerrain ? state : { ...state, dem: undefined };
    return [orderOf(name, given, Object.fromEntries(wanted.map((output) => [output.name, types[output.type]])))];
  },

  async present([answer]) {
    const names = Object.keys(answer.order.outputs);
    const parts = await Promise.all(names.map((output, index) => presentOutput(answer, output, category(index))));
    return {
      headline: `${processNamed(answer.order.process).title}: ${parts.map((part) => part.headline).join(", ")}`,
      drawings: parts.flatMap((part) => part.drawings ?? []),
      rasters: parts.flatMap((part) => part.rasters ?? []),
      legend: parts.flatMap((part) => part.legend ?? []),
      table: parts.find((part) => part.table)?.table,
    };
  },
};
