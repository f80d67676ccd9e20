/** The dialog with a result's files, its link, and the command and the request that make it. */
import { html, nothing, render } from "../lit-html.js";
import { processNamed } from "../server/catalogue.js";
import { commandOf, fileStem } from "../server/command.js";
import { featuresIn } from "../server/geojson.js";
import { request } from "../server/http.js";
import { CSV, GEOJSON, GEOTIFF, GML, TEXT, fullRequest, jobUrl, post, rawRequest } from "../server/wps.js";
import { messageOf } from "../text/problems.js";
import { byId } from "./dom.js";
import { gpxOf } from "./gpx.js";

/** @typedef {[label: string, mimeType: string, extension: string]} Format */

/** @type {Format[]} */
const TABLES = [
  ["Shapefile", "application/zip", "zip"],
  ["CSV", CSV, "csv"],
  ["GML", GML, "gml"],
];

/** @type {Record<string, Format[]>} By the type that the page itself asks for. */
const FORMATS = {
  [GEOJSON]: [["GeoJSON", GEOJSON, "geojson"], ...TABLES],
  [GML]: TABLES,
  [CSV]: TABLES,
  [GEOTIFF]: [["GeoTIFF", GEOTIFF, "tif"]],
  [TEXT]: [["Text", TEXT, "txt"]],
};

/** @type {Format} The page makes this one itself, of the processes that give ways. */
const TRACKS = ["GPX", "application/gpx+xml", "gpx"];
const WAYS = ["Route", "LeastCostPath", "GeodesicPath"];

/** @type {(order: Order, output: string) => Format[]} */
const formatsOf = ({ process, outputs }, output) => [
  ...FORMATS[outputs[output]],
  ...(WAYS.includes(process) ? [TRACKS] : []),
];

const dialog = /** @type {HTMLDialogElement} */ (byId("recipe"));

/** @param {string} text */
function say(text) {
  byId("export-status").textContent = text;
}

/**
 * What the page has, it saves as it is. Any other form takes a new run.
 * @type {(order: Order, answer: Answer | undefined, output: string, mimeType: string) => Promise<Blob>}
 */
async function fileOf(order, answer, output, mimeType) {
  if (answer?.texts[output] !== undefined && order.outputs[output] === mimeType) {
    return new Blob([answer.texts[output]]);
  }
  if (mimeType === TRACKS[1]) {
    const features = featuresIn(await (await fileOf(order, answer, output, GEOJSON)).text());
    return new Blob([gpxOf(features, processNamed(order.process).title)]);
  }
  const anew = () => post(rawRequest(order, output, mimeType));
  const kept =
    answer?.job && mimeType === GEOTIFF
      ? request(jobUrl(answer.job, "GetExecutionResult", { outputId: output })).catch(anew)
      : anew();
  return (await kept).blob();
}

/** @type {(order: Order, answer: Answer | undefined, output: string, format: Format) => Promise<void>} */
async function download(order, answer, output, [, mimeType, extension]) {
  const name = `${fileStem(processNamed(order.process), output)}.${extension}`;
  say(`Making ${name}…`);
  const href = URL.createObjectURL(await fileOf(order, answer, output, mimeType));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  dialog.addEventListener("close", () => URL.revokeObjectURL(href), { once: true });
  say(`Saved ${name}.`);
}

/**
 * A page that is not served securely has no clipboard, so the text is selected too.
 * @param {Event} event of the button before the text
 */
async function copy(event) {
  const block = /** @type {HTMLElement} */ (/** @type {HTMLElement} */ (event.target).nextElementSibling);
  getSelection()?.selectAllChildren(block);
  try {
    await navigator.clipboard.writeText(block.textContent ?? "");
    say("Copied.");
  } catch {
    say("It is selected. Copy it with your browser.");
  }
}

/** @type {(kind: string, text: string) => unknown} */
const copyable = (kind, text) =>
  html`<div class="copyable">
    <button aria-label="Copy the ${kind}" @click=${copy}>Copy</button>
    <pre class=${kind} tabindex="0">${text}</pre>
  </div>`;

/** @type {(order: Order, answer: Answer | undefined, isFirst: boolean) => unknown} */
function section(order, answer, isFirst) {
  const outputs = Object.entries(order.outputs);
  const wps = outputs.length === 1 ? rawRequest(order, ...outputs[0]) : fullRequest(order);
  /** @type {(output: string, format: Format) => unknown} */
  const button = (output, format) =>
    html`<button @click=${() => download(order, answer, output, format).catch((error) => say(messageOf(error)))}>
      ${format[0]}
    </button>`;
  return html`<details ?open=${isFirst}>
    <summary>${processNamed(order.process).title}</summary>
    ${outputs.map(
      ([output]) =>
        html`<p class="formats">
          <span>Download ${output}</span>${formatsOf(order, output).map((format) => button(output, format))}
        </p>`,
    )}
    <h3>The command <small>in the server's data folder</small></h3>
    ${copyable("command", commandOf(order))}
    <h3>The WPS request <small>to post to ${new URL("wps", location.href).href}</small></h3>
    ${copyable("request", wps)}
  </details>`;
}

/** @type {(orders: Order[], answers: (Answer | undefined)[]) => void} */
export function showExport(orders, answers) {
  /** @param {Order} order */
  const answerTo = (order) => answers.find((answer) => JSON.stringify(answer?.order) === JSON.stringify(order));
  render(nothing, dialog);
  render(
    html`<header>
        <h2>Export</h2>
        <p id="export-status" role="status"></p>
        <button class="plain" aria-label="Close" @click=${() => dialog.close()}>✕</button>
      </header>
      <h3>A link to this view</h3>
      ${copyable("link", location.href)} ${orders.map((order, index) => section(order, answerTo(order), index === 0))}`,
    dialog,
  );
  dialog.showModal();
}
