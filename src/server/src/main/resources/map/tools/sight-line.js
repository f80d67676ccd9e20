import { sightChart } from "../charts/profile.js";
import { GEOJSON } from "../server/wps.js";
import { angle, counted, height, length, number } from "../text/measures.js";
import { explainStatus } from "../text/problems.js";
import { orderOf } from "./orders.js";
import { BAD, GOOD, INK, category } from "./palette.js";
import { single } from "./roles.js";

/**
 * A sight line as far as it is clear, and the rest of it.
 * @type {(feature: Feature) => Feature[]}
 */
function parts(feature) {
  const { block_dist: clear, distance, visible } = feature.properties;
  const [eye, target] = [feature.geometry.coordinates[0], feature.geometry.coordinates.at(-1)];
  const block = [0, 1].map((axis) => eye[axis] + ((target[axis] - eye[axis]) * clear) / distance);
  /** @type {(coordinates: number[][], isClear: boolean) => Feature} */
  const part = (coordinates, isClear) => ({
    type: "Feature",
    properties: { isClear },
    geometry: { type: "LineString", coordinates },
  });
  return clear === null
    ? [part([eye, target], visible === 1)]
    : [part([eye, block], true), part([block, target], false)];
}

/** @type {(row: Record<string, any>) => Presentation} */
function verdict(row) {
  if (row.status !== "ok") {
    return { headline: explainStatus(row.status), isProblem: true };
  }
  /** @type {[string, string][]} */
  const facts = [
    ["Distance", length(row.distance)],
    ["Elevation angle", angle(row.angle)],
  ];
  if (row.block_dist !== null) {
    facts.push(["Blocked after", length(row.block_dist)]);
  }
  if (row.clearance !== null) {
    facts.push([row.visible ? "It could be lower by" : "It must be higher by", height(Math.abs(row.clearance))]);
  }
  if (row.fresnel !== null) {
    facts.push(["First Fresnel zone clear", `${number(100 * Math.max(0, Math.min(1, row.fresnel)))}%`]);
  }
  return {
    headline: row.visible ? "The target is in sight" : "The target is hidden",
    facts,
    notes: row.unknown > 0 ? [`${length(row.unknown)} of the line cross no known ground.`] : [],
  };
}

/** @type {Tool} */
export const sightLine = {
  id: "sight-line",
  tab: "Sight",
  title: "Sight line",
  process: () => "LineOfSight",
  roles: () => [
    { ...single("observers", "observer", "A", category(0)), hasHeights: true },
    single("targets", "target", "B", INK),
  ],
  hint: "Drag either end, or click to move the target.",
  chartHint: () => "The profile of the sight line appears here.",
  basics: () => ["observerHeight", "targetHeight", "frequency", "obstacles", "canopy"],
  defaults: (state) => ({ observerHeight: state.observerHeight ?? "10" }),
  orders: (state) => [orderOf("LineOfSight", state, { result: GEOJSON, profile: GEOJSON }, true)],

  present([{ layers }]) {
    const lines = layers.result;
    const clear = lines.filter(({ properties }) => properties.visible === 1).length;
    return {
      ...(lines.length === 1
        ? verdict(lines[0].properties)
        : { headline: `${number(clear)} of ${counted(lines.length, "sight line")} are clear`, table: lines }),
      drawings: [
        {
          features: lines.filter((line) => line.geometry).flatMap(parts),
          style: ({ isClear }) => ({ color: isClear ? GOOD : BAD, weight: 3, dashArray: isClear ? undefined : "6 6" }),
          isCased: true,
        },
      ],
      legend: [
        { label: "Clear", colour: GOOD, isLine: true },
        { label: "Blocked", colour: BAD, isLine: true },
      ],
      chart:
        layers.profile.length > 1
          ? sightChart(layers.profile, lines.find((line) => line.geometry)?.properties.block_dist)
          : undefined,
    };
  },
};
