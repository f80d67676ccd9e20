/** What the run has come to, in words. */
import { html, nothing } from "../lit-html.js";
import { pointsIn } from "../state/points.js";
import { fieldText, number } from "../text/measures.js";
import { aboutPins, withLabels } from "../text/problems.js";
import { inputsOf } from "../tools/toolbox.js";
import { showExport } from "./export.js";

const MOST_ROWS = 100;

/** @param {Feature[]} features */
function table(features) {
  const names = Object.keys(features[0].properties);
  return html`<div class="table" tabindex="0" role="region" aria-label="The result's rows">
    <table>
      ${features.length > MOST_ROWS
        ? html`<caption>
            The first ${MOST_ROWS} of ${number(features.length)} rows
          </caption>`
        : nothing}
      <thead>
        <tr>
          ${names.map((name) => html`<th>${name}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${features.slice(0, MOST_ROWS).map(
          ({ properties }) =>
            html`<tr>
              ${names.map((name) => html`<td>${fieldText(properties[name])}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}

/** @param {Desk} desk */
function headlineOf({ tool, state, armed, complaint, outcome }) {
  const adding = tool.roles(state).find(({ input }) => input === armed);
  if (complaint || adding) {
    return complaint
      ? { text: complaint, kind: "problem" }
      : { text: `Click the map to add the ${adding?.noun}.`, kind: "prompt" };
  }
  const { prompt, failure, presentation, isBusy } = outcome;
  if (failure || presentation) {
    return {
      text: failure ?? presentation?.headline ?? "",
      kind: failure || presentation?.isProblem ? "problem" : "answer",
    };
  }
  return { text: prompt ?? (isBusy ? "Working…" : ""), kind: "prompt" };
}

/** @param {Desk} desk */
export function result(desk) {
  const { tool, state, outcome } = desk;
  const { presentation, isBusy, answers, orders, warnings } = outcome;
  const inputs = inputsOf(tool, state);
  const { text, kind } = headlineOf(desk);
  const { facts = [], table: rows = [] } = presentation ?? {};
  const notes = [...new Set([...(presentation?.notes ?? []), ...outcome.notes])];
  const hasOnlyPins = tool.roles(state).every(({ input }) => !state[input] || pointsIn(state[input]).length > 0);
  /** @param {string} message */
  const worded = (message) => withLabels(hasOnlyPins ? aboutPins(message) : message, inputs);
  /** @param {string} note */
  const noteOf = (note) => html`<p class="note">${worded(note)}</p>`;
  return html`<section id="result" aria-busy=${isBusy}>
    <p id="status" role="status" class=${kind}>${worded(text)}</p>
    <div class="particulars">
      ${facts.length > 0
        ? html`<dl>
            ${facts.map(
              ([label, value]) =>
                html`<dt>${label}</dt>
                  <dd>${value}</dd>`,
            )}
          </dl>`
        : nothing}
      ${notes.map(noteOf)}
      ${warnings.length > 1
        ? html`<details>
            <summary>⚠ ${warnings.length} warnings</summary>
            ${warnings.map(noteOf)}
          </details>`
        : warnings.map(noteOf)}
      ${rows.length > 0 ? table(rows) : nothing}
      ${presentation && tool.hint ? html`<p class="explanation">${tool.hint}</p>` : nothing}
    </div>
    <div class="actions">
      ${tool.isManual
        ? html`<button id="run" class="main" @click=${isBusy ? desk.stop : desk.run}>
            ${isBusy ? "Stop" : "Run"}
          </button>`
        : nothing}
      <button id="export" ?disabled=${orders.length === 0} @click=${() => showExport(orders, answers)}>Export</button>
      <button id="fold" aria-expanded=${desk.isUnfolded} @click=${desk.fold}>
        ${desk.isUnfolded ? "Hide" : `Settings${notes.length + warnings.length > 0 ? " ⚠" : ""}`}
      </button>
    </div>
  </section>`;
}
