// One field's control, and how it gives and takes its text.

/** @import { Choice, Edit, Field } from "./types.js" */
/** @import { Form } from "./form.js" */

import { upload } from "./api.js";
import { byCondition } from "./conditions.js";
import { acceptDrops, chooser, element, notify } from "./dom.js";
import { showIn, textBox, withUnit } from "./textbox.js";

/**
 * @typedef {object} Control
 * @property {Field} field
 * @property {HTMLElement} input what takes the focus
 * @property {HTMLElement} element
 * @property {(text: string, inherited: string) => void} show
 */

/**
 * @param {Form} form
 * @param {Field} field
 * @param {string} path
 * @param {{unit: string}?} cell in a grid, with its column's unit
 * @returns {Control}
 */
export function controlOf(form, field, path, cell) {
  /** @param {string} text */
  const set = (text, typing = "") => form.session.make({ edits: [{ action: "set", path, text }], field: typing });
  const common = { id: path, "aria-description": field.help };
  if (path === "product/power_table") { // a copy of a dropped one would not follow its original
    const follow = (/** @type {string} */ text) => form.session.make({ edits: [{ action: "set", path, text }, ...text ? withoutBlankRows(form) : []] });
    return list(field, common, follow, [{ value: "", label: "None" }, ...form.tables.map((name) => ({ value: name, label: `Follow ${name}` }))]);
  }
  if (field.control === "choice") {
    return list(field, common, set, field.choices ?? []);
  }
  if (field.control === "ticks") {
    return ticks(field, common, set);
  }
  const unit = cell?.unit ?? "";
  const input = textBox(field, path, unit);
  const example = field.example && !cell ? `e.g. ${field.example}` : "";
  const takesFiles = field.control === "file" || field.control === "files";
  input.addEventListener("input", () => set(withUnit(input.value, unit), path));
  /** @type {Control} */
  const control = {
    field, input, element: input,
    show(text, inherited) {
      showIn(input, text);
      input.placeholder = inherited || (takesFiles && !example ? "Drop a file here" : example);
      input.classList.toggle("inherits", Boolean(inherited));
    },
  };
  if (field.byCondition && !path.startsWith("fill/") && (form.values.conditions?.length ?? 0) > 1) {
    return byCondition(form, control, path, cell);
  }
  return takesFiles ? withFiles(control, input, set) : control;
}

/**
 * @param {Form} form
 * @returns {Edit[]}
 */
function withoutBlankRows(form) {
  const isFilled = Object.keys(form.values.texts).some((path) => path.startsWith("transmitter/"));
  return isFilled ? [] : [{ action: "remove", path: "transmitter" }];
}

/**
 * @param {Control} control
 * @param {HTMLInputElement | HTMLTextAreaElement} input
 * @param {(text: string) => void} set
 * @returns {Control}
 */
function withFiles(control, input, set) {
  const takesSeveral = control.field.control === "files";
  /** @param {File[]} files */
  async function take(files) {
    const names = takesSeveral ? input.value.split(";").map((name) => name.trim()).filter((name) => name.includes(".")) : [];
    for (const file of takesSeveral ? files : files.slice(0, 1)) {
      names.push(await upload(file));
    }
    set([...new Set(names)].join("; "));
    if (control.field.name === "readings") {
      notify(`The readings are now read from ${names[0]} in this product’s folder. Make any changes in that file.`);
    }
  }
  const target = element("span", { class: "file" }, input, chooser("Choose…", take, `Choose a file for ${control.field.label}`));
  acceptDrops(target, take);
  return { ...control, element: target };
}

/**
 * @param {Field} field
 * @param {Record<string, string>} attributes
 * @param {(text: string) => void} set
 * @param {Choice[]} choices of which the first is none
 * @returns {Control}
 */
function list(field, attributes, set, choices) {
  const input = element("select", attributes, ...choices.map(({ value, label }) => element("option", { value }, label)));
  input.addEventListener("change", () => set(input.value));
  /** @param {string} text */
  const optionOf = (text) => [...input.options].find((option) => option.value.toLowerCase() === text.toLowerCase());
  return {
    field, input, element: input,
    show(text, inherited) {
      const known = optionOf(text);
      if (!known) { // the file's own spelling, right or wrong
        input.append(element("option", { value: text }, text));
      }
      input.value = known?.value ?? text;
      input.options[0].text = inherited ? `From my lab: ${optionOf(inherited)?.text ?? inherited}` : choices[0].label;
      input.classList.toggle("unset", text === "");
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
  const choices = field.choices ?? [];
  const boxes = choices.map(({ value }) => element("input", { type: "checkbox", value, "aria-description": field.help }));
  const group = element("div", { ...attributes, class: "ticks", role: "group", "aria-label": field.label, tabindex: "-1" },
    ...boxes.map((box, i) => element("label", {}, box, choices[i].label)));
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
