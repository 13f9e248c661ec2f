/** @import { Verdict } from "./types.js" */
/** @typedef {Node | string | null | undefined | false} Content */

/**
 * Makes an element. Strings go in as text, never as markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | boolean>} attributes
 * @param {Content[]} contents
 */
export function element(tag, attributes = {}, ...contents) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "boolean") {
      made.toggleAttribute(name, value);
    } else {
      made.setAttribute(name, value);
    }
  }
  fill(made, ...contents);
  return made;
}

/**
 * @param {Element} parent
 * @param {Content[]} contents
 */
export function fill(parent, ...contents) {
  parent.replaceChildren(...contents.flatMap((content) => (content ? [content] : [])));
}

/**
 * @param {Content} label
 * @param {() => unknown} action
 * @param {Record<string, string | boolean>} attributes
 */
export function button(label, action, attributes = {}) {
  const made = element("button", { type: "button", ...attributes }, label);
  made.addEventListener("click", () => attempt(action));
  return made;
}

/**
 * Shows an action's error, where it would otherwise go unseen.
 * @param {() => unknown} action
 */
export async function attempt(action) {
  try {
    await action();
  } catch (error) {
    notify(error instanceof Error ? error.message : String(error), "error");
  }
}

/**
 * @param {string} message
 * @param {"error" | "news"} kind
 */
export function notify(message, kind = "news") {
  const notice = /** @type {HTMLElement} */ (document.getElementById("notice"));
  notice.className = kind;
  fill(notice, element("span", {}, sentence(message.trim())), button("Dismiss", () => fill(notice)));
  const newsStays = 15000;
  const shown = notice.firstChild;
  setTimeout(() => kind === "news" && notice.firstChild === shown && fill(notice), newsStays);
}

/**
 * Starts a message with a capital, unless it starts with a name or key.
 * @param {string} message
 */
export function sentence(message) {
  return /^(?!rfexhibit)[a-z]+[ ,]/.test(message) ? message[0].toUpperCase() + message.slice(1) : message;
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/**
 * @param {string[]} headings
 * @param {Content[][]} rows
 */
export function table(headings, rows) {
  return element("table", { class: "plain" },
    element("thead", {}, element("tr", {}, ...headings.map((heading) => element("th", { scope: "col" }, heading)))),
    element("tbody", {}, ...rows.map((cells) => element("tr", {}, ...cells.map((cell) => element("td", {}, cell))))));
}

export const verdictWords = { "compliant": "Compliant", "evaluation-required": "Evaluation required", "exceeds-limit": "Exceeds the limit" };
const verdictSigns = { "compliant": "✓", "evaluation-required": "?", "exceeds-limit": "✕" };

/** @param {Verdict} verdict */
export function sign(verdict) {
  return element("span", { class: `sign ${verdict}`, role: "img", "aria-label": verdictWords[verdict] }, verdictSigns[verdict]);
}

/**
 * Marks one of a list's tabs, and lets the arrow keys move among them.
 * @param {HTMLElement} list
 * @param {{id: string, label: Content}[]} tabs
 * @param {string} chosen
 * @param {(id: string) => unknown} choose
 */
export function showTabs(list, tabs, chosen, choose) {
  const hadFocus = list.contains(document.activeElement);
  const buttons = tabs.map(({ id, label }) =>
    button(label, () => choose(id), { role: "tab", "data-tab": id, "aria-selected": String(id === chosen), tabindex: id === chosen ? "0" : "-1" }));
  const at = tabs.findIndex(({ id }) => id === chosen);
  fill(list, ...buttons);
  list.onkeydown = (event) => {
    const step = { ArrowRight: 1, ArrowLeft: tabs.length - 1 }[event.key];
    if (step) {
      buttons[(at + step) % tabs.length].click();
    }
  };
  if (hadFocus) {
    buttons[at].focus();
  }
}

/**
 * Lets files be dropped on an element.
 * @param {HTMLElement} target
 * @param {(files: File[]) => unknown} take
 */
export function acceptDrops(target, take) {
  target.addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      event.stopPropagation();
      target.classList.add("dropping");
    }
  });
  target.addEventListener("dragleave", () => target.classList.remove("dropping"));
  target.addEventListener("drop", (event) => {
    const files = [...event.dataTransfer?.files ?? []];
    target.classList.remove("dropping");
    if (files.length > 0) {
      event.preventDefault();
      event.stopPropagation();
      attempt(() => take(files));
    }
  });
}

/**
 * A button that does what a drop does, for the keyboard.
 * @param {string} label
 * @param {(files: File[]) => unknown} take
 * @param {string} name what a screen reader calls it
 */
export function chooser(label, take, name = label) {
  const input = element("input", { type: "file", hidden: true });
  input.addEventListener("change", () => {
    const files = [...input.files ?? []];
    input.value = "";
    attempt(() => files.length > 0 && take(files));
  });
  return element("span", { class: "chooser" }, button(label, () => input.click(), { "aria-label": name }), input);
}

/**
 * Runs a redraw, and gives the focus back to the element that takes the place of the one that had it.
 * @param {() => void} redraw
 */
export function keepingFocus(redraw) {
  const id = document.activeElement?.id;
  redraw();
  if (id) {
    document.getElementById(id)?.focus({ preventScroll: true });
  }
}
