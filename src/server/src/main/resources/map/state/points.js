/** Points as the address holds them: latitude,longitude and perhaps a height, with semicolons between points. */

const NUMBER = String.raw`-?\d+(\.\d+)?`;
const POINT = new RegExp(`^${NUMBER},${NUMBER}(,${NUMBER})?$`);

/** Seven decimals of a degree are a centimetre. */
const short = (/** @type {number} */ value) => value.toFixed(7).replace(/\.?0+$/, "");

/**
 * None if the text is not points, and so the name of a layer.
 * @param {string} [text]
 * @returns {Point[]}
 */
export function pointsIn(text = "") {
  const parts = text.split(";");
  if (!parts.every((part) => POINT.test(part))) {
    return [];
  }
  return parts.map((part) => {
    const [lat, lng, height] = part.split(",").map(Number);
    return { lat, lng, height };
  });
}

/** @param {Point[]} points */
export function textOf(points) {
  const texts = points.map(({ lat, lng, height }) => [lat, lng, ...(height === undefined ? [] : [height])].map(short));
  return texts.join(";") || undefined;
}

/**
 * The change that puts a point in a role's list, or with none takes one out.
 * @param {State} state
 * @param {Role} role
 * @param {number} index
 * @param {Partial<Point>} [point]
 * @returns {Changes}
 */
export function withPoint(state, role, index, point) {
  const points = pointsIn(state[role.input]);
  points.splice(index, 1, ...(point ? [{ ...points[index], ...point }] : []));
  return { [role.input]: textOf(points) };
}

/**
 * Which of the observers the panorama is of.
 * @param {State} state
 */
export function chosenObserver(state) {
  return Math.max(0, Math.min(pointsIn(state.observers).length, Math.floor(Number(state.eye)) || 1) - 1);
}
