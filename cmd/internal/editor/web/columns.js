/** @import { Choice, TableView } from "./types.js" */

import { element, table } from "./dom.js";

/**
 * Shows how each column of a table was read, with a list from which to map it.
 * @param {TableView} read
 * @param {Choice[]} meanings
 * @param {Map<string, string>} mapped by heading or letter
 * @param {() => void} changed is called after a choice has gone into mapped
 */
export function columnsTable(read, meanings, mapped, changed) {
  const columns = read.columns ?? [];
  const rows = columns.map((column) => {
    const key = mapped.has(column.letter) ? column.letter : column.address;
    const chosen = mapped.get(key) ?? "";
    const offered = [{ value: "", label: column.guess ? "Choose…" : "As it was read" }];
    if (column.guess) {
      offered.push({ value: column.guess, label: `Likeliest: ${meanings.find(({ value }) => value === column.guess)?.label ?? column.guess}` });
    }
    if (chosen && !meanings.some(({ value }) => value === chosen)) {
      offered.push({ value: chosen, label: chosen });
    }
    const list = element("select", { id: `column-${column.table}${column.letter}`, "aria-label": `Meaning of column ${column.letter}`, "aria-invalid": String(Boolean(column.guess)) },
      ...[...offered, ...meanings].map(({ value, label }) => element("option", { value }, label)));
    list.value = chosen;
    list.addEventListener("change", () => {
      mapped.delete(key);
      if (list.value) {
        mapped.set(key, list.value);
      }
      changed();
    });
    return [[column.table, column.letter].filter(Boolean).join(": "), column.heading, element("span", { class: column.guess ? "alert" : "" }, column.meaning), list];
  });
  return element("div", {},
    table(["Column", "Heading", "Read as", "Map it as"], rows),
    read.counted && element("p", { class: "quiet" }, `The power is taken from ${read.counted}.`));
}
