/** Results on the map. */
import { fieldText } from "../text/measures.js";
import { INK } from "../tools/palette.js";
import { TileSets } from "./backdrop.js";
import { inView, map } from "./view.js";

const MOST_FIELDS_IN_A_LABEL = 12;
const HIGHLIGHT = "#ff2e93";

/** @type {Map<Feature[], L.FeatureGroup>} A large result is laid out once, however often the rest changes. */
let drawn = new Map();

const rasters = new TileSets();
const outlines = L.polyline([], {
  color: INK,
  weight: 1.2,
  dashArray: "5 5",
  interactive: false,
  renderer: L.svg(),
}).addTo(map);
const marked = L.layerGroup().addTo(map);
const markRenderer = L.svg({ pane: "shadowPane" });

/**
 * An element, as Leaflet would take a string for HTML.
 * @param {Record<string, any>} row
 */
function labelOf(row) {
  const label = document.createElement("div");
  const fields = Object.entries(row).slice(0, MOST_FIELDS_IN_A_LABEL);
  label.textContent = fields.map(([name, value]) => `${name}: ${fieldText(value)}`).join("\n");
  return label;
}

/** @param {Drawing} drawing */
function layerOf({ features, style, isCased, isLabelled = false }) {
  /** @param {(row: Record<string, any>) => L.PathOptions} styleOf */
  const pass = (styleOf) =>
    L.geoJSON(features, {
      interactive: isLabelled,
      coordsToLatLng: ([lng, lat]) => inView({ lat, lng }),
      style: (feature) => ({ smoothFactor: 0.4, ...styleOf(feature?.properties) }),
      pointToLayer: (feature, place) =>
        L.circleMarker(place, { ...styleOf(feature.properties), interactive: isLabelled }),
      onEachFeature: (feature, layer) =>
        isLabelled && layer.bindTooltip(() => labelOf(feature.properties), { sticky: true }),
    });
  const casing = isCased
    ? [pass((row) => ({ color: "#fff", fill: false, opacity: 0.9, weight: (style(row).weight ?? 0) + 3 }))]
    : [];
  return L.featureGroup([...casing, pass(style)]);
}

/** @param {Presentation} [presentation] */
export function showDrawings(presentation) {
  const wanted = new Map(
    (presentation?.drawings ?? []).map((drawing) => [
      drawing.features,
      drawn.get(drawing.features) ?? layerOf(drawing),
    ]),
  );
  drawn.forEach((layer, features) => wanted.has(features) || layer.remove());
  // Putting them in order repaints them all, which a drag must not do for nothing.
  if ([...wanted.keys()].some((features) => !drawn.has(features))) {
    wanted.forEach((layer) => layer.addTo(map).bringToFront());
  }
  drawn = wanted;
  rasters.show(
    (presentation?.rasters ?? []).map(({ job, output, bounds }) => ({
      route: "result",
      query: { job, output },
      pane: "rasters",
      bounds,
      opacity: 0.65,
    })),
  );
}

/** @param {Place[][]} lines */
export function showOutlines(lines) {
  outlines.setLatLngs(lines.map((line) => line.map(inView)));
}

/**
 * What the chart's cursor is on.
 * @param {Mark | undefined} mark
 * @param {boolean} isChosen whether the map moves to show it
 */
export function showMark(mark, isChosen) {
  if (mark?.place && isChosen) {
    map.panInside(inView(mark.place), { padding: [60, 60], animate: false });
  }
  marked.clearLayers();
  const options = { renderer: markRenderer, interactive: false, color: HIGHLIGHT };
  if (mark?.place) {
    marked.addLayer(
      L.polyline(mark.eye ? [mark.eye, mark.place].map(inView) : [], { ...options, color: INK, weight: 1.2 }),
    );
    marked.addLayer(L.polyline(mark.line?.map(inView) ?? [], { ...options, weight: 4 }));
    marked.addLayer(
      L.circleMarker(inView(mark.place), {
        ...options,
        className: "mark",
        radius: 6,
        weight: 3,
        fillColor: "#fff",
        fillOpacity: 1,
      }),
    );
  }
}
