/** The names of streets and places, which are placed anew for each view. */
import { namesIn } from "../server/facts.js";
import { map } from "./view.js";

const labels = L.layerGroup().addTo(map);

/** @type {Record<string, string>[]} */
let layers = [];
let latest = 0;

/** @param {Place & {text: string, slant: number}} name */
function labelOf({ text, lat, lng, slant }) {
  const html = Object.assign(document.createElement("span"), { textContent: text });
  html.style.rotate = `${slant}deg`;
  return L.marker(
    { lat, lng },
    {
      icon: L.divIcon({ html, className: "name", iconSize: [0, 0] }),
      pane: "names",
      interactive: false,
      keyboard: false,
    },
  );
}

async function update() {
  const turn = ++latest;
  const { x, y } = map.getSize();
  // The map does without names that cannot be had.
  const names = await Promise.all(
    layers.map((layer) => namesIn(layer, map.getBounds(), Math.max(x, y)).catch(() => [])),
  );
  if (turn === latest) {
    labels.clearLayers();
    names.flat().forEach((name) => labels.addLayer(labelOf(name)));
  }
}

map.on("moveend", update);

/** @param {typeof layers} wanted */
export function showNames(wanted) {
  if (JSON.stringify(wanted) !== JSON.stringify(layers)) {
    layers = wanted;
    void update();
  }
}
