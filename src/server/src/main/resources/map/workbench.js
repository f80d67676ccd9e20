/** Keeps a tool's runs in step with the state, and turns their answers into something to show. */
import { lackingRole } from "./canvas/placing.js";
import { Run } from "./server/run.js";
import { messageOf } from "./text/problems.js";

/** @type {Outcome} */
export const NO_OUTCOME = { isBusy: true, orders: [], answers: [], notes: [], warnings: [] };

export class Workbench {
  outcome = NO_OUTCOME;

  /** @type {Run[]} */
  #runs = [];

  /** @type {{tool: Tool, state: State, orders: Order[], prompt?: string, failure?: string} | undefined} */
  #task;

  #subject = "";
  #latestTask = 0;
  #latestOutcome = 0;
  #onChange;

  /** @param {() => void} onChange hears when there is a new outcome */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  /**
   * @param {Tool} tool
   * @param {State} state
   * @param {{isPassing?: boolean, isAsked?: boolean, failure?: string}} how a manual tool runs only when it is asked to
   */
  async follow(tool, state, { isPassing = false, isAsked = false, failure }) {
    const turn = ++this.#latestTask;
    const lacking = lackingRole(tool, state);
    /** @type {Order[]} */
    let orders = [];
    try {
      orders = lacking || failure ? [] : await tool.orders(state);
    } catch (error) {
      failure = messageOf(error);
    }
    if (turn !== this.#latestTask) {
      return;
    }
    const subject = JSON.stringify([tool.id, state.process, state.dem, state.network]);
    this.#runs.splice(subject === this.#subject ? orders.length : 0).forEach((run) => run.stop());
    this.#subject = subject;
    if (!tool.isManual || isAsked) {
      orders.forEach((order, index) =>
        (this.#runs[index] ??= new Run(() => void this.#conclude())).follow(order, isPassing),
      );
    }
    const prompt = lacking
      ? `Click the map to place the ${lacking.noun}.`
      : tool.isManual
        ? "Fill in the settings, and press Run."
        : undefined;
    this.#task = { tool, state, orders, prompt, failure };
    await this.#conclude();
  }

  stop() {
    this.#runs.splice(0).forEach((run) => run.stop());
    void this.#conclude();
  }

  async #conclude() {
    if (!this.#task) {
      return;
    }
    const turn = ++this.#latestOutcome;
    // Presenting may itself have to ask the server.
    this.outcome = { ...this.outcome, isBusy: true };
    const { tool, state, orders, prompt } = this.#task;
    const [main, ...others] = this.#runs;
    const extras = others.map((run) => (run.isCurrent || run.order?.isLive ? run.answer : undefined));
    const failures = this.#runs.map((run) => (run.isBusy && !run.order?.isLive ? undefined : run.failure));
    let failure = this.#task.failure ?? failures[0];
    let presentation;
    try {
      if (main && tool.sketch && !(main.isCurrent && main.answer)) {
        presentation = await tool.sketch(extras, state);
        failure = undefined;
      } else if (main?.answer) {
        presentation = await tool.present([main.answer, ...extras], state);
      }
    } catch (error) {
      failure = messageOf(error);
    }
    if (turn === this.#latestOutcome) {
      const answers = [main?.answer, ...extras];
      const isOutdated =
        tool.isManual && main?.answer && JSON.stringify(main.answer.order) !== JSON.stringify(orders[0]);
      const notes = [
        ...(isOutdated ? ["The settings have changed since this run."] : []),
        ...(failure ? [] : failures.flatMap((message) => message ?? [])),
      ];
      const warnings = [...new Set(answers.flatMap((answer) => answer?.warnings ?? []))];
      const isBusy = this.#runs.some((run) => run.isBusy || !run.isCurrent);
      this.outcome = { isBusy, orders, answers, notes, warnings, prompt, failure, presentation };
      this.#onChange();
    }
  }
}
