/** The Leaflet map, and its part of the address. */
import { amend } from "../state/address.js";
import { halfTurned } from "../state/geodesy.js";

export const DEEPEST_ZOOM = 22;

/** A view may cut off this much of a zoom level, so that data is not shown at half the size that would fit. */
const FIT_SLACK = 0.33;

export const map = L.map("map", {
  renderer: L.canvas({ padding: 0.2, tolerance: 3 }),
  attributionControl: false,
  doubleClickZoom: false,
  maxZoom: DEEPEST_ZOOM,
  fadeAnimation: false,
});

L.control.scale({ imperial: false }).addTo(map);

for (const [index, name] of ["basemap", "relief", "rasters", "shapes", "sketch"].entries()) {
  map.createPane(name).style.zIndex = String(210 + 10 * index);
}

// Over the results, and under the pins.
map.createPane("names").style.zIndex = "450";

const viewText = () => `${map.getZoom()}/${map.getCenter().lat.toFixed(6)}/${map.getCenter().lng.toFixed(6)}`;
let hasView = false;

map.on("moveend", () => {
  hasView = true;
  amend({ at: viewText() });
});

// Leaflet takes the focus by script, so :focus-visible would also hold after a click.
map.getContainer().addEventListener("keyup", () => map.getContainer().classList.add("keyed"));
map.getContainer().addEventListener("pointerdown", () => map.getContainer().classList.remove("keyed"));

new ResizeObserver(() => hasView && map.invalidateSize({ animate: false })).observe(map.getContainer());

export const isPlaced = () => hasView;

/**
 * A place on the copy of the world that is in view, as data may run on past 180°.
 * @param {Place} place
 */
export function inView({ lat, lng }) {
  const middle = hasView ? map.getCenter().lng : lng;
  return L.latLng(lat, middle + halfTurned(lng - middle));
}

/**
 * Tells whether there was anywhere to go.
 * @param {string} [view] zoom/latitude/longitude
 */
export function goTo(view = "") {
  const [zoom, lat, lng] = view.split("/").map(Number);
  const isSound = zoom >= 0 && Math.abs(lat) <= 90 && Math.abs(lng) <= 720;
  if (isSound) {
    map.invalidateSize({ animate: false }).setView([lat, lng], Math.round(zoom), { animate: false });
  }
  return isSound;
}

/** @param {Corners | []} corners */
export function fit(corners) {
  const bounds = L.latLngBounds(
    corners.length > 0
      ? corners
      : [
          [-60, -180],
          [75, 180],
        ],
  );
  const [northWest, southEast] = [bounds.getNorthWest(), bounds.getSouthEast()].map((corner) => map.project(corner, 0));
  const size = map.invalidateSize({ animate: false }).getSize();
  const zoom = Math.log2(Math.min(size.x / (southEast.x - northWest.x), size.y / (southEast.y - northWest.y)));
  map.setView(
    map.unproject(northWest.add(southEast).divideBy(2), 0),
    Math.max(0, Math.min(18, Math.floor(zoom + FIT_SLACK))),
    { animate: false },
  );
}

/**
 * Whether some data is in view, and more than a speck.
 * @param {Corners} corners
 */
export function shows(corners) {
  const [one, other] = corners.map((corner) => map.latLngToContainerPoint(corner));
  return map.getBounds().intersects(corners) && one.distanceTo(other) > Math.min(map.getSize().x, map.getSize().y) / 2;
}

/** @param {number} pixels */
export function metresIn(pixels) {
  const middle = map.getSize().divideBy(2);
  return map.distance(map.containerPointToLatLng(middle), map.containerPointToLatLng(middle.add([pixels, 0])));
}
