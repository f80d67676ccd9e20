/** The radius and the sector of sight on the map, and the handles that set them. */
import { placeTowards, turned, wayBetween } from "../state/geodesy.js";
import { chosenObserver, pointsIn } from "../state/points.js";
import { INK } from "./palette.js";

const DEGREES_PER_SIDE = 2;

/** @param {State} state */
function reachOf(state) {
  const from = Number(state.azimuthFrom || 0);
  return { radius: Number(state.maxDistance), from, sweep: turned(Number(state.azimuthTo || 360) - from) || 360 };
}

/** @type {(state: State) => Place[][]} */
export function reachOutlines(state) {
  const { radius, from, sweep } = reachOf(state);
  const sides = Math.ceil(sweep / DEGREES_PER_SIDE);
  return (radius > 0 && Number.isFinite(radius + from) ? pointsIn(state.observers) : []).map((eye) => {
    const arc = Array.from({ length: sides + 1 }, (_, side) =>
      placeTowards(eye, from + (sweep * side) / sides, radius),
    );
    return sweep < 360 ? [eye, ...arc, eye] : arc;
  });
}

/** @type {(state: State) => Pin[]} */
export function reachHandles(state) {
  const { radius, from, sweep } = reachOf(state);
  const eye = pointsIn(state.observers).at(chosenObserver(state));
  if (!eye || !(radius > 0 && Number.isFinite(radius + from))) {
    return [];
  }
  /** @type {(key: string, title: string, azimuth: number, valueAt: (place: Place) => number) => Pin} */
  const handle = (key, title, azimuth, valueAt) => ({
    key,
    title,
    place: placeTowards(eye, azimuth, radius),
    sign: "",
    colour: INK,
    isHandle: true,
    moved: (place) => ({ [key]: String(valueAt(place)) }),
  });
  /** @param {Place} place */
  const azimuthAt = (place) => Number(wayBetween(eye, place).azimuth.toFixed(1));
  return [
    handle("maxDistance", "Radius", from + sweep / 2, (place) => Number(wayBetween(eye, place).metres.toPrecision(3))),
    handle("azimuthFrom", "Start of the sector", from, azimuthAt),
    handle("azimuthTo", "End of the sector", from + sweep, azimuthAt),
  ];
}
