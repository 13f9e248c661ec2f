/** @import { Content } from "./dom.js" */

/** @typedef {{value: string, label: string, primary?: boolean}} Answer */

import { button, element } from "./dom.js";

/**
 * Asks a question, and gives the answer's value; it is empty if the dialog was closed.
 * @param {string} title
 * @param {Content[]} contents
 * @param {Answer[]} answers
 * @returns {Promise<string>}
 */
export function choose(title, contents, answers) {
  /** @type {HTMLDialogElement} */
  const dialog = element("dialog", { "aria-label": title },
    element("h2", {}, title),
    element("div", { class: "scrolls" }, ...contents),
    element("footer", {}, ...answers.map(({ value, label, primary }) =>
      button(label, () => dialog.close(value), { "data-answer": value, class: primary ? "primary" : "" }))));
  dialog.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && event.target instanceof HTMLInputElement && event.target.type === "text" && !event.isComposing) {
      event.preventDefault();
      /** @type {HTMLElement?} */ (dialog.querySelector("footer .primary"))?.click();
    }
  });
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(dialog.returnValue);
    });
  });
}

/**
 * @param {string} title
 * @param {Content[]} contents
 */
export function inform(title, ...contents) {
  return choose(title, contents, [{ value: "", label: "Close" }]);
}

const mostLines = 2000;

/** @param {string} unified */
export function diffView(unified) {
  const lines = unified.trimEnd().split("\n").slice(2);
  return element("div", { class: "diff", tabindex: "0", role: "group", "aria-label": "The lines that differ" },
    ...lines.slice(0, mostLines).map((line) => {
      const tag = line.startsWith("+") ? "ins" : line.startsWith("-") ? "del" : "span";
      return line.startsWith("@@") ? element("hr") : element(tag, {}, line);
    }),
    lines.length > mostLines && element("span", {}, `… and ${lines.length - mostLines} more lines`));
}

/**
 * A labelled field for a dialog or a page.
 * @param {string} id
 * @param {string} label
 * @param {Record<string, string>} attributes
 */
export function textField(id, label, attributes = {}) {
  const input = element("input", { id, autocomplete: "off", ...attributes });
  return { input, element: element("div", { class: "field" }, element("label", { for: id }, label), input) };
}
