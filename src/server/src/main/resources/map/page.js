/** Joins the address, the map, the panel and the dock. Whatever happens changes the state, and all is then drawn from that. */
import { showDrawings, showMark, showOutlines } from "./canvas/drawings.js";
import { REACH, showPins } from "./canvas/pins.js";
import { drawnToRoute, pinsOf, placed, slotOfClick } from "./canvas/placing.js";
import { showReadout } from "./canvas/readout.js";
import { showSketch } from "./canvas/sketch.js";
import { map, metresIn } from "./canvas/view.js";
import { markPlace, openDock, showChart, startDock } from "./charts/dock.js";
import { render } from "./lit-html.js";
import { byId } from "./panel/dom.js";
import { legend } from "./panel/legend.js";
import { showPanel } from "./panel/panel.js";
import { loadScenery, showScenery } from "./scenery.js";
import { processes } from "./server/catalogue.js";
import { amend, change, state, watch } from "./state/address.js";
import { messageOf } from "./text/problems.js";
import { runsWhenOpened } from "./tools/any-process.js";
import { toolOf } from "./tools/toolbox.js";
import { NO_OUTCOME, Workbench } from "./workbench.js";

const workbench = new Workbench(showOutcome);

/** @type {import("./scenery.js").Scenery | undefined} */
let scenery;

/** @type {Tool | undefined} The one whose scenery that is. */
let staged;

/** @type {Pick<Desk, "armed" | "complaint" | "isUnfolded">} What no link needs to know. */
const fleeting = { isUnfolded: false };

let latest = 0;
let isLoading = false;

/** @param {Partial<typeof fleeting>} changes */
function note(changes) {
  Object.assign(fleeting, changes);
  showControls();
}

/** @param {unknown} error */
const complain = (error) => note({ complaint: messageOf(error) });

function showControls() {
  const tool = toolOf(state());
  const isStaged = tool === staged;
  showPanel({
    ...fleeting,
    tool,
    state: state(),
    outcome: isStaged ? { ...workbench.outcome, isBusy: isLoading || workbench.outcome.isBusy } : NO_OUTCOME,
    day: isStaged ? scenery?.day : undefined,
    fieldNames: [...new Set(scenery?.layers.flatMap((layer) => layer?.fields ?? []))],
    complain,
    arm: (armed) => note({ armed, complaint: undefined }),
    fold: () => note({ isUnfolded: !fleeting.isUnfolded }),
    stop: () => workbench.stop(),
    run() {
      amend({ ran: "true" });
      void refresh("run");
    },
  });
  if (isStaged) {
    showPins(pinsOf(tool, state()), complain);
    showOutlines(tool.outlines?.(state()) ?? []);
  }
}

/** What depends on the view as well as on the outcome. */
function showView() {
  const { presentation } = workbench.outcome;
  const terrain = scenery?.terrain && map.getBounds().intersects(scenery.terrain.bounds) ? scenery.terrain : undefined;
  render(legend(presentation?.legend ?? [], terrain, map.getZoom(), state().basemap !== "off"), byId("legend"));
  showSketch(presentation?.isSketch && state().time ? state() : undefined).catch(complain);
}

function showOutcome() {
  const { presentation, isBusy } = workbench.outcome;
  showDrawings(presentation);
  showChart(presentation?.chart, isBusy && presentation !== undefined);
  showView();
  showControls();
}

/** @param {Cause} cause */
async function refresh(cause) {
  const isPassing = cause === "passing";
  const { at } = state();
  const turn = ++latest;
  const tool = toolOf(state());
  if (state().process && !processes.some(({ name }) => name === state().process)) {
    amend({ process: undefined, ran: undefined });
  }
  isLoading = !isPassing;
  Object.assign(fleeting, { armed: undefined, complaint: undefined });
  if (!isPassing) {
    showControls();
    const loaded = await loadScenery(tool, state());
    if (turn !== latest) {
      return;
    }
    const isNewTool = staged !== tool;
    [scenery, staged] = [loaded, tool];
    amend(loaded.defaults);
    // The panel and the dock come first, as the map gets the room that they leave.
    openDock(loaded.isOnTerrain ? tool.chartHint?.(state()) : undefined);
    showControls();
    showScenery(loaded, state(), { at, isLink: cause === "link", isNewTool });
  }
  const isAsked = cause === "run" || (cause === "link" && runsWhenOpened(state()));
  await workbench.follow(tool, state(), { isPassing, isAsked, failure: scenery?.failure });
  if (turn === latest && isLoading) {
    isLoading = false;
    showControls();
  }
}

/** @param {L.LatLng} clicked */
async function place(clicked) {
  const slot = slotOfClick(toolOf(state()), state(), fleeting.armed);
  if (slot) {
    const { role, index } = slot;
    const reach = metresIn(REACH);
    const { lat, lng } =
      (await role.snap?.(drawnToRoute(clicked, reach, workbench.outcome.presentation), reach, state())) ?? clicked;
    change(placed(role, index, { lat, lng }));
  }
}

/** @param {L.LatLng} at */
function pointAt(at) {
  void showReadout(at, scenery?.terrain && state().dem, workbench.outcome.presentation?.rasters);
  markPlace(at, metresIn(REACH));
}

export async function start() {
  startDock(showMark);
  const container = map.getContainer();
  map.on("mousemove click", (event) => pointAt(/** @type {L.LeafletMouseEvent} */ (event).latlng));
  map.on("click", ({ latlng }) => place(latlng).catch(complain));
  map.on("moveend", () => {
    showView();
    if (container.matches(".keyed:focus")) {
      pointAt(map.getCenter());
    }
  });
  container.addEventListener(
    "keydown",
    ({ key, target }) => key === "Enter" && target === container && place(map.getCenter()).catch(complain),
  );
  addEventListener("keydown", ({ key }) => key === "Escape" && note({ armed: undefined }));
  watch((cause) => void refresh(cause).catch(complain));
  await refresh("link");
}
