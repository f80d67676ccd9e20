/** The server's GeoJSON as the page needs it. */

/** @type {(line: number[][]) => boolean} */
const endsOnRim = (line) => Math.abs(line[line.length - 1][0]) === 180;

/**
 * GeoJSON cuts a line at the antimeridian. This gives back the line as it was, running on past 180°.
 * @type {(feature: Feature) => Feature}
 */
function rejoined(feature) {
  /** @type {number[][][]} */
  const pieces = feature.geometry?.type === "MultiLineString" ? feature.geometry.coordinates : [];
  const isCut = pieces.slice(1).every((next, i) => endsOnRim(pieces[i]) && pieces[i].at(-1)?.[1] === next[0][1]);
  if (pieces.length < 2 || !isCut) {
    return feature;
  }
  const start = pieces[0][0][0];
  const coordinates = pieces
    .flatMap((piece, i) => piece.slice(i === 0 ? 0 : 1, i === pieces.length - 1 ? piece.length : -1))
    .map(([longitude, ...rest]) => [longitude - 360 * Math.round((longitude - start) / 360), ...rest]);
  return { ...feature, geometry: { type: "LineString", coordinates } };
}

/** @type {(text: string) => Feature[]} */
export const featuresIn = (text) => JSON.parse(text).features.map(rejoined);
