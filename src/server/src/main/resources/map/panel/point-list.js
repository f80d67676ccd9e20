/** A role's points as coordinates that can be typed. */
import { nameOf, placed } from "../canvas/placing.js";
import { map } from "../canvas/view.js";
import { html, nothing } from "../lit-html.js";
import { vectors } from "../server/catalogue.js";
import { placeInTerrain } from "../server/facts.js";
import { change, state as stateNow } from "../state/address.js";
import { pointsIn, withPoint } from "../state/points.js";
import { parsePlace, placeText } from "../text/coordinates.js";
import { capitalised } from "../text/problems.js";
import { valueOf } from "./dom.js";
import { select } from "./fields.js";

/** @param {string} text */
async function placeIn(text) {
  const parsed = parsePlace(text);
  const { dem } = stateNow();
  if (!parsed || (Array.isArray(parsed) && !dem)) {
    throw new Error(
      `“${text}” is not a place. Type a latitude and a longitude, as 46.55, 7.98 or 46°33'N 7°59'E, or x and y in the terrain's CRS.`,
    );
  }
  return Array.isArray(parsed) ? placeInTerrain(dem, parsed) : parsed;
}

/** @type {(role: Role, index: number, text: string) => Promise<void>} */
async function typePlace(role, index, text) {
  const place = await placeIn(text);
  change(placed(role, index, place));
  if (!map.getBounds().contains(place)) {
    map.panTo(place, { animate: false });
  }
}

/** @type {(role: Role, index: number, text: string) => Promise<void>} */
async function typeHeight(role, index, text) {
  const height = text.trim() ? Number(text.replace(",", ".")) : undefined;
  if (height !== undefined && !(height >= 0 && height < 1e9)) {
    throw new Error(`An eye's height must be metres above the ground, not “${text}”.`);
  }
  change(placed(role, index, { height }));
}

/** @type {(role: Role, index: number, point: Point | undefined, desk: Desk) => unknown} */
function row(role, index, point, { state, complain }) {
  const name = nameOf(role, index);
  /** @param {typeof typePlace} type */
  const typed = (type) => (/** @type {Event} */ event) => type(role, index, valueOf(event)).catch(complain);
  const hasHeight = point && role.hasHeights && (point.height !== undefined || state[role.input].includes(";"));
  return html`<div class="point">
    <span class="sign" aria-hidden="true" .style=${`--colour: ${role.colour(index)}`}>${role.sign(index)}</span>
    <input
      aria-label=${name}
      data-value=${point ? placeText(point) : ""}
      placeholder="${name}: click, or type lat, lon"
      autocomplete="off"
      @change=${typed(typePlace)}
    />
    ${hasHeight
      ? html`<input
          class="height"
          aria-label="Eye height of ${name}"
          title="Its own eye height, in metres"
          inputmode="decimal"
          data-value=${point.height ?? ""}
          placeholder="${state.observerHeight || "–"} m"
          @change=${typed(typeHeight)}
        />`
      : nothing}
    ${point
      ? html`<button class="plain" aria-label="Remove ${name}" @click=${() => change(withPoint(state, role, index))}>
          ✕
        </button>`
      : nothing}
  </div>`;
}

/** @type {(role: Role, desk: Desk) => unknown} */
export function pointList(role, desk) {
  const value = desk.state[role.input] ?? "";
  const points = pointsIn(value);
  const isArmed = desk.armed === role.input;
  const isOpen = isArmed || (!value && role.least > 0);
  const isLayer = value !== "" && points.length === 0;
  /** @type {[string, string][]} */
  const layers = [["", "none"], ...vectors.map((name) => /** @type {[string, string]} */ ([name, name]))];
  return html`${[...points, ...(isOpen ? [undefined] : [])].map((point, index) => row(role, index, point, desk))}
  ${isLayer || (isOpen && !value && vectors.length > 0)
    ? html`<label class="field">
        <span>${isLayer ? capitalised(`${role.noun}s`) : "Or from a layer"}</span>
        ${select(role.input, layers, value, (layer) => change({ [role.input]: layer || undefined }))}
      </label>`
    : nothing}
  ${!isLayer && points.length < role.most && (isArmed || !isOpen)
    ? html`<button class="link" @click=${() => desk.arm(isArmed ? undefined : role.input)}>
        ${isArmed ? "Cancel" : `Add ${role.noun}`}
      </button>`
    : nothing}`;
}
