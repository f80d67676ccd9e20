/** The command that does what an order does, for a POSIX shell in the data folder. */
import { halfTurned } from "../state/geodesy.js";
import { filesFor, processNamed } from "./catalogue.js";
import { geoJsonOf } from "./wps.js";

/** @type {Record<string, string>} */
const EXTENSIONS = { layer: "gpkg", raster: "tif", text: "txt" };

/** @param {string} word */
const quoted = (word) => (/^[\w.,:/+=-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`);

/**
 * With hemispheres, points are on WGS 84 whatever the data's CRS.
 * @param {Point} point
 */
function typed({ lat, lng }) {
  const east = halfTurned(lng);
  return `${Math.abs(lat).toFixed(7)}${lat < 0 ? "S" : "N"},${Math.abs(east).toFixed(7)}${east < 0 ? "W" : "E"}`.replace(
    /\.?0+(?=[NSEW])/g,
    "",
  );
}

/**
 * By itself, a word that begins with - would be a flag, and with @ a file of arguments.
 * @type {(flag: string, value: string) => string}
 */
const option = (flag, value) => `${flag}${/^[-@]/.test(value) ? "=" : " "}${quoted(value)}`;

/** @type {(process: Process, output: string) => string} */
export const fileStem = (process, output) => (output === "result" ? process.command : `${process.command}-${output}`);

/** @param {Order} order */
export function commandOf(order) {
  const process = processNamed(order.process);
  const preparations = [];
  const words = [`ridgeline ${process.command}`];
  for (const input of process.inputs.filter(({ name }) => name in order.inputs)) {
    const value = order.inputs[input.name];
    if (typeof value === "string") {
      words.push(option(input.flag, filesFor(input)?.get(value) ?? value));
    } else if (value.some((point) => point.height !== undefined)) {
      const file = `${process.command}-${input.name}.geojson`;
      preparations.push(`echo ${quoted(geoJsonOf(value))} > ${file}`);
      words.push(option(input.flag, file));
    } else {
      words.push(option(input.flag, value.map(typed).join(";")));
    }
  }
  // A result that is text is a name in the store, and no file.
  const files = process.outputs.filter(
    ({ name, type }) => name in order.outputs && !(name === "result" && type === "text"),
  );
  words.push(...files.map(({ name, flag, type }) => option(flag, `${fileStem(process, name)}.${EXTENSIONS[type]}`)));
  return [...preparations, words.join(" \\\n  ")].join("\n");
}
