// The product file as text.

/** @import { Session } from "./session.js" */

import { element, fill } from "./dom.js";

export class Source {
  #text = element("textarea", { id: "toml", "aria-label": "The product file, as TOML", spellcheck: "false", wrap: "off" });
  #numbers = element("pre", { "aria-hidden": "true" });
  element = element("div", { class: "source", role: "tabpanel" }, this.#numbers, this.#text);

  /** @param {Session} session */
  constructor(session) {
    this.session = session;
    this.#text.addEventListener("input", () => {
      // Typing on another line is another step to undo.
      const line = this.#text.value.slice(0, this.#text.selectionStart).split("\n").length;
      session.make({ text: this.#text.value, field: `line ${line}` });
    });
    this.#text.addEventListener("scroll", () => {
      this.#numbers.scrollTop = this.#text.scrollTop;
    });
  }

  update() {
    if (this.#text.value !== this.session.text) {
      const caret = this.#text.selectionStart;
      this.#text.value = this.session.text;
      this.#text.setSelectionRange(caret, caret);
    }
    const problems = this.session.view?.problems ?? [];
    const marks = new Map(problems.toSorted((a, b) => Number(b.warning) - Number(a.warning)).map((p) => [p.line, p.warning ? "warning" : "error"]));
    fill(this.#numbers);
    for (const i of this.session.text.split("\n").keys()) {
      const mark = marks.get(i + 1);
      this.#numbers.append(mark ? element("b", { class: mark }, `${i + 1}\n`) : `${i + 1}\n`);
    }
    this.#numbers.scrollTop = this.#text.scrollTop;
  }

  /** @param {number} line */
  reveal(line) {
    const lines = this.#text.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((length, each) => length + each.length + 1, 0);
    this.#text.focus();
    this.#text.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    this.#text.scrollTop = (line - 6) * parseFloat(getComputedStyle(this.#text).lineHeight);
  }
}
