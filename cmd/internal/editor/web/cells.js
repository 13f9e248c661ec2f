// The keys of a grid, as in Excel: typing replaces a cell, F2 edits it, Esc reverts it, and the arrows move.

import { notify } from "./dom.js";
import { isSelected } from "./textbox.js";

const cellInputs = "tr:not(.under) > td :is(input:not([type]), select, textarea)";

/**
 * @param {HTMLElement} body of the grid's table
 * @param {() => void} pastTheEnd is called for Enter in the last row
 */
export function actAsSpreadsheet(body, pastTheEnd) {
  let before = "";
  /** @param {EventTarget?} target */
  const cellOf = (target) => (target instanceof HTMLInputElement && target.closest("tr:not(.under)")?.parentElement === body && target.type === "text" ? target : null);
  body.addEventListener("focusin", (event) => {
    const cell = cellOf(event.target);
    before = cell?.value ?? "";
    cell?.select();
  });
  body.addEventListener("focusout", (event) => {
    const cell = cellOf(event.target);
    if (cell?.value && before.includes("±") && !/[±+]/.test(cell.value)) {
      notify(`The old value, ${before}, included a tolerance, and the new one does not. If it still applies, type it under “Tune-up tolerance”.`, "error");
    }
  });
  // The first click picks a cell, and only the second places the caret.
  body.addEventListener("mousedown", (event) => {
    const cell = cellOf(event.target);
    if (cell && cell !== document.activeElement) {
      event.preventDefault();
      cell.focus();
    }
  });
  body.addEventListener("keydown", (event) => {
    const cell = cellOf(event.target);
    if (!cell || event.isComposing || event.ctrlKey || event.altKey || event.metaKey) {
      return;
    }
    const down = { ArrowUp: -1, ArrowDown: 1, Enter: event.shiftKey ? -1 : 1 }[event.key];
    const right = isSelected(cell) && !event.shiftKey ? { ArrowLeft: -1, ArrowRight: 1 }[event.key] : undefined;
    if (event.key === "Escape" && cell.value !== before) {
      cell.value = before;
      cell.select();
      cell.dispatchEvent(new Event("input", { bubbles: true }));
    } else if (event.key === "F2") {
      cell.setSelectionRange(cell.value.length, cell.value.length);
    } else if (down || right) {
      event.preventDefault();
      const next = down ? below(body, cell, down) : beside(cell, right ?? 0);
      next?.focus();
      if (!next && event.key === "Enter") {
        pastTheEnd();
      }
    }
  });
}

/** @param {Element | null | undefined} parent */
function inputsIn(parent) {
  return /** @type {HTMLElement[]} */ ([...parent?.querySelectorAll(cellInputs) ?? []]).filter((input) => !input.closest("[hidden]"));
}

/**
 * @param {HTMLElement} body
 * @param {HTMLElement} cell
 * @param {number} step
 */
function below(body, cell, step) {
  const column = cell.closest("td")?.cellIndex ?? 0;
  const inputs = [...body.querySelectorAll(":scope > tr:not(.under)")].flatMap((row) => inputsIn(row.children[column]));
  return inputs[inputs.indexOf(cell) + step];
}

/**
 * @param {HTMLElement} cell
 * @param {number} step
 */
function beside(cell, step) {
  const own = cell.closest("td");
  return inputsIn(step > 0 ? own?.nextElementSibling : own?.previousElementSibling).at(0);
}
