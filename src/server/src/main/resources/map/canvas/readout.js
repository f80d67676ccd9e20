/** The place, the height and a raster's value under the pointer. */
import { byId } from "../panel/dom.js";
import { heightsAt, rasterValues } from "../server/facts.js";
import { placeText } from "../text/coordinates.js";
import { height, rounded } from "../text/measures.js";

/** @type {(() => Promise<string>) | undefined} */
let next;
let isAsking = false;

/** @type {(place: Place, dem: string | undefined, rasters: Presentation["rasters"]) => Promise<string>} */
async function describe(place, dem, rasters = []) {
  const [[ground], ...values] = await Promise.all([
    dem ? heightsAt(dem, [place]) : [null],
    ...rasters.map(({ job, output }) => rasterValues(job, output, place)),
  ]);
  const measures = values.flatMap(([value], index) =>
    value === null ? [] : [`${rasters[index].output} ${rounded(value)}`],
  );
  return [placeText(place), ...(ground === null ? [] : [height(ground)]), ...measures].join(" · ");
}

/**
 * One question is asked at a time, and of those that pile up only the last.
 * @type {(...question: Parameters<typeof describe>) => Promise<void>}
 */
export async function showReadout(place, dem, rasters) {
  next = () => describe(place, dem, rasters).catch(() => placeText(place));
  while (next && !isAsking) {
    const ask = next;
    [next, isAsking] = [undefined, true];
    byId("pointer").textContent = await ask();
    isAsking = false;
  }
}
