// The page of an audit: its conclusion, what differs, and how the table was read. It can be printed.

/** @import { Audit, Start, TableReply, TableSource } from "./types.js" */

import { goTo } from "./address.js";
import { textField } from "./dialogs.js";
import { attempt, button, element, fill, keepingFocus, sentence, table } from "./dom.js";
import { importRows } from "./importing.js";
import { Reader } from "./reader.js";
import { masthead } from "./start.js";

/**
 * @param {HTMLElement} screen
 * @param {Start} start
 * @param {TableSource} source
 */
export async function auditScreen(screen, start, source) {
  const reader = new Reader(source, start.meanings);
  const title = element("h1", {}, "Reading the file…");
  const findings = element("div", {}, element("p", { class: "quiet" }, "The first PDF takes a few seconds."));
  const reading = element("div");
  const proceed = button("Make an exhibit from it…", makeProduct, { id: "proceed", class: "primary", disabled: true });
  const name = textField("import-name", "Product name", { placeholder: "If empty, it is taken from the file" });
  /** @param {TableReply} reply */
  const show = (reply) => keepingFocus(() => {
    document.title = `Audit of ${reply.name}`;
    fill(title, document.title);
    proceed.disabled = !reply.table?.columns;
    const notes = [reader.sheets(reply), ...reader.notes(reply)].filter(Boolean);
    if (!reply.table?.columns) {
      notes.push(element("p", {}, "If you have cells without headings, make a new product and paste them into its grid of transmitters."));
    }
    fill(findings, reply.audit && auditCard(reply.audit), notes.length > 0 && element("section", { class: "card", id: "notes" }, ...notes));
    fill(reading, reply.table?.columns && element("section", { class: "card" }, element("h2", {}, "How the columns were read"), reader.columnList(reply)));
  });
  async function makeProduct() {
    const canFollow = "table" in source && !/\.(pdf|docx)$/i.test(source.table);
    const made = await importRows(reader, [
      ...canFollow ? [{ value: "follow", label: "Follow the spreadsheet instead" }] : [],
      { value: "new", label: "Import into a new product", primary: true },
    ], () => ({ product: name.input.value }), name.element);
    if (made) {
      goTo(made.created);
      return;
    }
    await read();
  }
  function read() {
    reader.forImport = false;
    reader.changed = show;
    return reader.read();
  }
  fill(screen, element("div", { class: "screen" },
    masthead(element("span", { class: "spacer" }), button("Print", () => window.print(), { id: "print" }), proceed),
    element("main", { class: "scrolls" }, element("div", { class: "sheet" }, title, findings, missingValues(start, reader), reading))));
  try {
    await read();
  } catch (error) {
    fill(screen);
    throw error;
  }
}

/**
 * @param {Start} start
 * @param {Reader} reader
 */
function missingValues(start, reader) {
  const market = element("select", { id: "market" }, element("option", { value: "" }, "As the file shows"),
    ...start.form.filter((field) => field.market).map((field) => element("option", { value: field.name }, field.label)));
  const distance = textField("distance", "Distance from people", { placeholder: "e.g. 20 cm" });
  const frequency = textField("frequency", "Frequency", { placeholder: "e.g. 2402-2480 MHz" });
  const gain = textField("gain", "Antenna gain", { placeholder: "e.g. 2 dBi" });
  const card = element("section", { class: "card" }, element("h2", {}, "If the file does not give them"),
    element("div", { class: "fields four" }, element("div", { class: "field" }, element("label", { for: market.id }, "Market"), market),
      distance.element, frequency.element, gain.element));
  const typingPause = 500;
  let timer = 0;
  card.addEventListener("input", () => {
    reader.choices = { market: market.value, distance: distance.input.value.trim(), frequency: frequency.input.value.trim(), gain: gain.input.value.trim() };
    clearTimeout(timer);
    timer = setTimeout(() => attempt(() => reader.read()), typingPause);
  });
  return card;
}

/** @param {Audit} audit */
function auditCard(audit) {
  const [counts, ...rest] = audit.conclusion;
  return element("section", { class: "card", id: "audit" }, element("h2", { class: audit.disputed ? "alert" : "" }, counts),
    ...rest.map((text) => element("p", {}, text)),
    audit.disputed && element("h3", {}, "Results that differ, worst first"),
    audit.disputed && table(["Where", "Transmitter", "Column", "Printed", "Ours", "The error is", "Likely cause"], audit.disputed.map((d) => [
      /^\d/.test(d.where) ? `row ${d.where}` : d.where, d.transmitter, d.column, d.claimed, d.ours,
      element("span", { class: d.unsafe || d.changesVerdict ? "alert" : "" },
        `${d.unsafe ? "Unsafe" : "On the safe side"}${d.changesVerdict ? ", and it changes the verdict" : ""}`),
      d.cause && sentence(d.cause),
    ])),
    audit.unchecked && element("h3", {}, "Not checked"),
    audit.unchecked && table(["Column", "Results", "Reason"], audit.unchecked.map((u) => [u.column, String(u.count), sentence(u.reason)])));
}
