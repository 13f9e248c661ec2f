// A field that has one value, or one for each condition of use.

/** @import { Control } from "./controls.js" */
/** @import { Form } from "./form.js" */

import { button, element, fill } from "./dom.js";
import { showIn, textBox, withUnit } from "./textbox.js";

/**
 * @param {Form} form
 * @param {Control} single
 * @param {string} path
 * @param {{unit: string}?} cell in a grid, where Tab goes from one cell straight to the next
 * @returns {Control}
 */
export function byCondition(form, single, path, cell) {
  const [inGrid, unit] = [Boolean(cell), cell?.unit ?? ""];
  const { session } = form;
  const names = (form.values.conditions ?? []).map(() => element("span", { class: "quiet" }));
  const inputs = names.map((_, i) => textBox(single.field, `${path}@${i}`, unit));
  const each = element("div", { class: "each", hidden: true }, ...inputs.map((input, i) => element("label", {}, names[i], input)));
  each.addEventListener("input", () => {
    session.make({ edits: [{ action: "set", path, each: inputs.map((input) => withUnit(input.value, unit)) }], field: path });
  });

  const toggle = button("", () => (each.hidden ? split() : join()), { id: `${path}:each`, class: "slight", tabindex: inGrid ? "-1" : "0" });
  /** @param {boolean} isSplit */
  function showSplit(isSplit) {
    each.hidden = !isSplit;
    single.element.hidden = isSplit;
    toggle.title = isSplit ? "Use one value for all conditions" : "Give a value for each condition";
    toggle.setAttribute("aria-label", `${single.field.label}: ${toggle.title}`);
    fill(toggle, isSplit ? "one value" : "by condition");
  }
  function split() {
    const text = form.values.texts[path] ?? "";
    showSplit(true);
    inputs[0].focus();
    if (text) {
      session.make({ edits: [{ action: "set", path, each: inputs.map(() => text) }] });
    }
  }
  // Of different values none is kept, since that could be the lower one.
  function join() {
    const isAlike = inputs.every((input) => input.value === inputs[0].value);
    showSplit(false);
    single.input.focus();
    session.make({ edits: [{ action: "set", path, text: isAlike ? inputs[0].value : "" }] });
  }
  showSplit(false);

  return {
    field: single.field,
    get input() {
      return each.hidden ? single.input : inputs[0];
    },
    element: element("div", { class: "by-condition" }, single.element, each, toggle),
    show(text, inherited) {
      const texts = form.values.each[path];
      showSplit(text ? Boolean(texts) : !each.hidden);
      single.show(texts ? "" : text, inherited);
      for (const [i, input] of inputs.entries()) {
        fill(names[i], form.values.conditions?.[i] || `Condition ${i + 1}`);
        showIn(input, texts?.[i] ?? "");
      }
    },
  };
}
