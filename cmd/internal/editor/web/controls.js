// One field's control, and how it gives and takes its text.

/** @import { Field } from "./types.js" */
/** @import { Session } from "./session.js" */

import { upload } from "./api.js";
import { acceptDrops, chooser, element } from "./dom.js";

/**
 * @typedef {object} Control
 * @property {Field} field
 * @property {HTMLElement} input what takes the focus
 * @property {HTMLElement} element
 * @property {(text: string) => void} show
 */

/**
 * @param {Session} session
 * @param {Field} field
 * @param {string} path
 * @returns {Control}
 */
export function controlOf(session, field, path, inGrid = false) {
  /** @param {string} text */
  const set = (text, typing = "") => session.make({ edits: [{ action: "set", path, text }], field: typing });
  const common = { id: path, "aria-description": field.help };
  if (field.control === "choice") {
    return list(field, common, set);
  }
  if (field.control === "ticks") {
    return ticks(field, common, set);
  }
  const placeholder = field.example && !inGrid ? `e.g. ${field.example}` : "";
  const input = element(field.control === "lines" ? "textarea" : "input", { ...common, placeholder, rows: "1", autocomplete: "off", spellcheck: String(field.control === "lines") });
  input.addEventListener("input", () => set(input.value, path));
  /** @param {string} text */
  const show = (text) => {
    if (input.value !== text) {
      input.value = text;
    }
  };
  if (field.control !== "file") {
    return { field, input, element: input, show };
  }
  /** @param {File[]} files */
  const take = async (files) => set(await upload(files[0]));
  input.placeholder = "Drop a file here";
  const target = element("span", { class: "file" }, input, chooser("Choose…", take, `Choose a file for ${field.label}`));
  acceptDrops(target, take);
  return { field, input, element: target, show };
}

/**
 * @param {Field} field
 * @param {Record<string, string>} attributes
 * @param {(text: string) => void} set
 * @returns {Control}
 */
function list(field, attributes, set) {
  const choices = [{ value: "", label: "Default" }, ...field.choices ?? []];
  const input = element("select", attributes, ...choices.map(({ value, label }) => element("option", { value }, label)));
  input.addEventListener("change", () => set(input.value));
  return {
    field, input, element: input,
    show(text) {
      const known = [...input.options].find((option) => option.value.toLowerCase() === text.toLowerCase());
      if (!known) { // the file's own spelling, right or wrong
        input.append(element("option", { value: text }, text));
      }
      input.value = known?.value ?? text;
    },
  };
}

/**
 * @param {Field} field
 * @param {Record<string, string>} attributes
 * @param {(text: string) => void} set
 * @returns {Control}
 */
function ticks(field, attributes, set) {
  const boxes = (field.choices ?? []).map(({ value }) => element("input", { type: "checkbox", value, "aria-description": field.help }));
  const group = element("div", { ...attributes, class: "ticks", role: "group", "aria-label": field.label, tabindex: "-1" },
    ...boxes.map((box) => element("label", {}, box, box.value)));
  group.addEventListener("change", () => set(boxes.filter((box) => box.checked).map((box) => box.value).join("; ")));
  return {
    field, input: group, element: group,
    show(text) {
      for (const box of boxes) {
        box.checked = text.toLowerCase().split("; ").includes(box.value);
      }
    },
  };
}
