// A repeated table as a grid, with a row for each entry.

/** @import { Form } from "./form.js" */
/** @import { Field } from "./types.js" */

import { upload } from "./api.js";
import { acceptDrops, attempt, button, chooser, element, notify } from "./dom.js";
import { cellsOf, leftOver, pasteEdits } from "./paste.js";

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
  const body = element("tbody");
  for (let i = 0; i < Math.min(count, mostRows); i++) {
    body.append(...rowsOf(form, `${path}/${i}`, i + 1, columns, others));
  }
  body.addEventListener("keydown", (event) => moveUpOrDown(event, path));
  body.addEventListener("paste", (event) => attempt(() => paste(event, form, field, path, columns)));
  const whole = element("div", { class: "grid" },
    count > 0 && element("div", { class: "sideways" }, element("table", { "aria-label": field.label },
      element("thead", {}, element("tr", {},
        ...columns.map((column) => element("th", { scope: "col" }, column.label, column.units && element("small", {}, column.units.join(", ")))),
        element("td"))),
      body)),
    count > mostRows && element("p", { class: "quiet" }, `The other ${count - mostRows} rows are in the TOML tab.`),
    element("p", { class: "inline" },
      button("Add a row", () => addRow(form, path, columns[0]), { id: `${path}:add`, "aria-label": `Add a row to ${field.label}` }),
      count > 0 && columnAdder(form, path, others)));
  if (all[0].control === "file") {
    takeFiles(form, whole, path, all[0]);
  }
  return whole;
}

/**
 * @param {Form} form
 * @param {string} path
 * @param {number} number
 * @param {Field[]} columns
 * @param {Field[]} others
 */
function rowsOf(form, path, number, columns, others) {
  const isOpen = form.opened.has(path);
  const hasMore = others.some(({ name }) => `${path}/${name}` in form.values.texts || `${path}/${name}` in form.values.counts);
  const cells = columns.map((column) => {
    const control = form.control(column, `${path}/${column.name}`, true);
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
    element("tr", {}, ...cells, element("td", { class: "actions" }, more, remove)),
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
  await form.session.settle();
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
      await form.session.settle();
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
  const [row, name, deeper] = isCell ? target.id.slice(path.length + 1).split("/") : [];
  return name && !deeper ? { row: Number(row), name } : null;
}

/**
 * @param {KeyboardEvent} event
 * @param {string} path
 */
function moveUpOrDown(event, path) {
  const step = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key];
  const cell = cellOf(event.target, path);
  if (step && cell && event.target instanceof HTMLInputElement && !event.isComposing) {
    event.preventDefault();
    const next = document.getElementById(`${path}/${cell.row + step}/${cell.name}`);
    next?.focus();
    if (!next && event.key === "Enter") { // to the button, since a row that came unasked would be an error
      document.getElementById(`${path}:add`)?.focus();
    }
  }
}

/**
 * @param {ClipboardEvent} event
 * @param {Form} form
 * @param {Field} field
 * @param {string} path
 * @param {Field[]} columns
 */
async function paste(event, form, field, path, columns) {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  const cell = cellOf(event.target, path);
  const from = columns.findIndex((column) => column.name === cell?.name);
  const rows = cellsOf(text);
  const isBlock = rows.some((cells) => cells.length > 1) || rows.length > 1 && event.target instanceof HTMLInputElement;
  if (!cell || from < 0 || !isBlock) {
    return;
  }
  event.preventDefault();
  await form.session.settle();
  const edits = pasteEdits(rows, { path, fields: field.fields ?? [], columns: columns.slice(from), row: cell.row, count: form.values.counts[path] });
  if (!edits) {
    await form.labTable.takePaste(path, cell.row, text);
    return;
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
