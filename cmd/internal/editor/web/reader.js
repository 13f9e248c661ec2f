// A table while it is read: the user's choices and answers, and the parts of a page that change them.

/** @import { Content } from "./dom.js" */
/** @import { Choice, Fix, TableReply, TableSource, TableView } from "./types.js" */

import { ask } from "./api.js";
import { columnsTable } from "./columns.js";
import { attempt, button, element, table } from "./dom.js";
import { note } from "./problems.js";

export class Reader {
  choices = { distance: "", market: "", frequency: "", gain: "" };
  /** @type {Map<string, string>} */ columns = new Map();
  /** @type {Fix[]} */ answers = [];
  /** @type {string[]} */ unsure = [];
  forImport = false;
  /** Is called with the reply to the latest request. */
  changed = (/** @type {TableReply} */ _reply) => {};
  #latest = 0;

  /**
   * @param {TableSource} source
   * @param {Choice[]} meanings
   */
  constructor(source, meanings) {
    this.source = source;
    this.meanings = meanings;
  }

  get request() {
    const columns = [...this.columns].map(([key, value]) => ({ key, value }));
    return { ...this.source, ...this.choices, columns, answers: this.answers, unsure: this.unsure, forImport: this.forImport };
  }

  async read() {
    const turn = ++this.#latest;
    const reply = await ask("table", this.request);
    if (turn === this.#latest) {
      this.changed(reply);
    }
  }

  /** @param {Fix} fix */
  answer(fix) {
    if (fix.table === "columns") { // so that the list of columns shows it, and can change it
      this.columns.set(fix.key, JSON.parse(fix.value));
    } else {
      this.answers.push(fix);
    }
    return this.read();
  }

  /** @param {TableReply} reply */
  sheets(reply) {
    return sheetPicker(reply.table, (names) => attempt(() => this.answer({ label: "", table: "product", key: "sheets", value: JSON.stringify(names) })));
  }

  /**
   * The errors, questions and warnings, each with its answers.
   * @param {TableReply} reply
   * @returns {Content[]}
   */
  notes(reply) {
    /** @param {Fix[]?} fixes */
    const buttons = (fixes) => (fixes ?? []).map((fix) => button(fix.label, () => this.answer(fix), { class: "unit fix" }));
    const questions = (reply.questions ?? []).map((question) => note(question, question.place, element("br"), ...buttons(question.fixes),
      question.otherwise && button(question.otherwise, () => {
        this.unsure.push(question.id);
        return this.read();
      }, { class: "unit otherwise" })));
    const hasAnswers = this.answers.length + this.unsure.length + this.columns.size > 0;
    return [
      questions.length > 0 && element("div", { id: "questions" }, element("h3", {}, "Please answer first"), ...questions),
      ...(reply.problems ?? []).map((problem) => note(problem, problem.place, ...buttons(problem.fixes))),
      hasAnswers && element("p", { class: "unprinted" }, button("Take back my answers", () => this.#forget(), { class: "slight" })),
    ];
  }

  #forget() {
    this.answers = [];
    this.unsure = [];
    this.columns.clear();
    return this.read();
  }

  /** @param {TableReply} reply */
  columnList(reply) {
    return reply.table?.columns && columnsTable(reply.table, this.meanings, this.columns, () => attempt(() => this.read()));
  }
}

/**
 * @param {TableView?} read
 * @param {(names: string[]) => unknown} pick
 */
export function sheetPicker(read, pick) {
  if (!read?.sheets || read.sheets.length < 2) {
    return null;
  }
  const picked = read.sheetsRead ?? [];
  const boxes = read.sheets.map((name, i) => element("input", {
    type: "checkbox", id: `sheet-${i}`, value: name, checked: picked.includes(name), disabled: picked.length === 1 && picked[0] === name,
  }));
  const group = element("div", { class: "ticks", role: "group", "aria-label": "Worksheets to read" },
    element("b", {}, "Worksheets to read:"), ...boxes.map((box) => element("label", {}, box, box.value)));
  group.addEventListener("change", () => pick(boxes.filter((box) => box.checked).map((box) => box.value)));
  return group;
}

/** @param {TableView?} read */
export function rowsTable(read) {
  return read?.rows && element("div", { class: "rows", tabindex: "0", role: "group", "aria-label": "The rows of the table" },
    table(["Name", "Radio", "Frequency", "Power", "Gain"], read.rows.map((row) => [row.name, row.radio, row.frequency, row.power, row.gain])),
    read.more > 0 && element("p", { class: "quiet" }, `… and ${read.more} more rows.`));
}
