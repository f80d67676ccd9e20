/** The tabs, and the panel beside the map. */
import { html, nothing, render } from "../lit-html.js";
import { change } from "../state/address.js";
import { TOOLS, switchTo, toolOfTab } from "../tools/toolbox.js";
import { byId } from "./dom.js";
import { syncControls } from "./fields.js";
import { result } from "./result.js";
import { settings } from "./settings.js";
import { timeBar } from "./time-bar.js";

const TABS = [...new Set(TOOLS.map(({ tab }) => tab))];

/** @param {Desk} desk */
export function showPanel(desk) {
  const { tool, state, day } = desk;
  /** @type {(label: string, isCurrent: boolean, next: () => Tool) => unknown} */
  const choice = (label, isCurrent, next) =>
    html`<button aria-current=${isCurrent} @click=${() => isCurrent || change(switchTo(state, next()))}>
      ${label}
    </button>`;
  const siblings = TOOLS.filter(({ tab }) => tab === tool.tab);
  document.title = `${tool.title} · Ridgeline`;
  document.body.classList.toggle("unfolded", desk.isUnfolded);
  render(
    TABS.map((tab) => choice(tab, tab === tool.tab, () => toolOfTab(tab))),
    byId("tabs"),
  );
  render(
    html`<nav id="tools" aria-label="Tools" ?hidden=${siblings.length < 2}>
        ${siblings.map((other) => choice(other.title, other === tool, () => other))}
      </nav>
      <div id="settings">${settings(desk)}</div>
      ${result(desk)}`,
    byId("panel"),
  );
  render(day && state.time ? timeBar(day, state.time, desk.complain) : nothing, byId("bar"));
  syncControls(document.body);
}
