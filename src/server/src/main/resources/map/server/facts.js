/** What the server knows of layers and places. */
import { getJson, request, urlOf } from "./http.js";

const MOST_REMEMBERED = 200;

/** So many places fit in an address that servers and proxies take. */
const PLACES_PER_REQUEST = 250;

/** @type {Map<string, Promise<any>>} */
const remembered = new Map();

/** @type {typeof getJson} */
function recall(route, query) {
  const url = urlOf(route, query);
  const answer = remembered.get(url) ?? getJson(route, query);
  remembered.delete(url);
  remembered.set(url, answer);
  answer.catch(() => remembered.delete(url));
  if (remembered.size > MOST_REMEMBERED) {
    remembered.delete([...remembered.keys()][0]);
  }
  return answer;
}

/** @param {Place[]} places */
const listed = (places) => places.map(({ lat, lng }) => `${lng.toFixed(7)},${lat.toFixed(7)}`).join();

/** @type {(layer: string) => Promise<TerrainFacts>} */
export const terrainFacts = (layer) => recall("terrain", { layer });

/** @type {(layer: string) => Promise<Corners>} */
export const rasterBounds = (layer) => recall("bounds", { layer });

/** @type {(query: Record<string, string>, box: L.LatLngBounds, pixels: number) => Promise<(Place & {text: string, slant: number})[]>} */
export const namesIn = (query, box, pixels) =>
  getJson("vector/names", { ...query, box: box.toBBoxString(), pixels: String(pixels) });

/** @type {(layer: string, style: string) => Promise<VectorFacts>} */
export const vectorFacts = (layer, style) => recall("vector", { layer, style });

/** @type {(job: string, output: string) => Promise<{bounds: Corners, ramp: Ramp}>} */
export const rasterFacts = (job, output) => recall("result", { job, output });

/** @type {(job: string, output: string, place: Place) => Promise<(number | null)[]>} */
export const rasterValues = (job, output, place) => getJson("result/values", { job, output, at: listed([place]) });

/**
 * The sun every five minutes of a day. With no zone, the clock goes by the longitude.
 * @type {(layer: string, place: Place, date: string, zone?: string) => Promise<SunPosition[]>}
 */
export const sunDay = (layer, place, date, zone = "") =>
  recall("terrain/sun", { layer, at: listed([place]), date, zone });

/** @type {(layer: string, places: Place[]) => Promise<(number | null)[]>} */
export async function heightsAt(layer, places) {
  const batches = [];
  for (let first = 0; first < places.length; first += PLACES_PER_REQUEST) {
    batches.push(getJson("terrain/values", { layer, at: listed(places.slice(first, first + PLACES_PER_REQUEST)) }));
  }
  return (await Promise.all(batches)).flat();
}

/** @type {(layer: string, own: number[]) => Promise<Place>} */
export async function placeInTerrain(layer, own) {
  const [lng, lat] = await getJson("terrain/degrees", { layer, at: own.join() });
  return { lat, lng };
}

/** @type {(layer: string, style: string, place: Place, metres: number) => Promise<Place | undefined>} */
export async function nearestRoad(layer, style, place, metres) {
  const within = String(Math.min(100000, Math.ceil(metres)));
  const [lng, lat] = await getJson("vector/nearest", { layer, style, at: listed([place]), within });
  return lat === undefined ? undefined : { lat, lng };
}

/**
 * Heights at the pixels of a box on the map.
 * @param {"terrain" | "canopy" | "obstacles"} kind
 * @param {Record<string, string>} source
 * @param {L.LatLngBounds} box
 * @param {number} pixels along its longer side
 */
export async function gridOver(kind, source, box, pixels) {
  const query = { ...source, box: box.toBBoxString(), pixels: String(pixels) };
  const values = new Float32Array(await (await request(urlOf(`${kind}/grid`, query))).arrayBuffer());
  return { width: values[0], height: values[1], values: values.subarray(2) };
}
