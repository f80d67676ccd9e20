/** The strip under the map: it draws a chart, lets it be zoomed, and follows the pointer and the keys. */
import { turned } from "../state/geodesy.js";
import { byId } from "../panel/dom.js";
import { FONT, drawAxes } from "./axes.js";

const MARGINS = { left: 56, right: 10, top: 24, bottom: 22 };
const NARROWEST_DEGREES = 4;
const KEY_STEPS = 120;

const canvas = /** @type {HTMLCanvasElement} */ (byId("chart"));
const cursor = byId("cursor");

/** @type {Chart | undefined} */
let chart;
let hint = "";

/** The part of the domain, and the range, that are shown. */
let [from, to, low, high] = [0, 1, 0, 1];

/** Where the keys have put the cursor, as a share of the width. */
let keyed = 0.5;

/** @type {(mark: Mark | undefined, isChosen: boolean) => void} */
let onMark = () => {};

const wraps = () => chart?.isZoomable && chart.domain[1] - chart.domain[0] === 360;

/** @returns {Scale} */
function scaleNow() {
  const [left, right, top, bottom] = [
    MARGINS.left,
    canvas.clientWidth - MARGINS.right,
    MARGINS.top,
    canvas.clientHeight - MARGINS.bottom,
  ];
  return {
    left,
    right,
    top,
    bottom,
    x: (value) => left + ((value - from) / (to - from)) * (right - left),
    y: (value) => bottom - ((value - low) / (high - low)) * (bottom - top),
  };
}

function paint() {
  canvas.width = canvas.clientWidth * devicePixelRatio;
  canvas.height = canvas.clientHeight * devicePixelRatio;
  const pen = canvas.getContext("2d");
  if (!chart || !pen) {
    return;
  }
  [low, high] = chart.range(from, to);
  const scale = scaleNow();
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.font = FONT;
  pen.lineJoin = "round";
  for (const turn of wraps() && to > 360 ? [0, 360] : [0]) {
    pen.save();
    pen.beginPath();
    pen.rect(scale.left, scale.top, scale.right - scale.left, scale.bottom - scale.top);
    pen.clip();
    chart.paint(pen, { ...scale, x: (value) => scale.x(value + turn) });
    pen.restore();
  }
  drawAxes(pen, scale, chart, [from, to], [low, high]);
}

/**
 * @param {Mark} [mark]
 * @param {boolean} [isChosen] by a click or a key, and not in passing
 */
function showMark(mark, isChosen = false) {
  const x = mark && wraps() ? from + turned(mark.x - from) : (mark?.x ?? NaN);
  cursor.hidden = !(x >= from && x <= to);
  if (mark) {
    const scale = scaleNow();
    cursor.style.translate = `${scale.x(x)}px ${Math.max(scale.top, Math.min(scale.bottom, scale.y(mark.y)))}px`;
  }
  byId("reading").textContent = mark?.text ?? chart?.title ?? hint;
  onMark(mark, isChosen);
}

/** @type {(start: number, span: number) => void} */
function showPart(start, span) {
  if (chart?.isZoomable) {
    const [least, most] = chart.domain;
    from = wraps() ? turned(start) : Math.max(least, Math.min(most - span, start));
    to = from + span;
    paint();
  }
}

/** @type {(factor: number, share?: number) => void} */
function zoom(factor, share = 0.5) {
  const whole = chart ? chart.domain[1] - chart.domain[0] : 0;
  const span = Math.min(whole, Math.max(NARROWEST_DEGREES, (to - from) / factor));
  showPart(span === whole ? 0 : from + share * (to - from - span), span);
  showMark();
}

/** @param {MouseEvent} event */
function sharesAt({ offsetX, offsetY }) {
  const { left, right, top, bottom } = scaleNow();
  return [Math.max(0, Math.min(1, (offsetX - left) / (right - left))), (bottom - offsetY) / (bottom - top)];
}

let lastShare = 0;

/** @param {PointerEvent} event */
function point(event) {
  const [across, up] = sharesAt(event);
  const isZoomed = chart && to - from < chart.domain[1] - chart.domain[0];
  if (event.type === "pointermove" && event.buttons && (isZoomed || event.pointerType === "mouse")) {
    showPart(from - (across - lastShare) * (to - from), to - from);
  }
  lastShare = across;
  showMark(chart?.probe(from + across * (to - from), low + up * (high - low)), event.type === "pointerdown");
}

/** @param {KeyboardEvent} event */
function press(event) {
  const way = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  const factor = { "+": 2, "=": 2, "-": 0.5 }[event.key];
  if (event.ctrlKey || event.metaKey || event.altKey || !(way || factor)) {
    return;
  }
  event.preventDefault();
  if (factor) {
    zoom(factor, keyed);
  } else if (way) {
    const wanted = keyed + (way * (event.shiftKey ? 10 : 1)) / KEY_STEPS;
    keyed = Math.max(0, Math.min(1, wanted));
    showPart(from + (wanted - keyed) * (to - from), to - from);
  }
  showMark(chart?.probe(from + keyed * (to - from)), true);
}

/**
 * @param {string | undefined} text what to say while there is no chart; with none, the dock is put away
 */
export function openDock(text) {
  hint = text ?? "";
  byId("dock").hidden = !text;
  byId("reading").textContent = chart?.title ?? hint;
}

/** @type {(next: Chart | undefined, isAwaited: boolean) => void} */
export function showChart(next, isAwaited) {
  // The last one stays, paled, so that the dock does not blink in a drag.
  canvas.classList.toggle("stale", !next && isAwaited);
  if (next === chart || (!next && isAwaited)) {
    return;
  }
  if (next && String(next.domain) !== String(chart?.domain)) {
    [from, to] = next.domain;
  }
  chart = next;
  canvas.ariaLabel = chart ? `${chart.title} The left and right arrow keys move along it.` : hint;
  byId("chart-zoom").hidden = !chart?.isZoomable;
  paint();
  showMark();
}

/**
 * Marks what the chart has within so many metres of a place.
 * @type {(place: Place, metres: number) => void}
 */
export const markPlace = (place, metres) => showMark(chart?.find(place, metres));

/** @param {typeof onMark} listener */
export function startDock(listener) {
  onMark = listener;
  canvas.addEventListener("pointermove", point);
  canvas.addEventListener("pointerdown", point);
  canvas.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && showMark());
  canvas.addEventListener("keydown", press);
  canvas.addEventListener("wheel", (event) => {
    event.preventDefault();
    zoom(2 ** (-event.deltaY / 300), sharesAt(event)[0]);
  });
  byId("chart-in").addEventListener("click", () => zoom(2));
  byId("chart-out").addEventListener("click", () => zoom(0.5));
  new ResizeObserver(paint).observe(canvas);
}
