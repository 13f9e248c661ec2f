// The one way by which a dropped, pasted or picked table becomes transmitters.

/** @import { Answer } from "./dialogs.js" */
/** @import { Reader } from "./reader.js" */

import { ask } from "./api.js";
import { choose } from "./dialogs.js";
import { counted, element, fill, keepingFocus } from "./dom.js";
import { rowsTable } from "./reader.js";

/**
 * Asks the table's questions, and then imports it. It gives null if the user cancels.
 * @param {Reader} reader
 * @param {Answer[]} ways
 * @param {() => {text: string} | {product: string}} into the open product's text, or the name of a new one
 * @param {HTMLElement?} field to show above the table
 */
export async function importRows(reader, ways, into, field = null) {
  const contents = element("div", { id: "import" }, element("p", { role: "status" }, "Reading the file… The first PDF takes a few seconds."));
  const columns = element("details");
  const chosen = choose("Import the transmitters", [field, contents], [{ value: "", label: "Cancel" }, ...ways]);
  const dialog = /** @type {HTMLDialogElement} */ (contents.closest("dialog"));
  /** @param {boolean} canImport */
  const allow = (canImport) => {
    for (const way of dialog.querySelectorAll('[data-answer]:not([data-answer=""])')) {
      way.toggleAttribute("disabled", !canImport);
    }
  };
  allow(false);
  reader.forImport = true;
  reader.changed = (reply) => {
    const count = (reply.table?.rows?.length ?? 0) + (reply.table?.more ?? 0);
    allow(reply.canImport);
    fill(columns, element("summary", {}, "How the columns were read"), reader.columnList(reply));
    columns.open ||= Boolean(reply.table?.columns?.some((column) => column.guess));
    keepingFocus(() => fill(contents, reader.sheets(reply), ...reader.notes(reply),
      count > 0 && element("h3", {}, `${counted(count, "transmitter")} in ${reply.name}`), rowsTable(reply.table), reply.table?.columns && columns));
  };
  try {
    await reader.read();
  } catch (error) {
    dialog.close();
    throw error;
  }
  const how = await chosen;
  return how ? ask("import", { ...reader.request, how, ...into() }) : null;
}
