// A box for text, which in a grid gives a bare number its column's unit.

/** @import { Field } from "./types.js" */

import { element } from "./dom.js";

/** @param {string} text */
export function isBare(text) {
  return /^[-−+]?\.?\d([-–~±\d., ]*\d)?$/.test(text.trim());
}

/**
 * @param {string} text which may list chains
 * @param {string} unit
 */
export function withUnit(text, unit) {
  return unit ? text.split(";").map((part) => (isBare(part) ? `${part.trimEnd()} ${unit}` : part)).join(";") : text;
}

/**
 * @param {Field} field
 * @param {string} id
 * @param {string} unit
 */
export function textBox(field, id, unit) {
  const isProse = field.control === "lines";
  const input = element(isProse ? "textarea" : "input", { id, "aria-description": field.help, rows: "1", autocomplete: "off", spellcheck: String(isProse) });
  input.addEventListener("blur", () => showIn(input, withUnit(input.value, unit)));
  return input;
}

/**
 * Keeps a whole text selected, so that typing still replaces it.
 * @param {HTMLInputElement | HTMLTextAreaElement} input
 * @param {string} text
 */
export function showIn(input, text) {
  if (input.value === text) {
    return;
  }
  const wasSelected = input === document.activeElement && isSelected(input);
  input.value = text;
  if (wasSelected) {
    input.select();
  }
}

/** @param {HTMLInputElement | HTMLTextAreaElement} input */
export function isSelected(input) {
  return input.selectionStart === 0 && input.selectionEnd === input.value.length;
}
