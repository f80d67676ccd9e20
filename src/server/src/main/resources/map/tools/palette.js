/** After Okabe and Ito: the colour-blind can tell these apart. */
const CATEGORIES = ["#d55e00", "#0072b2", "#009e73", "#b8478f", "#c98a00", "#5b47b8", "#3b9fd1", "#7a7a00"];

/** From near to far. */
const STEPS = ["#fde725", "#7ad151", "#22a884", "#2a788e", "#414487", "#440154"];

export const GOOD = "#007a58";
export const BAD = "#c62828";
export const WAY = "#1257c9";
export const INK = "#1f2933";
export const SHADE = "#141c46";
export const SHADE_OPACITY = 0.5;

/** @param {number} index from 0 */
export const category = (index) => CATEGORIES[index % CATEGORIES.length];

/** @param {number} share from 0 to 1 */
export function step(share) {
  const place = Math.max(0, Math.min(1, share || 0)) * (STEPS.length - 1);
  const below = Math.min(STEPS.length - 2, Math.floor(place));
  /** @type {(colour: string, at: number) => number} */
  const channel = (colour, at) => parseInt(colour.slice(at, at + 2), 16);
  const mixed = [1, 3, 5].map(
    (at) => channel(STEPS[below], at) * (below + 1 - place) + channel(STEPS[below + 1], at) * (place - below),
  );
  return `rgb(${mixed.map(Math.round)})`;
}

/** @type {(color: string, fillOpacity?: number, weight?: number) => L.PathOptions} */
export const filled = (color, fillOpacity = 0.5, weight = 0.6) => ({ color, fillOpacity, weight });
