/** The day that the sun's slider runs through. A state's `time` is a moment with its offset, as Shadow takes it. */
import { sunDay, terrainFacts } from "../server/facts.js";

/** Few zones are more hours than this from their longitude's time. */
const MOST_HOURS_OFF = 2.6;

/** Long shadows show the ground best. */
const FIRST_ALTITUDE = 15;

/** @param {string} time */
export const clockOf = (time) => time.slice(11, 16);

/** @param {string} time */
const offsetOf = (time) => /(Z|[-+]\d\d:\d\d)$/.exec(time)?.[0];

/** @param {State} state */
async function middleOf(state) {
  const [[south, west], [north, east]] = (await terrainFacts(state.dem)).bounds;
  return { lat: (south + north) / 2, lng: (west + east) / 2 };
}

/** @type {(state: State, date?: string) => Promise<SunPosition[]>} */
export const dayOf = async (state, date = state.time.slice(0, 10)) =>
  sunDay(state.dem, await middleOf(state), date, state.timeZone);

/**
 * The position whose time is nearest to a moment.
 * @type {(day: SunPosition[], time: string) => SunPosition}
 */
export function positionAt(day, time) {
  /** @param {SunPosition} position */
  const gap = (position) => Math.abs(Date.parse(position.time) - Date.parse(time));
  return day.reduce((best, position) => (gap(position) < gap(best) ? position : best));
}

/**
 * The same time by the clock, on another day.
 * @type {(state: State, date: string) => Promise<string>}
 */
export async function sameClock(state, date) {
  const day = await dayOf(state, date);
  return (day.find(({ time }) => clockOf(time) >= clockOf(state.time)) ?? day[day.length - 1]).time;
}

/**
 * The browser's zone if the terrain may well be in it, and else whole hours by its longitude.
 * @param {State} state
 */
async function likelyZone(state) {
  const hours = (await middleOf(state)).lng / 15;
  if (Math.abs(hours + new Date().getTimezoneOffset() / 60) < MOST_HOURS_OFF) {
    return Intl.DateTimeFormat().resolvedOptions().timeZone;
  }
  return `${hours < 0 ? "-" : "+"}${String(Math.round(Math.abs(hours))).padStart(2, "0")}:00`;
}

/**
 * The zone, and the time by its clock: this morning, if the state has none.
 * @param {State} state
 */
export async function settledClock(state) {
  const timeZone = state.timeZone || offsetOf(state.time ?? "") || (await likelyZone(state));
  const day = await dayOf({ ...state, timeZone }, (state.time || new Date().toISOString()).slice(0, 10));
  if (!state.time) {
    return { timeZone, time: (day.find(({ altitude }) => altitude > FIRST_ALTITUDE) ?? day[day.length >> 1]).time };
  }
  const nearest = positionAt(day, state.time).time;
  const isOfAnotherZone = offsetOf(state.time) && offsetOf(state.time) !== offsetOf(nearest);
  return { timeZone, time: isOfAnotherZone ? nearest : state.time };
}
