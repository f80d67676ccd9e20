/** The page's state, which lives after the # of its address. */

/** @type {State} */
let current = read();

/** @type {(cause: Cause) => void} */
let listener = () => {};

/** A pause of so many milliseconds ends a run of small moves. */
const PAUSE = 350;
let pause = 0;

function read() {
  return Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
}

/**
 * Commas and the like may stand in an address as they are, and keep it readable.
 * @param {State} values
 */
function addressOf(values) {
  return `#${new URLSearchParams(values)}`.replace(/%(2C|3B|2F|3A)/g, decodeURIComponent);
}

/** @param {Changes} values */
const defined = (values) =>
  /** @type {State} */ (Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)));

/** @param {Changes} changes */
function apply(changes) {
  current = defined({ ...current, ...changes });
}

/** @type {(keys: string[]) => Changes} */
export const without = (keys) => Object.fromEntries(keys.map((key) => [key, undefined]));

export const state = () => current;

/**
 * A step that the browser's Back undoes.
 * @param {Changes} changes
 */
export function change(changes) {
  clearTimeout(pause);
  apply(changes);
  if (addressOf(current) !== location.hash) {
    history.pushState(null, "", addressOf(current));
  }
  listener("step");
}

/**
 * A moment of a drag, which the address does not keep.
 * @param {Changes} changes
 */
export function pass(changes) {
  apply(changes);
  listener("passing");
}

/**
 * One of a run of small moves, by a key or a slider, which together are one step.
 * @param {Changes} changes
 */
export function nudge(changes) {
  pass(changes);
  clearTimeout(pause);
  pause = setTimeout(() => change({}), PAUSE);
}

/**
 * What follows from the last step, and is no step of its own.
 * @param {Changes} changes
 */
export function amend(changes) {
  // The address may be behind, in a drag, and then must stay so for Back to undo that.
  history.replaceState(null, "", addressOf(defined({ ...read(), ...changes })));
  apply(changes);
}

/** @param {(cause: Cause) => void} onChange */
export function watch(onChange) {
  listener = onChange;
  addEventListener("popstate", () => {
    clearTimeout(pause);
    current = read();
    onChange("link");
  });
}
