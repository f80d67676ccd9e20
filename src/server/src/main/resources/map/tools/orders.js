import { processNamed } from "../server/catalogue.js";
import { pointsIn } from "../state/points.js";

/**
 * An order with all that the state says of a process's inputs.
 * @param {string} process
 * @param {Changes} state
 * @param {Order["outputs"]} outputs
 * @param {boolean} [isLive]
 * @returns {Order}
 */
export function orderOf(process, state, outputs, isLive = false) {
  const { inputs: known, alternatives } = processNamed(process);
  /** @type {Order["inputs"]} */
  const inputs = {};
  for (const { name, type } of known) {
    const points = type === "layer" ? pointsIn(state[name]) : [];
    if (state[name]) {
      inputs[name] = points.length > 0 ? points : state[name];
    }
  }
  // The terrain is always chosen, as the map shows it, so it gives way to whatever stands for it.
  if (alternatives.some((names) => names.includes("dem") && names.some((name) => name !== "dem" && name in inputs))) {
    delete inputs.dem;
  }
  const { observers } = inputs;
  if (Array.isArray(observers) && observers.some((point) => point.height !== undefined)) {
    const usual = Number(state.observerHeight || known.find(({ name }) => name === "observerHeight")?.default);
    inputs.observers = observers.map((point) => ({ ...point, height: point.height ?? usual }));
    inputs.observerHeightField = "height";
  }
  return { process, inputs, outputs, isLive };
}
