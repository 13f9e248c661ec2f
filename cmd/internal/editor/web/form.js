// The form, which follows from the fields that the server describes.

/** @import { Control } from "./controls.js" */
/** @import { Content } from "./dom.js" */
/** @import { Session } from "./session.js" */
/** @import { Edit, Field, Problem, Start, Values } from "./types.js" */

import { controlOf } from "./controls.js";
import { acceptDrops, button, element, fill, keepingFocus, sign } from "./dom.js";
import { grid } from "./grid.js";
import { withLabProfile } from "./lab.js";
import { LabTable } from "./labtable.js";
import { fixButtons, nearest, note } from "./problems.js";
import { isBare } from "./textbox.js";

/** @param {string} path */
export function columnOf(path) {
  return path.replace(/\/\d+\/(\w+)$/, "/*/$1");
}

export class Form {
  element = element("div", { class: "form scrolls", role: "tabpanel" });
  links = element("nav", { class: "links", "aria-label": "The sections of the form" });
  /** @type {Values} */ values = { texts: {}, counts: {}, conditions: null, each: {} };
  /** @type {Set<string>} the folds and rows that are open */ opened = new Set();
  /** @type {Set<string>} the less common fields and columns that are in view */ unfolded = new Set();
  /** @type {Map<string, Control>} */ #controls = new Map();
  /** @type {Map<string, HTMLElement>} */ #notes = new Map();
  /** @type {Map<string, Edit[]>} */ #unticked = new Map();
  #shape = "";

  /**
   * @param {Session} session
   * @param {Start} start
   */
  constructor(session, start) {
    this.session = session;
    this.fields = start.form.filter((field) => field.name !== "format");
    this.tables = start.tables ?? [];
    this.labTable = new LabTable(session, start.meanings);
  }

  /** Brings into view whatever the file fills in. Fields do not move while the user types. */
  unfoldFilled() {
    const filled = Object.keys({ ...this.values.texts, ...this.values.counts });
    for (const path of filled) {
      this.unfolded.add(path).add(columnOf(path));
    }
    this.redraw();
  }

  redraw() {
    this.#shape = "";
    if (!this.session.isBusy) { // or what has just been typed would be lost; an update follows
      this.update("");
    }
  }

  /** @param {string} typing the path of the field whose text is to stay as it was typed */
  update(typing) {
    const values = this.session.view?.values;
    if (!values) {
      this.#shape = "";
      fill(this.element, element("p", { class: "note error" }, "The product file is damaged, so there is no form. Undo your last change, or correct the file under “As text”."));
      return;
    }
    this.values = values;
    const shape = JSON.stringify(values.counts);
    // Typing may add a table to the file, but needs no other fields.
    const isRedrawn = shape !== this.#shape && !(this.#shape && this.#controls.has(typing));
    if (isRedrawn) {
      this.#shape = shape;
      this.#unfoldColumns();
      this.#draw();
    }
    for (const [path, control] of this.#controls) {
      if (path !== typing || isRedrawn) {
        control.show(values.texts[path] ?? "", this.session.view?.inherited?.[path] ?? "");
      }
    }
    this.labTable.update();
    this.#markFailingRows();
    this.#showProblems(this.session.view?.problems ?? []);
  }

