/** What lies under the results: a basemap, the relief, and the layers that the settings name. */
import { basemap } from "../server/catalogue.js";
import { terrainFacts, vectorFacts } from "../server/facts.js";
import { urlOf } from "../server/http.js";
import { showNames } from "./names.js";
import { DEEPEST_ZOOM, map } from "./view.js";

/** @typedef {{route: string, query: Record<string, string>, pane: string, bounds: Corners | [], opacity?: number}} Tiles */

/** @param {Tiles} tiles */
const templateOf = ({ route, query }) =>
  `${urlOf(`${route}/tile`, { ...query, density: devicePixelRatio > 1.2 ? "2" : "1" })}&z={z}&x={x}&y={y}`;

/** Some sets of the server's tiles, of which those that stay are not loaded again. */
export class TileSets {
  /** @type {Map<string, L.TileLayer>} */
  #shown = new Map();

  /** @param {Tiles[]} sets */
  show(sets) {
    const wanted = new Map(sets.filter(({ bounds }) => bounds.length > 0).map((tiles) => [templateOf(tiles), tiles]));
    for (const [template, layer] of this.#shown) {
      if (!wanted.has(template)) {
        layer.remove();
        this.#shown.delete(template);
      }
    }
    for (const [template, { pane, bounds, opacity = 1 }] of wanted) {
      if (!this.#shown.has(template)) {
        const options = {
          pane,
          opacity,
          bounds: L.latLngBounds(bounds).pad(0.02),
          maxZoom: DEEPEST_ZOOM,
          updateWhenZooming: false,
          noWrap: true,
        };
        this.#shown.set(template, L.tileLayer(template, options).addTo(map));
      }
    }
  }
}

const own = new TileSets();
const foreign = basemap && L.tileLayer(basemap.template, { pane: "basemap", maxZoom: DEEPEST_ZOOM, maxNativeZoom: 19 });

/**
 * A layer that has no place on the map may still serve as an input, and its process will say if not.
 * @param {State} state
 * @param {{layer: string, style: string}[]} vectors
 */
export async function loadBackdrop({ dem, canopy }, vectors) {
  const [terrain, cover, ...layers] = await Promise.all([
    dem ? terrainFacts(dem).catch((/** @type {Error} */ error) => error) : undefined,
    canopy ? terrainFacts(canopy).catch(() => undefined) : undefined,
    ...vectors.map(({ layer, style }) => vectorFacts(layer, style).catch(() => undefined)),
  ]);
  /** @type {Tiles[]} */
  const tiles = vectors.flatMap((query, index) => {
    const facts = layers[index];
    return facts
      ? [{ route: "vector", query: { ...query, version: facts.version }, pane: "shapes", bounds: facts.bounds }]
      : [];
  });
  if (cover) {
    tiles.push({
      route: "canopy",
      query: { layer: canopy, version: cover.version },
      pane: "shapes",
      bounds: cover.bounds,
    });
  }
  if (terrain instanceof Error) {
    return { tiles, layers, failure: terrain.message };
  }
  if (dem && terrain) {
    tiles.push({
      route: "terrain",
      query: { layer: dem, version: terrain.version },
      pane: "relief",
      bounds: terrain.bounds,
    });
  }
  return { tiles, layers, terrain };
}

/** @type {(tiles: Tiles[], withBasemap: boolean) => void} */
export function showBackdrop(tiles, withBasemap) {
  own.show(tiles);
  showNames(tiles.filter(({ route }) => route === "vector").map(({ query }) => query));
  map.getContainer().classList.toggle("over-basemap", Boolean(foreign) && withBasemap);
  if (withBasemap) {
    foreign?.addTo(map);
  } else {
    foreign?.remove();
  }
}
