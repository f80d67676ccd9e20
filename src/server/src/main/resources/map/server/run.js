import { messageOf } from "../text/problems.js";
import { execute } from "./wps.js";

/** Keeps an answer in step with an order that changes, with one request under way at most. */
export class Run {
  /** @type {Answer | undefined} The latest, which may be to an earlier order. */
  answer;

  /** @type {string | undefined} */
  failure;

  /** @type {Order | undefined} */
  order;

  /** @type {{key: string, stop: AbortController} | undefined} */
  #underWay;

  #settledKey = "";
  #onEnd;

  /** @param {() => void} onEnd */
  constructor(onEnd) {
    this.#onEnd = onEnd;
  }

  get isBusy() {
    return this.#underWay !== undefined;
  }

  get isCurrent() {
    return this.#settledKey === JSON.stringify(this.order);
  }

  /**
   * During a drag a request is left to finish, or no answer would ever be shown; a slow one waits for the drop.
   * @param {Order} order
   * @param {boolean} isPassing
   */
  follow(order, isPassing) {
    this.order = order;
    const key = JSON.stringify(order);
    if (this.#underWay?.key === key || (isPassing && order.isLive && this.isBusy)) {
      return;
    }
    this.stop();
    if ((key !== this.#settledKey || this.failure) && (order.isLive || !isPassing)) {
      void this.#send(order, key);
    }
  }

  stop() {
    this.#underWay?.stop.abort();
    this.#underWay = undefined;
  }

  /** @type {(order: Order, key: string) => Promise<void>} */
  async #send(order, key) {
    const stop = new AbortController();
    this.#underWay = { key, stop };
    const outcome = await execute(order, stop.signal).catch(messageOf);
    if (stop.signal.aborted) {
      return;
    }
    [this.answer, this.failure] = typeof outcome === "string" ? [undefined, outcome] : [outcome, undefined];
    this.#underWay = undefined;
    this.#settledKey = key;
    if (this.order && !this.isCurrent) {
      this.follow(this.order, true);
    }
    this.#onEnd();
  }
}
