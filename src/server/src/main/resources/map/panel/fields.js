/** A control for any input, made from its definition. */
import { html, nothing } from "../lit-html.js";
import { filesFor } from "../server/catalogue.js";
import { rounded } from "../text/measures.js";
import { spaced, withLabels } from "../text/problems.js";
import { valueOf } from "./dom.js";

/** @type {Record<string, string | undefined>} */
const CHOICE_WORDS = {
  tobler: "time, by Tobler",
  naismith: "time, by Naismith",
  minetti: "energy, by Minetti",
  from: "from the sources",
  to: "to the sources",
};

/**
 * A value that is none of the choices is shown all the same, as a link may name a layer that is gone.
 * @param {string} name
 * @param {[string, string][]} choices values and their words
 * @param {string} value
 * @param {(value: string) => void} onChange
 */
export function select(name, choices, value, onChange) {
  const all = choices.some(([known]) => known === value) ? choices : [...choices, [value, value]];
  return html`<select
    name=${name}
    data-value=${value}
    @change=${(/** @type {Event} */ event) => onChange(valueOf(event))}
  >
    ${all.map(([choice, words]) => html`<option value=${choice}>${words}</option>`)}
  </select>`;
}

/**
 * Templates reuse their elements, and only an element's own property says what the user has left in it.
 * @param {HTMLElement} root
 */
export function syncControls(root) {
  for (const control of /** @type {NodeListOf<HTMLInputElement>} */ (root.querySelectorAll("[data-value]"))) {
    const isBeingTyped =
      control === document.activeElement &&
      control.type !== "select-one" &&
      control.dataset.shown === control.dataset.value;
    if (!isBeingTyped) {
      control.value = control.dataset.shown = control.dataset.value ?? "";
    }
  }
}

/** @param {Parameter} input */
function choicesOf(input) {
  if (input.type === "boolean") {
    return [
      ["true", "yes"],
      ["false", "no"],
    ];
  }
  // Prepared data may also be in the store, under a name that only the user knows.
  const files = input.type === "text" ? undefined : filesFor(input);
  return files
    ? [...files.keys()].map((name) => [name, name])
    : input.options?.map((option) => [option, CHOICE_WORDS[option] ?? spaced(option)]);
}

/** @type {(input: Parameter, value: string, onChange: (value: string) => void) => unknown} */
function control(input, value, onChange) {
  const choices = /** @type {[string, string][] | undefined} */ (choicesOf(input));
  if (choices) {
    const usual = String(input.default ?? "");
    const blank = input.type === "layer" || input.type === "raster" || input.name === "profile" ? "none" : "automatic";
    return select(input.name, usual ? choices : [["", input.blank ?? blank], ...choices], value || usual, onChange);
  }
  const suggestions = [...(filesFor(input)?.keys() ?? [])];
  const list = suggestions.length > 0 ? `files-${input.name}` : input.name.endsWith("Field") ? "field-names" : nothing;
  return html`<input
      name=${input.name}
      data-value=${value}
      list=${list}
      inputmode=${input.min !== undefined && input.min >= 0 ? "decimal" : "text"}
      placeholder=${input.blank ?? (typeof input.default === "number" ? rounded(input.default) : (input.default ?? ""))}
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      @change=${(/** @type {Event} */ event) => onChange(valueOf(event).trim())}
    />${suggestions.length > 0
      ? html`<datalist id=${list}>${suggestions.map((name) => html`<option value=${name}></option>`)}</datalist>`
      : nothing}`;
}

/**
 * @param {Parameter} input
 * @param {string} value
 * @param {(value: string) => void} onChange
 * @param {Parameter[]} others by whose labels its description calls them
 * @param {boolean} [isExplained] whether the description is written out
 */
export function field(input, value, onChange, others, isExplained = false) {
  const description = withLabels(input.description, others);
  return html`<label class="field" title=${description}>
    <span>${input.label}${input.unit ? html` <small>(${input.unit})</small>` : nothing}</span>
    ${control(input, value, onChange)}
    ${isExplained ? html`<small class="explanation">${description}</small>` : nothing}
  </label>`;
}
