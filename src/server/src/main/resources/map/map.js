import { drawSkyline } from "./skyline.js";
import { execute, jsonOf } from "./wps.js";

const COLOURS = ["#d55e00", "#0072b2", "#009e73", "#e69f00", "#cc79a7", "#56b4e9", "#f0e442"];

/** Parts are drawn on a TIN this close to the DEM, in metres. */
const PARTITION_ERROR = "10";

/** @param {string} id */
const field = (id) => /** @type {HTMLInputElement} */ (document.getElementById(id));
const download = /** @type {HTMLAnchorElement} */ (document.getElementById("download"));
const skyline = /** @type {HTMLCanvasElement} */ (document.getElementById("skyline"));

const map = window.L.map("map", { preferCanvas: true, zoomSnap: 0.25 }).setView([0, 0], 2);
const [relief, roads, results] = [0, 1, 2].map(() => window.L.layerGroup().addTo(map));
window.L.control.scale().addTo(map);
map.createPane("relief").style.zIndex = "300";

/** @type {L.Marker[]} */
const pins = [];
let running = new AbortController();

const pinsNeeded = () => ({ Viewshed: 1, Partition: 0 })[field("tool").value] ?? 2;

/** @type {(text: string, failed?: boolean) => void} */
function say(text, failed = false) {
  field("status").textContent = text;
  field("status").classList.toggle("failed", failed);
}

/** @param {unknown} error */
function fail(error) {
  if (error instanceof Error && error.name !== "AbortError") {
    say(error.message, true);
  }
}

/** @returns {Record<string, string | L.LatLng>} */
function inputs() {
  const dem = field("dem").value;
  const [first, second] = pins.map((pin) => pin.getLatLng());
  switch (field("tool").value) {
    case "Viewshed":
      return { dem, observers: first, observerHeight: field("height").value };
    case "Partition":
      return { dem, parts: field("parts").value, maxError: PARTITION_ERROR };
    case "Route":
      return { network: field("roads").value, sources: first, targets: second };
    default:
      return { dem, sources: first, targets: second };
  }
}

/** @param {GeoJSON.Feature[]} features */
function summary(features) {
  const row = features[0]?.properties ?? {};
  if (row.status && row.status !== "ok") {
    return `There is no way: ${row.status}.`;
  }
  if ("area" in row) {
    return `${(row.area / 1e6).toFixed(2)} km² are visible.`;
  }
  const time = "ascent" in row ? `, ${Math.round(row.cost / 60)} minutes, ${Math.round(row.ascent)} m up` : "";
  return "length" in row ? `${(row.length / 1000).toFixed(2)} km${time}.` : `${features.length} parts.`;
}

async function run() {
  running.abort();
  running = new AbortController();
  download.hidden = true;
  if (pins.length < pinsNeeded()) {
    results.clearLayers();
    drawSkyline(skyline, []);
    say(pinsNeeded() === 1 ? "Click to place the observer, or drag it." : "Click two points, or drag them.");
    return;
  }
  say("Working…");
  const tool = field("tool").value;
  const [result, profile] = await Promise.all([
    execute(tool, inputs(), running.signal),
    tool === "Viewshed" ? execute("HorizonProfile", { ...inputs(), step: "0.25" }, running.signal) : null,
  ]);
  /** @param {GeoJSON.Feature} [feature] */
  const style = (feature) => ({
    color: COLOURS[((feature?.properties?.part ?? 1) - 1) % COLOURS.length],
    weight: feature?.geometry.type === "LineString" ? 4 : 0.5,
    fillOpacity: 0.5,
  });
  results.clearLayers().addLayer(window.L.geoJSON(result, { style, interactive: false }));
  drawSkyline(skyline, profile?.features ?? []);
  URL.revokeObjectURL(download.href);
  download.href = URL.createObjectURL(new Blob([JSON.stringify(result)], { type: "application/geo+json" }));
  download.download = `${tool}.geojson`;
  download.hidden = false;
  say(summary(result.features));
}

function rerun() {
  run().catch((error) => {
    if (error.name !== "AbortError") {
      results.clearLayers();
    }
    fail(error);
  });
}

/** @param {L.LatLng} place */
function addPin(place) {
  if (pinsNeeded() > 0) {
    if (pins.length === pinsNeeded()) {
      pins.splice(0).forEach((pin) => pin.remove());
    }
    const icon = window.L.divIcon({ className: "pin", iconSize: [18, 18] });
    pins.push(window.L.marker(place, { icon, draggable: true }).on("dragend", rerun).addTo(map));
    rerun();
  }
}

async function showTool() {
  const tool = field("tool").value;
  document.querySelectorAll("[data-tool]").forEach((part) => {
    part.toggleAttribute("hidden", part.getAttribute("data-tool") !== tool);
  });
  map.invalidateSize();
  pins.splice(0).forEach((pin) => pin.remove());
  roads.clearLayers();
  rerun();
  if (tool === "Route" && field("roads").value) {
    const shapes = await jsonOf(await fetch(`shapes?${new URLSearchParams({ layer: field("roads").value })}`));
    const filter = (/** @type {GeoJSON.Feature} */ feature) => feature.geometry?.type.endsWith("LineString");
    const lines = window.L.geoJSON(shapes, { filter, style: { color: "#444", weight: 1 }, interactive: false });
    roads.addLayer(lines);
    if (lines.getBounds().isValid() && !map.getBounds().intersects(lines.getBounds())) {
      map.fitBounds(lines.getBounds());
    }
  }
}

async function showTerrain() {
  await showTool();
  relief.clearLayers();
  if (field("dem").value) {
    const query = new URLSearchParams({ layer: field("dem").value });
    const bounds = await jsonOf(await fetch(`bounds?${query}`));
    relief.addLayer(window.L.imageOverlay(`relief?${query}`, bounds, { pane: "relief" }));
    map.fitBounds(bounds, { animate: false });
  }
}

async function start() {
  /** @type {{rasters: string[], vectors: string[]}} */
  const layers = await jsonOf(await fetch("layers"));
  field("dem").append(...layers.rasters.map((name) => new Option(name, name)));
  field("roads").append(...layers.vectors.map((name) => new Option(name, name, false, /road|street/i.test(name))));
  await showTerrain();
  if (layers.rasters.length + layers.vectors.length === 0) {
    say("There are no layers. Start the server with --data and a folder.", true);
  }
}

map.on("click", (event) => addPin(event.latlng));
field("dem").addEventListener("change", () => showTerrain().catch(fail));
["tool", "roads"].forEach((id) => field(id).addEventListener("change", () => showTool().catch(fail)));
["height", "parts"].forEach((id) => field(id).addEventListener("change", rerun));
start().catch(fail);
