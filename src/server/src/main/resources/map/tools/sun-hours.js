import { rasterFacts } from "../server/facts.js";
import { GEOTIFF } from "../server/wps.js";
import { number } from "../text/measures.js";
import { settledClock } from "./clock.js";
import { orderOf } from "./orders.js";

/** @type {Tool} */
export const sunHours = {
  id: "sun-hours",
  tab: "Sun",
  title: "Hours of sun",
  process: () => "SunHours",
  roles: () => [],
  hint: "Choose a day, or the first and the last of a season.",
  basics: () => ["from", "to", "timeZone", "obstacles", "canopy"],
  wording: () => ({ to: { blank: "the same" } }),

  async defaults(state) {
    const { timeZone, time } = await settledClock(state);
    return { timeZone, from: state.from || time.slice(0, 10) };
  },

  orders: (state) => [orderOf("SunHours", state, { result: GEOTIFF })],

  async present([{ job = "", order }]) {
    const { bounds, ramp } = await rasterFacts(job, "result");
    const { from, to } = order.inputs;

    return {
      headline: `${number(ramp.least, 1)} to ${number(ramp.most, 1)} hours of sun`,
      facts: [to && to !== from ? ["Days", `${from} to ${to}`] : ["Day", String(from)]],
      rasters: [{ job, output: "result", bounds }],
      legend: [{ label: "Hours of sun", ramp }],
    };
  },
};
