// The text of the open product, its history, and the one queue by which it changes.

/** @import { Edit, OnDisk, View } from "./types.js" */

import { ask, Stopped } from "./api.js";
import { notify } from "./dom.js";

/**
 * @typedef {object} Change
 * @property {Edit[]} [edits]
 * @property {string} [text] in place of the whole
 * @property {string} [field] that is being typed in
 * @property {"undo" | "redo"} [step]
 */

const typingPause = 250;

export class Session {
  /** @type {string[]} */ earlier = [];
  /** @type {string[]} */ later = [];
  /** @type {View?} */ view = null;
  market = "";
  /** The program does not answer, so what is shown may not follow from what is typed. */
  isCutOff = false;
  /** Gives the digests of the pages that are shown. */
  pagesHeld = () => /** @type {string[]} */ ([]);
  /** Is called when there is more to show. The field is the one being typed in, if any. */
  changed = (/** @type {string} */ _field) => {};
  /** Is called when only what is unsaved or can be undone may have changed. */
  touched = () => {};

  /** @type {Change[]} */ #queue = [];
  /** @type {Promise<void>?} */ #working = null;
  #timer = 0;
  /**
   * Typing in one field is one step, made each time on the text before it.
   * So a value that is cleared and typed anew keeps its line and comment.
   */
  #run = { field: "", base: "" };

  /**
   * @param {string} name
   * @param {OnDisk} disk
   */
  constructor(name, disk) {
    this.name = name;
    this.disk = disk;
    this.text = disk.text;
  }

  get isBusy() {
    return this.#queue.length > 0;
  }

  get isMovingRows() {
    return this.#queue.some((change) => change.step || change.edits?.some((edit) => edit.action === "remove"));
  }

  get isUnsaved() {
    return this.text !== this.disk.text || this.#queue.some((change) => change.edits || change.text !== undefined);
  }

  /** @param {Change} change an empty one only assesses the text again */
  make(change) {
    const isWaiting = this.#queue.length > (this.#working ? 1 : 0);
    if (change.field && isWaiting && this.#queue.at(-1)?.field === change.field) {
      this.#queue.pop();
    }
    this.#queue.push(change);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.finish(), change.field ? typingPause : 0);
    this.touched();
  }

  /** @param {boolean} isCutOff */
  cutOff(isCutOff) {
    if (isCutOff === this.isCutOff) {
      return;
    }
    this.isCutOff = isCutOff;
    this.touched();
    if (isCutOff) {
      notify(new Stopped().message, "error");
    } else {
      notify("rfexhibit answers again.");
      this.make({});
    }
  }

  /** Waits until every change has been made. */
  finish() {
    this.#working ??= this.#work().finally(() => {
      this.#working = null;
    });
    return this.#working;
  }

  async #work() {
    let field = "";
    const hadWork = this.isBusy;
    while (this.isBusy) {
      const change = this.#queue[0];
      try {
        await this.#apply(change);
        field = change.field ?? "";
      } catch (error) {
        notify(/** @type {Error} */ (error).message, "error");
        if (error instanceof Stopped) {
          this.cutOff(true);
          return;
        }
        field = "";
      }
      this.#queue.shift();
    }
    if (hadWork) {
      this.changed(field);
    }
  }

  /** @param {Change} change */
  async #apply(change) {
    const [from, to] = change.step === "redo" ? [this.later, this.earlier] : [this.earlier, this.later];
    const continues = Boolean(change.field) && change.field === this.#run.field;
    const base = continues ? this.#run.base : this.text;
    const text = change.step ? from.at(-1) ?? base : change.text ?? base;
    const isWork = change.edits || change.step || change.text !== undefined;
    const saved = isWork ? { text: this.disk.text, stamp: this.disk.stamp } : null;
    const view = await ask("view", { name: this.name, text, edits: change.edits, market: this.market, have: this.pagesHeld(), saved });
    if (change.step && from.length > 0) {
      from.pop();
      to.push(this.text);
    } else if (view.text !== this.text) {
      this.#remember(base, view.text);
    }
    if (change.field || view.text !== this.text) {
      this.#run = { field: change.field ?? "", base };
    }
    this.text = view.text;
    this.view = view;
  }

  /**
   * @param {string} before
   * @param {string} after
   */
  #remember(before, after) {
    if (this.earlier.at(-1) === before) {
      this.earlier.pop();
    }
    if (after !== before) {
      this.earlier.push(before);
    }
    this.later = [];
  }
}
