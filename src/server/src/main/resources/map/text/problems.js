/** What is wrong, in plain words. */

/** @type {Record<string, string>} */
const STATUSES = {
  unreachable: "There is no way between these points.",
  outOfRange: "The target is beyond the greatest distance.",
  outOfView: "The target is outside the field of view.",
  tooNarrow: "The corridor is too narrow to draw. Allow more slack.",
};

/** @type {Record<string, string>} */
const FAULTS = {
  Outside: "is outside the terrain",
  OnVoid: "is where the terrain has no heights",
  Underground: "is under the ground",
  InBarrier: "is inside a barrier",
  TooSteep: "is on ground that is too steep",
  Invalid: "cannot be used",
  TooFar: "is too far from any road",
};

/**
 * A result's status as a sentence.
 * @param {string} status
 * @param {Record<string, string>} [nouns] what the tool calls a source, a target and so on
 */
export function explainStatus(status, nouns = {}) {
  const [, end, fault] = /^(observer|source|target|via)([A-Z].*)$/.exec(status) ?? [];
  return end
    ? `The ${nouns[end] ?? end} ${FAULTS[fault] ?? `is ${spaced(fault)}`}.`
    : (STATUSES[status] ?? `${spaced(status)}.`);
}

/** @param {string} name in camel case */
export const spaced = (name) => name.replace(/(?<=[a-z])[A-Z]/g, (capital) => ` ${capital}`).toLowerCase();

/** @param {string} text */
export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/**
 * A message of the server, with inputs and formats called what the page calls them.
 * @param {string} message
 * @param {Parameter[]} inputs
 */
export function withLabels(message, inputs) {
  return message
    .replace("write another format", "tick “As CSV” among the outputs")
    .replace(/`(\w+)`/g, (_, name) => `“${inputs.find((input) => input.name === name)?.label ?? name}”`);
}

/**
 * The server takes pins for a file of GeoJSON, and explains a CRS that the user never chose.
 * @param {string} message
 */
export const aboutPins = (message) =>
  message
    .replace(
      /^\d+ of `\w+` passed over a nearer road that is (.*?)\. .*/,
      "A pin joins a street farther off, as its nearest road is $1.",
    )
    .replace(/^No feature of `(observers|sources|targets)` can be used\. /, "")
    .replace(/ at \([^)]*\)(.*?)(, which spans .*?)?\. It is taken to be in WGS 84 .*? says otherwise/g, "$1");

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));
