/** The server's processes and layers, as they are when the page opens. */
import { getJson } from "./http.js";

/** @type {{processes: Process[], files: Record<string, Record<string, string>>, basemaps: {template: string, credit: string}[]}} */
const catalogue = await getJson("catalogue");

export const { processes } = catalogue;
export const basemap = catalogue.basemaps.at(0);
export const rasters = Object.keys(catalogue.files.raster);

/** The rasters but for those whose names say that they are no ground. */
export const grounds = rasters.filter((name) => !/dsm|canopy|chm|friction/i.test(name));
export const vectors = Object.keys(catalogue.files.layer);

/** @param {string} layer */
export const isOpenStreetMap = (layer) => /\.(pbf|osm|osm\.gz)$/i.test(catalogue.files.layer[layer]);

/** @param {string} name */
export function processNamed(name) {
  const process = processes.find((known) => known.name === name);
  if (!process) {
    throw new Error(`There is no process named ${name}.`);
  }
  return process;
}

/**
 * The file of each layer that an input can take.
 * @param {Parameter} input
 * @returns {Map<string, string> | undefined}
 */
export function filesFor(input) {
  const files = input.isDestination ? undefined : catalogue.files[input.prepared ?? input.type];
  return files && new Map(Object.entries(files));
}
