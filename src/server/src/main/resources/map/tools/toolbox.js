/** The tools, and what is kept when one gives way to another. */
import { processNamed } from "../server/catalogue.js";
import { without } from "../state/address.js";
import { pointsIn, textOf } from "../state/points.js";
import { anyProcess } from "./any-process.js";
import { catchments } from "./catchments.js";
import { NETWORK_RULES } from "./network.js";
import { partition } from "./partition.js";
import { route } from "./route.js";
import { serviceArea } from "./service-area.js";
import { shadows } from "./shadows.js";
import { sightLine } from "./sight-line.js";
import { sunHours } from "./sun-hours.js";
import { viewshed } from "./viewshed.js";
import { corridor, shortest, walk } from "./walks.js";

export const TOOLS = [
  viewshed,
  sightLine,
  shadows,
  sunHours,
  walk,
  shortest,
  corridor,
  catchments,
  route,
  serviceArea,
  anyProcess,
  partition,
];

/** These belong to the map, whatever the tool. */
const OF_THE_MAP = ["dem", "at", "basemap", "overlay"];

const SURROUNDINGS = ["obstacles", "obstacleHeight", "obstacleHeightField", "canopy", "dsm", "farDem", "seaLevel"];

/** These go along to another tool of the same tab. */
const OF_A_TAB = new Map([
  ["Sight", ["observers", "observerHeight", "targetHeight", ...SURROUNDINGS]],
  ["Sun", ["timeZone", ...SURROUNDINGS]],
  ["Walk", ["sources", "targets", "barriers", "friction"]],
  ["Roads", ["sources", "changes", "network", ...NETWORK_RULES]],
]);

/** @type {Map<Tool, State>} How each tool was left, with the latest last. */
const left = new Map();

/** @param {State} state */
export const toolOf = (state) => TOOLS.find((tool) => tool.id === state.tool) ?? TOOLS[0];

/**
 * The change that removes all but some keys.
 * @type {(state: State, kept: string[]) => Changes}
 */
export const keepingOnly = (state, kept) =>
  without(Object.keys(state).filter((key) => ![...OF_THE_MAP, "tool", ...kept].includes(key)));

/** @type {(state: State, next: Tool) => Changes} */
export function switchTo(state, next) {
  const tool = toolOf(state);
  left.delete(tool);
  left.set(tool, state);
  const before = left.get(next);
  const restored = before && (before.dem === state.dem || next.tab === "Roads") ? before : {};
  const carried = [...OF_THE_MAP, ...((tool.tab === next.tab && OF_A_TAB.get(next.tab)) || [])];
  /** @type {Changes} */
  const changes = {
    ...keepingOnly(state, []),
    ...restored,
    ...Object.fromEntries(carried.map((key) => [key, state[key]])),
    tool: next.id,
  };
  for (const { input, most } of next.roles(restored)) {
    const points = pointsIn(changes[input]);
    const earlier = pointsIn(restored[input]);
    // A tool with several points gets them back from one that took only the first.
    const hasOnlyFirst = tool.roles(state).some((role) => role.input === input && role.most === 1);
    if (points.length > 0) {
      changes[input] = textOf([...points, ...(hasOnlyFirst ? earlier.slice(1) : [])].slice(0, most));
    }
  }
  return changes;
}

/**
 * The tool that a tab opens: the one last used.
 * @param {string} tab
 */
export const toolOfTab = (tab) => [...[...left.keys()].reverse(), ...TOOLS].filter((tool) => tool.tab === tab)[0];

/**
 * A tool's inputs, in its own words.
 * @type {(tool: Tool, state: State) => Parameter[]}
 */
export function inputsOf(tool, state) {
  const { inputs } = processNamed(tool.process(state));
  const wording = tool.wording?.(state) ?? {};
  const own = Object.keys(wording).filter((name) => !inputs.some((input) => input.name === name));
  return [...inputs, ...own.map((name) => /** @type {Parameter} */ ({ name }))].map((input) => ({
    ...input,
    ...wording[input.name],
  }));
}
