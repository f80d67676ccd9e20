/** The date and the slider of the sun. */
import { html } from "../lit-html.js";
import { change, nudge, state } from "../state/address.js";
import { clockOf, positionAt, sameClock } from "../tools/clock.js";
import { valueOf } from "./dom.js";

/** @param {SunPosition[]} day */
function daylight(day) {
  const stops = day.map(
    ({ altitude }, index) =>
      `${altitude > 0 ? "#ffd666" : altitude > -6 ? "#8d86b8" : "#2b3563"} ${(100 * index) / day.length}%`,
  );
  return `--daylight: linear-gradient(to right, ${stops})`;
}

/** @type {(day: SunPosition[], time: string, complain: (error: unknown) => void) => unknown} */
export function timeBar(day, time, complain) {
  /** @param {Event} event */
  async function chooseDate(event) {
    // A date is empty, or in the first millennium, while it is being typed.
    if (valueOf(event) >= "1000") {
      change({ time: await sameClock(state(), valueOf(event)) });
    }
  }
  return html`<input
      type="date"
      name="date"
      aria-label="Date"
      data-value=${time.slice(0, 10)}
      @change=${(/** @type {Event} */ event) => chooseDate(event).catch(complain)}
    />
    <input
      type="range"
      name="clock"
      aria-label="Time of day"
      aria-valuetext=${clockOf(time)}
      max=${day.length - 1}
      data-value=${day.indexOf(positionAt(day, time))}
      .style=${daylight(day)}
      @input=${(/** @type {Event} */ event) => nudge({ time: day[Number(valueOf(event))].time })}
    />
    <output>${clockOf(time)}</output>`;
}
