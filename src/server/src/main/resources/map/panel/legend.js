import { html, nothing } from "../lit-html.js";
import { basemap } from "../server/catalogue.js";
import { number, rounded } from "../text/measures.js";

const IS_ROOMY = matchMedia("(min-width: 800px) and (min-height: 500px)").matches;

/** @param {LegendEntry} entry */
function row(entry) {
  if ("ramp" in entry) {
    const { least, most, colours } = entry.ramp;
    return html`<li class="ramp">
      ${entry.label}
      <i .style=${`background: linear-gradient(to right, ${colours})`}></i>
      <small><span>${rounded(least)}</span><span>${rounded(most)}${entry.unit}</span></small>
    </li>`;
  }
  return html`<li>
    <i class=${entry.isLine ? "line" : "patch"} .style=${`background: ${entry.colour}`}></i>${entry.label}
  </li>`;
}

/**
 * @param {LegendEntry[]} entries of the result
 * @param {TerrainFacts | undefined} terrain if it is in view
 * @param {number} zoom
 * @param {boolean} hasBasemap
 */
export function legend(entries, terrain, zoom, hasBasemap) {
  /** @type {LegendEntry[]} */
  const ground = terrain
    ? [
        { label: `Contours every ${number(terrain.contours[Math.round(zoom)], 2)} m`, colour: "#b39f85", isLine: true },
        { label: "Height", ramp: terrain.ramp, unit: " m" },
      ]
    : [];
  return html`<details ?open=${IS_ROOMY} ?hidden=${entries.length + ground.length === 0}>
      <summary>Legend</summary>
      <ul>
        ${[...entries, ...ground].map(row)}
      </ul>
    </details>
    ${hasBasemap && basemap?.credit ? html`<small id="credit">${basemap.credit}</small>` : nothing}`;
}