  /** Shows the columns that imported rows fill, so that no power is out of sight. */
  #unfoldColumns() {
    for (const path of Object.keys(this.values.texts).filter((each) => each.startsWith("transmitter/"))) {
      this.unfolded.add(columnOf(path));
    }
  }

  #markFailingRows() {
    const failing = this.session.view?.result?.failing ?? {};
    for (const row of this.element.querySelectorAll("[data-row]")) {
      const verdict = failing[row.getAttribute("data-row") ?? ""];
      row.className = verdict ? `failing ${verdict}` : "";
      fill(/** @type {Element} */ (row.querySelector(".mark")), verdict && sign(verdict));
    }
  }

  #showLinks() {
    const sections = [...this.element.querySelectorAll("section")];
    fill(this.links, ...sections.map((section) => button(section.getAttribute("aria-label"), () => {
      section.closest("details")?.setAttribute("open", "");
      section.scrollIntoView();
      /** @type {HTMLElement?} */ (section.querySelector("input, select, textarea") ?? section.querySelector("p > button"))?.focus({ preventScroll: true });
    }, { class: "slight" })));
  }

  #draw() {
    const scrolled = this.element.scrollTop;
    this.#controls.clear();
    this.#notes.clear();
    const sections = this.fields.filter((field) => !field.market);
    const [first, ...others] = sections.filter((field) => this.#isInView(field, field.name));
    keepingFocus(() => fill(this.element,
      this.#section(first), this.#markets(), ...others.map((field) => this.#section(field)),
      this.#fold("", sections.filter((field) => !this.#isInView(field, field.name)), (field) => this.#section(field))));
    this.element.scrollTop = scrolled;
    this.#showLinks();
  }

  /**
   * @param {Field} field
   * @param {string} path
   */
  #isInView(field, path) {
    return field.common || this.unfolded.has(path);
  }

  /** @param {Field} field */
  #section(field) {
    const path = field.name;
    if (!field.fields) {
      return this.part(field, path);
    }
    const canGo = !field.common && field.control === "group" && path in this.values.counts;
    const section = element("section", { "aria-label": field.label },
      element("h2", {}, field.label, canGo && button("Remove", () => this.session.make({ edits: [{ action: "remove", path }] }), { class: "slight" })),
      field.help && element("p", { class: "quiet" }, field.help),
      ...this.#body(field, path));
    if (path === "transmitter") {
      section.append(this.labTable.element);
      acceptDrops(section, (files) => this.labTable.take(files[0]));
    } else if (path === "lab") {
      withLabProfile(this.session, section);
    }
    return section;
  }

  #markets() {
    const markets = this.fields.filter((field) => field.market);
    const present = markets.filter((market) => market.name in this.values.counts);
    const boxes = markets.map((market) => {
      const box = element("input", { type: "checkbox", id: market.name, checked: present.includes(market), "aria-description": "One exhibit is made for each market." });
      box.addEventListener("change", () => this.#tick(market.name, box.checked));
      return element("label", {}, box, market.label);
    });
    return element("section", { "aria-label": "Markets" }, element("h2", {}, "Markets"),
      element("div", { class: "ticks" }, ...boxes, present.length === 0 && element("span", { class: "quiet" }, "With none ticked, the exhibit is the FCC’s.")),
      ...markets.flatMap((market) => (present.includes(market) ? [element("h3", {}, market.label), ...this.#body(market, market.name)] : [this.notesOf(market.name)])));
  }

  /**
   * A market that is ticked again gets back what it held.
   * @param {string} path
   * @param {boolean} isTicked
   */
  #tick(path, isTicked) {
    if (isTicked) {
      this.session.make({ edits: [{ action: "add", path }, ...this.#unticked.get(path) ?? []] });
      return;
    }
    const held = Object.entries(this.values.texts).filter(([each]) => each.startsWith(`${path}/`));
    this.#unticked.set(path, held.map(([each, text]) => ({ action: "set", path: each, text })));
    this.session.make({ edits: [{ action: "remove", path }] });
  }

  /**
   * @param {Field} field a table
   * @param {string} path
   * @returns {Content[]}
   */
  #body(field, path) {
    if (field.control === "entries") {
      return [grid(this, field, path), this.notesOf(path)];
    }
    const fields = field.fields ?? [];
    const hasCommon = path.includes("/") ? false : fields.some((each) => each.common) || field.market;
    /** @param {Field} each */
    const isInView = (each) => !hasCommon || this.#isInView(each, `${path}/${each.name}`);
    /** @param {Field} each */
    const part = (each) => this.part(each, `${path}/${each.name}`);
    return [this.notesOf(path), element("div", { class: "fields" }, ...fields.filter(isInView).map(part)), this.#fold(path, fields.filter((each) => !isInView(each)), part)];
  }

  /**
   * A labelled field, or a table inside another.
   * @param {Field} field
   * @param {string} path
   * @returns {HTMLElement}
   */
  part(field, path) {
    if (field.fields) {
      return element("div", { class: "wide", role: "group", "aria-label": field.label }, element("h3", {}, field.label), ...this.#body(field, path));
    }
    const isWide = field.control === "ticks" || field.control === "lines" && !field.short;
    return element("div", { class: isWide ? "field wide" : "field" },
      element("label", { for: path }, field.label), this.control(field, path).element, this.notesOf(path));
  }

  /**
   * @param {string} path
   * @param {Field[]} fields
   * @param {(field: Field) => HTMLElement} part
   */
  #fold(path, fields, part) {
    if (fields.length === 0) {
      return null;
    }
    const fold = element("details", { open: this.opened.has(path) },
      element("summary", { id: `${path}:more` }, "More: ", element("span", { class: "quiet" }, fields.map((field) => field.label).join(" · "))),
      element("div", { class: path ? "fields" : "" }, ...fields.map(part)));
    fold.addEventListener("toggle", () => (fold.open ? this.opened.add(path) : this.opened.delete(path)));
    return fold;
  }

  /**
   * @param {Field} field
   * @param {string} path
   * @param {{unit: string}?} cell
   */
  control(field, path, cell = null) {
    const control = controlOf(this, field, path, cell);
    this.#controls.set(path, control);
    return control;
  }

  /**
   * The place for the problems of a path, and of any below it that has none of its own.
   * @param {string} path
   */
  notesOf(path) {
    const notes = element("div", { class: "notes", id: `${path}:notes` });
    this.#notes.set(path, notes);
    return notes;
  }

  /** @param {Problem[]} problems */
  #showProblems(problems) {
    for (const notes of this.#notes.values()) {
      fill(notes);
    }
    for (const { input } of this.#controls.values()) {
      input.removeAttribute("aria-invalid");
      input.removeAttribute("aria-describedby");
    }
    for (const problem of problems) {
      const control = this.#controls.get(problem.field);
      const notes = nearest(this.#notes, problem.field);
      if (!notes) {
        continue;
      }
      control?.input.setAttribute("aria-describedby", notes.id);
      if (!problem.warning) {
        control?.input.setAttribute("aria-invalid", "true");
        notes.closest("details")?.setAttribute("open", "");
      }
      notes.append(note(problem, this.#notes.has(problem.field) ? "" : control?.field.label,
        ...this.#unitButtons(problem.field), ...fixButtons(problem, this.session)));
    }
  }

  /**
   * Offers units for a bare number, and gives the chosen one to all such in its column.
   * @param {string} path
   */
  #unitButtons(path) {
    /** @param {string} each */
    const lacksUnit = (each) => isBare(this.values.texts[each] ?? "");
    const units = lacksUnit(path) ? this.#controls.get(path)?.field.units ?? [] : [];
    return units.map((unit) => button(unit, () => {
      const alike = Object.keys(this.values.texts).filter((each) => columnOf(each) === columnOf(path) && lacksUnit(each));
      this.session.make({ edits: alike.map((each) => ({ action: "set", path: each, text: `${this.values.texts[each]} ${unit}` })) });
      this.reveal(path);
    }, { class: "unit", title: `Add ${unit} to each bare number of this kind` }));
  }

  /**
   * Goes to a field, or else to its table, and reports whether the form has either.
   * @param {string} path
   */
  reveal(path) {
    const target = this.#controls.get(path)?.input ?? nearest(this.#notes, path);
    for (let fold = target?.closest("details"); fold; fold = fold.parentElement?.closest("details")) {
      fold.open = true;
    }
    target?.focus({ preventScroll: true });
    target?.scrollIntoView({ block: "center" });
    return Boolean(target);
  }
}
