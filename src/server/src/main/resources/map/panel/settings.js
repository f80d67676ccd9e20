/** A tool's settings: its points, the few inputs that most runs need, and then all the others by group. */
import { html, nothing } from "../lit-html.js";
import { basemap, processes, rasters, vectors } from "../server/catalogue.js";
import { change, without } from "../state/address.js";
import { pointsIn } from "../state/points.js";
import { withLabels } from "../text/problems.js";
import { anyProcess, processOf, wantedOutputs } from "../tools/any-process.js";
import { NETWORK_RULES } from "../tools/network.js";
import { inputsOf, keepingOnly } from "../tools/toolbox.js";
import { isChecked } from "./dom.js";
import { field, select } from "./fields.js";
import { pointList } from "./point-list.js";

const OBSTACLE_HEIGHTS = ["obstacleHeight", "obstacleHeightField"];

/** @type {Record<string, string[] | undefined>} Inputs that are needed once another has a value. */
const COMPANIONS = { obstacles: OBSTACLE_HEIGHTS, trails: ["trailField"], hideFrom: ["observerHeight"] };

/** @type {(names: string[]) => [string, string][]} */
const named = (names) => [["", "none"], ...names.map((name) => /** @type {[string, string]} */ ([name, name]))];

/**
 * Points mean nothing on other data, and the map must go there.
 * @param {State} state
 */
const movingOn = (state) =>
  without(Object.keys(state).filter((key) => key === "at" || (key !== "limits" && pointsIn(state[key]).length > 0)));

/**
 * A new value takes away those that it leaves with no meaning, such as minutes where there are now metres.
 * @type {(desk: Desk, name: string, value: string) => Changes}
 */
function changeOf({ tool, state }, name, value) {
  if (name === "network") {
    return { ...movingOn(state), ...without([...NETWORK_RULES, "limits"]), network: value };
  }
  const [before, after] = [state, { ...state, [name]: value }].map((values) => inputsOf(tool, values));
  const outdated = before.filter(({ unit }, index) => unit !== after[index].unit).map((input) => input.name);
  return { ...without([...outdated, ...(name === "obstacles" && !value ? OBSTACLE_HEIGHTS : [])]), [name]: value };
}

/** @type {(label: unknown, name: string, checked: boolean, onChange: (checked: boolean) => void) => unknown} */
const checkbox = (label, name, checked, onChange) =>
  html`<label class="check">
    <input
      type="checkbox"
      name=${name}
      .checked=${checked}
      @change=${(/** @type {Event} */ event) => onChange(isChecked(event))}
    />
    <span>${label}</span>
  </label>`;

/** @param {Desk} desk */
function terrainChoice({ tool, state }) {
  /** @param {string} dem */
  const choose = (dem) =>
    change(tool.tab === "Roads" ? { dem } : { ...movingOn(state), time: undefined, timeZone: undefined, dem });
  return html`<label class="field"
    ><span>Terrain</span>${select("dem", named(rasters), state.dem ?? "", choose)}</label
  >`;
}

/** @param {State} state */
function processChoice(state) {
  const process = processOf(state);
  const sorted = processes.toSorted((one, other) => one.title.localeCompare(other.title));
  /** @type {[string, string][]} */
  const choices = sorted.map(({ name, title }) => [name, title]);
  const choose = (/** @type {string} */ name) =>
    change({ ...keepingOnly(state, ["observers", "sources"]), process: name });
  return html`<label class="field"><span>Process</span>${select("process", choices, process.name, choose)}</label>
    <p class="explanation">${process.description}</p>`;
}

/** @type {(state: State, inputs: Parameter[]) => unknown} */
function outputChoice(state, inputs) {
  const wanted = wantedOutputs(state);
  const outputs = processOf(state).outputs.filter(({ name }) => name !== "report");
  /** @type {(name: string) => (checked: boolean) => void} */
  const flag = (name) => (checked) => change({ [name]: checked ? "true" : undefined });
  return html`<fieldset>
    <legend>Outputs</legend>
    ${outputs.map(({ name, description }) =>
      checkbox(
        html`<b>${name}</b> <small>${withLabels(description, inputs)}</small>`,
        `output-${name}`,
        wanted.includes(name),
        (checked) =>
          change({
            outputs: [...wanted.filter((other) => other && other !== name), ...(checked ? [name] : [])].join(),
          }),
      ),
    )}
    ${outputs.some(({ type }) => type === "layer")
      ? checkbox("As CSV, for data with no place on the map", "asTables", state.asTables === "true", flag("asTables"))
      : nothing}
    ${inputs.some(({ name, advanced }) => name === "dem" && advanced)
      ? checkbox("Drape the roads on the terrain", "onTerrain", state.onTerrain === "true", flag("onTerrain"))
      : nothing}
  </fieldset>`;
}

/** @param {State} state */
const mapChoices = (state) =>
  html`<details>
    <summary>Map</summary>
    <label class="field"
      ><span>Also show</span>${select("overlay", named(vectors), state.overlay ?? "", (layer) =>
        change({ overlay: layer || undefined }),
      )}</label
    >
    ${basemap
      ? checkbox("Basemap", "basemap", state.basemap !== "off", (checked) =>
          change({ basemap: checked ? undefined : "off" }),
        )
      : nothing}
  </details>`;

/** @param {Desk} desk */
export function settings(desk) {
  const { tool, state } = desk;
  const inputs = inputsOf(tool, state);
  const roles = tool.roles(state);
  const leading = inputs.filter(({ name }) => name === "network" && tool.tab === "Roads");
  const elsewhere = [
    "dem",
    ...leading.map(({ name }) => name),
    ...roles.map(({ input }) => input),
    ...(tool.hidden ?? []),
    ...(tool === anyProcess ? [] : ["tin", "terrain"]),
  ];
  const rest = inputs.filter(({ name }) => !elsewhere.includes(name));
  const first = (tool.basics?.(state) ?? rest.filter(({ advanced }) => !advanced).map(({ name }) => name)).flatMap(
    (name) => [name, ...((state[name] && COMPANIONS[name]) || [])],
  );
  const others = rest.filter(({ name }) => !first.includes(name));
  /** @type {(input: Parameter, isExplained?: boolean) => unknown} */
  const fieldOf = (input, isExplained) =>
    field(input, state[input.name] ?? "", (value) => change(changeOf(desk, input.name, value)), inputs, isExplained);

  /** @param {string | undefined} group */
  function groupOf(group) {
    const members = others.filter((input) => input.group === group);
    const given = members.filter(({ name }) => state[name]).length;
    return html`<details>
      <summary>${group}${given > 0 ? html` <small>(${given} set)</small>` : nothing}</summary>
      ${members.map((input) => fieldOf(input, true))}
    </details>`;
  }

  return html`${tool === anyProcess ? processChoice(state) : nothing} ${leading.map((input) => fieldOf(input))}
    ${terrainChoice(desk)}
    <div class="points">${roles.map((role) => pointList(role, desk))}</div>
    ${first
      .flatMap((name) => rest.filter((input) => input.name === name))
      .map((input) => fieldOf(input, tool === anyProcess))}
    ${tool === anyProcess ? outputChoice(state, inputs) : nothing}
    <details class="more">
      <summary>More settings</summary>
      ${[...new Set(others.map(({ group }) => group))].map(groupOf)} ${mapChoices(state)}
    </details>
    <datalist id="field-names">${desk.fieldNames.map((name) => html`<option value=${name}></option>`)}</datalist>`;
}
