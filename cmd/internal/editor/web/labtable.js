// The transmitters that come from the lab's own table, under the typed ones.

/** @import { Session } from "./session.js" */
/** @import { Choice, Edit, TableView } from "./types.js" */

import { upload } from "./api.js";
import { columnsTable } from "./columns.js";
import { choose } from "./dialogs.js";
import { acceptDrops, chooser, element, fill, keepingFocus, notify, table } from "./dom.js";
import { fixButtons, note } from "./problems.js";

const transmitters = "transmitter";
const tableKey = "product/power_table";
const columnsKey = "columns";

export class LabTable {
  #element = element("div", { id: "lab-table" });
  #columns = element("details");
  #drawn = "";

  /**
   * @param {Session} session
   * @param {Choice[]} meanings
   */
  constructor(session, meanings) {
    this.session = session;
    this.meanings = meanings;
    acceptDrops(this.#element, (files) => this.#take(files[0]));
  }

  /** @param {string} path of a section */
  under(path) {
    return path === transmitters && this.#element;
  }

  get #texts() {
    return this.session.view?.values?.texts ?? {};
  }

  /**
   * @param {File} file
   * @param {Edit[]} edits
   */
  async #take(file, ...edits) {
    const text = await upload(file);
    this.session.make({ edits: [...edits, { action: "set", path: tableKey, text }] });
    return text;
  }

  /**
   * Keeps cells under a lab's own headings as a file, for the table reader.
   * @param {string} path of the grid
   * @param {number} row into which they were pasted
   * @param {string} text
   */
  async takePaste(path, row, text) {
    const present = this.#texts[tableKey];
    if (path !== transmitters) {
      throw new Error("Nothing was pasted, since not every heading is one of the grid’s. Copy the cells without their headings.");
    }
    const answer = present && await choose("Replace the lab’s table?",
      [element("p", {}, `These cells have headings of their own, so they are read as a table. A product has one, and this one has ${present}.`)],
      [{ value: "", label: "Cancel" }, { value: "replace", label: "Replace it" }]);
    if (present && !answer) {
      return;
    }
    const isEmpty = !Object.keys(this.#texts).some((each) => each.startsWith(`${path}/${row}/`));
    /** @type {Edit[]} */
    const edits = isEmpty ? [{ action: "remove", path: `${path}/${row}` }] : [];
    const name = await this.#take(new File([text], "pasted.tsv"), ...edits);
    notify(`The cells have headings of their own, so they are kept as ${name} and read as the lab’s table.`);
  }

  update() {
    const name = this.#texts[tableKey];
    const read = this.session.view?.table;
    const problems = (this.session.view?.problems ?? []).filter((problem) => name && problem.place.includes(name));
    const typed = this.session.view?.values?.counts[transmitters] ?? 0;
    const state = JSON.stringify([name, typed, read, problems, this.#texts[columnsKey]]);
    if (state === this.#drawn) {
      return;
    }
    this.#drawn = state;
    if (!name) {
      fill(this.#element, element("p", { class: "drop inline" },
        element("span", { class: "spacer" }, "Paste cells from Excel into the grid, or drop the lab’s spreadsheet here."),
        chooser("Choose…", (files) => this.#take(files[0]), "Choose a spreadsheet")));
      return;
    }
    keepingFocus(() => fill(this.#element,
      element("h3", {}, `From ${name}`),
      element("p", { class: "quiet" }, "Change these in the spreadsheet; they follow when it is saved. Check the radios, since the rows of one are taken never to transmit together; “Radios by name” sets them."),
      typed > 0 && element("p", { class: "note warning" }, "The rows typed above count as well. Remove any that came with an example."),
      element("div", { class: "notes" }, ...problems.map((problem) => note(problem, problem.place, ...fixButtons(problem, this.session)))),
      read?.rows && element("div", { class: "rows", tabindex: "0", role: "group", "aria-label": `The rows of ${name}` },
        table(["Row", "Name", "Radio", "Frequency", "With tune-up", "Gain"], read.rows.map((row) => [String(row.line), row.name, row.radio, row.frequency, row.power, row.gain]))),
      read && read.more > 0 && element("p", { class: "quiet" }, `… and ${read.more} more rows.`),
      read?.columns && this.#columnsOf(read)));
  }

  /** @param {TableView} read */
  #columnsOf(read) {
    const lines = (this.#texts[columnsKey] ?? "").split("\n").filter(Boolean);
    const settled = new Map(lines.map((line) => [line.slice(0, line.lastIndexOf(" = ")), line.slice(line.lastIndexOf(" = ") + 3)]));
    const changed = () => this.session.make({ edits: [{ action: "set", path: columnsKey, text: [...settled].map((pair) => pair.join(" = ")).join("\n") }] });
    fill(this.#columns, element("summary", {}, "How the columns were read"), columnsTable(read, this.meanings, settled, changed));
    this.#columns.open ||= Boolean(read.columns?.some((column) => column.guess));
    return this.#columns;
  }
}
