/** Points and handles that the pointer and the keys can move. */
import { change, nudge, pass } from "../state/address.js";
import { inView, map, metresIn } from "./view.js";

/** How near a click must be, in pixels, to what it means. */
export const REACH = 16;

const KEY_PIXELS = 6;
const SIZE = matchMedia("(pointer: coarse)").matches ? 32 : 26;

/** @type {Record<string, [number, number] | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** @type {Map<string, {pin: Pin, marker: L.Marker}>} */
const shown = new Map();

/** @type {L.Marker | undefined} */
let dragged;

/** @type {(event: KeyboardEvent, pin: Pin) => void} */
function press(event, pin) {
  const arrow = ARROWS[event.key];
  const action = { Delete: pin.removed, Backspace: pin.removed, Enter: pin.clicked }[event.key];
  if (arrow && !pin.snap) {
    const step = L.point(arrow).multiplyBy(event.shiftKey ? 8 * KEY_PIXELS : KEY_PIXELS);
    nudge(pin.moved(map.unproject(map.project(pin.place).add(step))));
  } else if (action) {
    change(action());
  } else {
    return;
  }
  event.preventDefault();
  event.stopPropagation();
}

/** @type {(first: Pin, onError: (error: unknown) => void) => {pin: Pin, marker: L.Marker}} */
function create(first, onError) {
  const size = first.isHandle ? SIZE - 10 : SIZE;
  const icon = L.divIcon({ className: first.isHandle ? "pin handle" : "pin", iconSize: [size, size] });
  const marker = L.marker(first.place, {
    icon,
    draggable: true,
    autoPan: true,
    zIndexOffset: first.isHandle ? -500 : 0,
  }).addTo(map);
  const entry = { pin: first, marker };
  marker.on("dragstart", () => (dragged = marker));
  marker.on("drag", () => entry.pin.snap || pass(entry.pin.moved(marker.getLatLng())));
  marker.on("dragend", async () => {
    dragged = undefined;
    const place = marker.getLatLng();
    try {
      change(entry.pin.moved((await entry.pin.snap?.(place, metresIn(REACH))) ?? place));
    } catch (error) {
      onError(error);
    }
  });
  marker.on("click", () => entry.pin.clicked && change(entry.pin.clicked()));
  marker.getElement()?.addEventListener("keydown", (event) => press(event, entry.pin));
  return entry;
}

/** @type {(pins: Pin[], onError: (error: unknown) => void) => void} */
export function showPins(pins, onError) {
  for (const [key, { marker }] of shown) {
    if (!pins.some((pin) => pin.key === key)) {
      if (marker.getElement() === document.activeElement) {
        map.getContainer().focus();
      }
      marker.remove();
      shown.delete(key);
    }
  }
  for (const pin of pins) {
    const entry = shown.get(pin.key) ?? create(pin, onError);
    shown.set(pin.key, entry);
    entry.pin = pin;
    if (entry.marker !== dragged) {
      entry.marker.setLatLng(inView(pin.place));
    }
    const element = entry.marker.getElement();
    if (element) {
      // New text would replace the node under a finger, which ends its touch.
      if (element.textContent !== pin.sign) {
        element.textContent = pin.sign;
      }
      element.title = element.ariaLabel = pin.title;
      element.style.setProperty("--colour", pin.colour);
      element.classList.toggle("chosen", Boolean(pin.isChosen));
    }
  }
}
