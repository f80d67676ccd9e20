/** Starts the page, or says why it cannot. Its modules load only once the server has listed its processes. */
import { byId } from "./panel/dom.js";
import { messageOf } from "./text/problems.js";

try {
  await (await import("./page.js")).start();
} catch (error) {
  byId("panel").prepend(
    Object.assign(document.createElement("p"), { className: "problem", role: "alert", textContent: messageOf(error) }),
  );
  throw error;
}
