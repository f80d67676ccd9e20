/** The panorama of one observer, which sight and the sun both show. */
import { panoramaChart } from "../charts/panorama.js";
import { sunDay } from "../server/facts.js";
import { GEOJSON, GML } from "../server/wps.js";
import { orderOf } from "./orders.js";

/** @param {Changes} state */
export const panoramaOrder = (state) => orderOf("Panorama", state, { result: GEOJSON, view: GML });

/**
 * @param {Answer} panorama
 * @param {State} state
 * @param {string} [moment] whose day and sun are shown too
 */
export async function outlookChart(panorama, state, moment) {
  const [eye] = /** @type {Point[]} */ (panorama.order.inputs.observers);
  const year = moment?.slice(0, 4) ?? new Date().getFullYear();
  /** @type {(label: string, date: string) => Promise<import("../charts/sun-paths.js").SunPath>} */
  const path = async (label, date) => ({ label, positions: await sunDay(state.dem, eye, date, state.timeZone) });
  const [paths, today] = await Promise.all([
    Promise.all([path("21 Jun", `${year}-06-21`), path("Equinox", `${year}-03-20`), path("21 Dec", `${year}-12-21`)]),
    moment ? path("", moment.slice(0, 10)) : undefined,
  ]);
  return panoramaChart(eye, panorama.layers.view, panorama.layers.result, { paths, today, moment });
}
