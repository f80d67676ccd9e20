/** Numbers with their units. */

/** @type {(value: number, decimals?: number) => string} */
export const number = (value, decimals = 0) =>
  (Number(value.toFixed(decimals)) + 0).toLocaleString("en", { maximumFractionDigits: decimals }).replace("-", "−");

/**
 * Three digits at least, and no more decimals than those need.
 * @param {number} value
 */
export const rounded = (value) =>
  number(value, Math.max(0, Math.min(6, 2 - Math.floor(Math.log10(Math.abs(value) || 1)))));

/** @param {number} metres */
export const length = (metres) => (metres < 1000 ? `${number(metres)} m` : `${rounded(metres / 1000)} km`);

/** @param {number} metres */
export const height = (metres) => `${number(metres, Math.abs(metres) < 100 ? 1 : 0)} m`;

/** @param {number} squareMetres */
export const area = (squareMetres) =>
  squareMetres < 1e5 ? `${number(squareMetres)} m²` : `${rounded(squareMetres / 1e6)} km²`;

/** @param {number} degrees */
export const angle = (degrees) => `${number(degrees, 1)}°`;

/** @param {number} seconds */
export function duration(seconds) {
  const minutes = Math.round(seconds / 60);
  if (minutes < 10) {
    return seconds < 60 ? `${number(seconds)} s` : `${number(seconds / 60, 1)} min`;
  }
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h${minutes % 60 ? ` ${minutes % 60} min` : ""}`;
}

/** @type {(count: number, noun: string) => string} */
export const counted = (count, noun) => `${number(count)} ${noun}${count === 1 ? "" : "s"}`;

/** @param {unknown} value a field's */
export const fieldText = (value) =>
  typeof value === "number" && !Number.isInteger(value) ? rounded(value) : String(value ?? "");

/** @type {(features: Feature[], field: string) => number} */
export const total = (features, field) => features.reduce((sum, { properties }) => sum + (properties[field] ?? 0), 0);
