/** What a click on the map does, and the pins of the points that clicks have placed. */
import { between, nearestOn, placeOf } from "../state/geodesy.js";
import { chosenObserver, pointsIn, withPoint } from "../state/points.js";
import { capitalised } from "../text/problems.js";
import { state as stateNow } from "../state/address.js";

/**
 * The first role that is needed, and has neither points nor a layer.
 * @type {(tool: Tool, state: State) => Role | undefined}
 */
export const lackingRole = (tool, state) => tool.roles(state).find((role) => role.least > 0 && !state[role.input]);

/** @type {(role: Role, index: number) => string} */
export const nameOf = (role, index) => capitalised(role.most > 1 ? `${role.noun} ${index + 1}` : role.noun);

/**
 * The role and the place in its list that a click fills.
 * @param {Tool} tool
 * @param {State} state
 * @param {string} [armed] the role to which the user has asked to add
 */
export function slotOfClick(tool, state, armed) {
  const roles = tool.roles(state);
  const growing =
    roles.find(({ input }) => input === armed) ??
    lackingRole(tool, state) ??
    roles.find(({ input }) => input === tool.clickRole);
  const role = growing ?? roles.findLast(({ least }) => least > 0) ?? roles.at(0);
  const count = pointsIn(role && state[role.input]).length;
  if (!role || (state[role.input] && count === 0)) {
    return undefined;
  }
  const last = role.input === "observers" ? chosenObserver(state) : Math.max(0, count - 1);
  return { role, index: growing && count < role.most ? count : last };
}

/**
 * A click near a route is meant for the route, though a side street may be nearer.
 * @type {(place: Place, metres: number, presentation?: Presentation) => Place}
 */
export function drawnToRoute(place, metres, presentation) {
  const routes = presentation?.drawings?.find(({ isCased }) => isCased)?.features ?? [];
  for (const { geometry } of routes.filter((route) => route.geometry?.type === "LineString")) {
    const line = geometry.coordinates.map(placeOf);
    const near = nearestOn(line, place);
    if (near.metres <= metres) {
      return between(line[near.index], line[near.index + 1], near.share);
    }
  }
  return place;
}

/**
 * The change that puts a point in a slot. The panorama is of the observer that was last touched.
 * @type {(role: Role, index: number, point: Partial<Point>) => Changes}
 */
export const placed = (role, index, point) => ({
  ...withPoint(stateNow(), role, index, point),
  ...chosen(role, index),
});

/** @type {(role: Role, index: number) => Changes} */
const chosen = (role, index) => (role.input === "observers" ? { eye: index > 0 ? String(index + 1) : undefined } : {});

/** @type {(tool: Tool, state: State) => Pin[]} */
export function pinsOf(tool, state) {
  const points = tool.roles(state).flatMap((role) =>
    pointsIn(state[role.input]).map((place, index, all) => {
      const { snap } = role;
      const removed = () => withPoint(stateNow(), role, index);
      return /** @satisfies {Pin} */ ({
        key: `${role.input} ${index}`,
        place,
        sign: role.sign(index),
        title: nameOf(role, index),
        colour: role.colour(index),
        isChosen: role.hasHeights && all.length > 1 && index === chosenObserver(state),
        moved: ({ lat, lng }) => placed(role, index, { lat, lng }),
        snap: snap && ((to, metres) => snap(to, metres, state)),
        removed,
        clicked: snap ? removed : () => chosen(role, index),
      });
    }),
  );
  return [...points, ...(tool.handles?.(state) ?? [])];
}
