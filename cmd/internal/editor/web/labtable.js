// Under the grid of transmitters: where a table is dropped, and the rows of one that is followed.

/** @import { Session } from "./session.js" */
/** @import { Choice, TableView } from "./types.js" */

import { hold } from "./api.js";
import { columnsTable } from "./columns.js";
import { chooser, element, fill, keepingFocus, notify } from "./dom.js";
import { importRows } from "./importing.js";
import { fixButtons, note } from "./problems.js";
import { Reader, rowsTable, sheetPicker } from "./reader.js";

const tableKey = "product/power_table";
const columnsKey = "columns";

export class LabTable {
  element = element("div", { id: "lab-table" });
  #columns = element("details");
  #drawn = "";

  /**
   * @param {Session} session
   * @param {Choice[]} meanings
   */
  constructor(session, meanings) {
    this.session = session;
    this.meanings = meanings;
  }

  get #texts() {
    return this.session.view?.values?.texts ?? {};
  }

  /**
   * Imports a dropped file, or pasted cells.
   * @param {File} file
   */
  async take(file) {
    await this.session.finish();
    const reader = new Reader({ dropped: await hold(file) }, this.meanings);
    const distance = this.#texts["product/distance"] ?? "";
    reader.choices.distance = /^\d.*[a-z]$/i.test(distance) ? distance : "";
    const hasRows = Object.keys(this.#texts).some((path) => path.startsWith("transmitter/") || path === tableKey);
    const ways = hasRows
      ? [{ value: "add", label: "Add to the present rows" }, { value: "replace", label: "Replace the present rows", primary: true }]
      : [{ value: "replace", label: "Import", primary: true }];
    const made = await importRows(reader, ways, () => ({ text: this.session.text }));
    if (made) {
      this.session.make({ text: made.text });
      notify(made.said);
    }
  }

  update() {
    const name = this.#texts[tableKey];
    const read = this.session.view?.table ?? null;
    const problems = (this.session.view?.problems ?? []).filter((problem) => name && problem.place.includes(name));
    const typed = this.session.view?.values?.counts.transmitter ?? 0;
    const state = JSON.stringify([name, typed, read, problems, this.#texts[columnsKey]]);
    if (state === this.#drawn) {
      return;
    }
    this.#drawn = state;
    if (!name) {
      fill(this.element, element("p", { class: "drop inline" },
        element("span", { class: "spacer" }, "Paste cells from Excel into the grid, or drop a spreadsheet, PDF or Word file here."),
        chooser("Choose…", (files) => this.take(files[0]), "Choose a file to import")));
      return;
    }
    keepingFocus(() => fill(this.element,
      element("h3", {}, `From ${name}, in this product’s folder`),
      element("p", { class: "quiet" }, "These rows follow that file: change and save it there. The rows of one radio are not added up; “Radios by name” sets the radios."),
      typed > 0 && element("p", { class: "note warning" }, "The rows typed above are assessed as well. Remove any that came with an example."),
      sheetPicker(read, (names) => this.session.make({ edits: [{ action: "fix", path: "", fix: { label: "", table: "product", key: "sheets", value: JSON.stringify(names) } }] })),
      element("div", { class: "notes" }, ...problems.map((problem) => note(problem, problem.place, ...fixButtons(problem, this.session)))),
      rowsTable(read), read?.columns && this.#columnsOf(read)));
  }

  /** @param {TableView} read */
  #columnsOf(read) {
    const lines = (this.#texts[columnsKey] ?? "").split("\n").filter(Boolean);
    const mapped = new Map(lines.map((line) => [line.slice(0, line.lastIndexOf(" = ")), line.slice(line.lastIndexOf(" = ") + 3)]));
    const changed = () => this.session.make({ edits: [{ action: "set", path: columnsKey, text: [...mapped].map((pair) => pair.join(" = ")).join("\n") }] });
    fill(this.#columns, element("summary", {}, "How the columns were read"), columnsTable(read, this.meanings, mapped, changed));
    this.#columns.open ||= Boolean(read.columns?.some((column) => column.guess));
    return this.#columns;
  }
}
