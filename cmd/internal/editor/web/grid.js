// A repeated table as a grid, with a row for each entry.

/** @import { Form } from "./form.js" */
/** @import { Field } from "./types.js" */

import { pastedCells, upload } from "./api.js";
import { actAsSpreadsheet } from "./cells.js";
import { acceptDrops, attempt, button, chooser, element, notify } from "./dom.js";
import { cellsOf, hasHeadings, leftOver, pasteEdits } from "./paste.js";

const mostRows = 500;
const fewColumns = 5;

/**
 * @param {Form} form
 * @param {Field} field
 * @param {string} path
 */
export function grid(form, field, path) {
  const all = field.fields ?? [];
  const columns = all.filter((each) => all.length <= fewColumns || each.common || !each.fields && each.control !== "lines" && form.unfolded.has(`${path}/*/${each.name}`));
  const others = all.filter((each) => !columns.includes(each));
  const count = form.values.counts[path] ?? 0;
  const units = new Map(columns.map((column) => [column, unitOf(form, column, path, count)]));
  const body = element("tbody");
  for (let i = 0; i < Math.min(count, mostRows); i++) {
    body.append(...rowsOf(form, `${path}/${i}`, i + 1, units, others));
  }
  // To the button, since a row that came unasked would be an error.
  actAsSpreadsheet(body, () => document.getElementById(`${path}:add`)?.focus());
  body.addEventListener("paste", (event) => attempt(() => paste(event, form, field, path, units)));
  const whole = element("div", { class: "grid" },
    count > 0 && element("div", { class: "sideways" }, element("table", { "aria-label": field.label },
      element("thead", {}, element("tr", {},
        ...columns.map((column) => element("th", { scope: "col" }, column.label, element("small", {}, units.get(column)))),
        element("td"))),
      body)),
    count > mostRows && element("p", { class: "quiet" }, `The other ${count - mostRows} rows are shown under “As text”.`),
    element("p", { class: "inline" },
      button("Add a row", () => addRow(form, path, columns[0]), { id: `${path}:add`, "aria-label": `Add a row to ${field.label}` }),
      count > 0 && columnAdder(form, path, others)));
  if (all[0].control === "file") {
    takeFiles(form, whole, path, all[0]);
  }
  return whole;
}

/**
 * The unit that heads a column, and that a bare number takes: the one that all its cells have, or else the usual one.
 * @param {Form} form
 * @param {Field} column
 * @param {string} path
 * @param {number} count
 */
function unitOf(form, column, path, count) {
  const texts = Array.from({ length: count }, (_, i) => form.values.texts[`${path}/${i}/${column.name}`]).filter(Boolean);
  const isOfAll = (/** @type {string} */ unit) => texts.length > 0 && texts.every((text) => text.endsWith(` ${unit}`));
  return column.units?.find(isOfAll) ?? column.units?.[0] ?? "";
}

/**
 * @param {Form} form
 * @param {string} path
 * @param {number} number
 * @param {Map<Field, string>} units of the columns
 * @param {Field[]} others
 */
function rowsOf(form, path, number, units, others) {
  const columns = [...units.keys()];
  const isOpen = form.opened.has(path);
  const hasMore = others.some(({ name }) => `${path}/${name}` in form.values.texts || `${path}/${name}` in form.values.counts);
  const cells = columns.map((column) => {
    const control = form.control(column, `${path}/${column.name}`, { unit: units.get(column) ?? "" });
    control.input.setAttribute("aria-label", `${column.label}, row ${number}`);
    return element("td", {}, control.element);
  });
  const more = others.length > 0 && button("More", () => {
    form.opened[isOpen ? "delete" : "add"](path);
    form.redraw();
  }, { id: `${path}:more`, class: hasMore ? "slight has-more" : "slight", "aria-label": `More of row ${number}`, "aria-expanded": String(isOpen) });
  const remove = button("✕", () => {
    form.session.make({ edits: [{ action: "remove", path }] });
    document.getElementById(path.replace(/\/\d+$/, ":add"))?.focus({ preventScroll: true });
  }, { id: `${path}:remove`, class: "slight", "aria-label": `Remove row ${number}`, title: "Remove this row" });
  // The second click of a double one, or one before the grid is drawn anew, would hit the next row.
  remove.addEventListener("click", (event) => {
    if (event.detail > 1 || form.session.isMovingRows) {
      event.stopImmediatePropagation();
    }
  }, { capture: true });
  return [
    element("tr", { "data-row": path }, ...cells, element("td", { class: "actions" }, element("span", { class: "mark" }), more, remove)),
    element("tr", { class: "under" }, element("td", { colspan: String(columns.length + 1) }, element("div", {},
      form.notesOf(path),
      isOpen && element("div", { class: "fields detail" }, ...others.map((each) => form.part(each, `${path}/${each.name}`)))))),
  ];
}

/**
 * @param {Form} form
 * @param {string} path
 * @param {Field} first
 */
async function addRow(form, path, first) {
  // What is typed before the row is there waits in a field of its own.
  const waiting = element("input", { class: "unseen", "aria-label": first.label });
  document.body.prepend(waiting);
  waiting.focus({ preventScroll: true });
  form.session.make({ edits: [{ action: "add", path }] });
  await form.session.finish();
  form.reveal(`${path}/${form.values.counts[path] - 1}/${first.name}`);
  const cell = document.activeElement;
  if (waiting.value && (cell instanceof HTMLInputElement || cell instanceof HTMLTextAreaElement)) {
    cell.value = waiting.value;
    cell.dispatchEvent(new Event("input"));
  }
  waiting.remove();
}

/**
 * @param {Form} form
 * @param {string} path
 * @param {Field[]} others
 */
function columnAdder(form, path, others) {
  const offered = others.filter((each) => !each.fields && each.control !== "lines");
  const list = element("select", { id: `${path}:column`, "aria-label": "Another column" },
    element("option", { value: "" }, "Another column…"), ...offered.map(({ name, label }) => element("option", { value: name }, label)));
  const show = button("Show", () => {
    form.unfolded.add(`${path}/*/${list.value}`);
    form.redraw();
  }, { id: `${path}:show`, "aria-label": "Show that column" });
  return offered.length > 0 && element("span", { class: "contents" }, list, show);
}

/**
 * Makes a row of each file that is dropped on a grid.
 * @param {Form} form
 * @param {HTMLElement} whole
 * @param {string} path
 * @param {Field} column
 */
function takeFiles(form, whole, path, column) {
  /** @param {File[]} files */
  async function take(files) {
    for (const file of files) {
      const text = await upload(file);
      await form.session.finish();
      form.session.make({ edits: [{ action: "add", path }, { action: "set", path: `${path}/${form.values.counts[path] ?? 0}/${column.name}`, text }] });
    }
  }
  whole.lastElementChild?.append(chooser("Choose a picture…", take), element("span", { class: "quiet" }, "or drop pictures here"));
  acceptDrops(whole, take);
}

/**
 * The row and key of a grid's cell; null for an element that is none.
 * @param {EventTarget?} target
 * @param {string} path
 */
function cellOf(target, path) {
  const isCell = (target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement) && target.id.startsWith(`${path}/`);
  const [row, name, deeper] = isCell ? target.id.slice(path.length + 1).split("@")[0].split("/") : [];
  return name && !deeper ? { row: Number(row), name } : null;
}

/**
 * @param {ClipboardEvent} event
 * @param {Form} form
 * @param {Field} field
 * @param {string} path
 * @param {Map<Field, string>} units of the columns
 */
async function paste(event, form, field, path, units) {
  const columns = [...units].map(([column, unit]) => ({ field: column, unit }));
  const text = event.clipboardData?.getData("text/plain") ?? "";
  const cell = cellOf(event.target, path);
  const from = columns.findIndex((column) => column.field.name === cell?.name);
  const rows = cellsOf(text);
  const isBlock = rows.some((cells) => cells.length > 1) || rows.length > 1 && event.target instanceof HTMLInputElement;
  if (!cell || from < 0 || !isBlock) {
    return;
  }
  event.preventDefault();
  if (path === "transmitter" && hasHeadings(rows)) {
    await form.labTable.take(pastedCells(text));
    return;
  }
  await form.session.finish();
  const edits = pasteEdits(rows, { path, fields: field.fields ?? [], columns: columns.slice(from), row: cell.row, count: form.values.counts[path] });
  if (!edits) {
    throw new Error("Nothing was pasted, since not every heading is one of the grid’s. Copy the cells without their headings.");
  }
  for (const edit of edits) {
    form.unfolded.add(`${path}/*/${edit.path.split("/").at(-1)}`);
  }
  const stale = leftOver(edits, path, form.values);
  form.session.make({ edits: [...edits, ...stale] });
  form.redraw();
  if (stale.length > 0) {
    notify("The pasted rows have new names, so what else the old rows held was cleared. Undo brings it back.");
  }
}
