// Cells copied from a spreadsheet, as edits of a grid.

/** @import { Edit, Field, Values } from "./types.js" */

import { withUnit } from "./textbox.js";

/**
 * Reads tab-separated text as Excel copies it, where a cell of several lines is in quotes.
 * @param {string} text
 */
export function cellsOf(text) {
  /** @type {string[][]} */
  const rows = [[]];
  const cell = /(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n)/gy;
  for (const [, quoted, plain, end] of `${text.replace(/\r\n?/g, "\n")}\n`.matchAll(cell)) {
    rows.at(-1)?.push((quoted?.replaceAll('""', '"') ?? plain).trim());
    if (end === "\n") {
      rows.push([]);
    }
  }
  return rows.filter((cells) => cells.some(Boolean));
}

/** @param {string} words */
function squeezed(words) {
  return words.toLowerCase().replace(/[\s_-]/g, "");
}

/**
 * Knows a heading only by a field's very name or label. To guess is the work of the table reader.
 * @param {string} heading
 * @param {Field[]} fields
 */
function headed(heading, fields) {
  const [, words, unit] = /^(.*?)\s*(?:[([](.*)[)\]])?$/s.exec(heading) ?? [];
  const field = fields.find((each) => !each.fields && [each.name, each.label].map(squeezed).includes(squeezed(words)));
  return field && { field, unit: field.units ? unit : "" };
}

/**
 * Reports rows that start with words alone, as a table with its headings or title does.
 * @param {string[][]} rows
 */
export function hasHeadings(rows) {
  /** @param {string[]} cells */
  const hasFigure = (cells) => cells.some((cell) => /^[-−+]?\.?\d/.test(cell));
  return rows.some((cells) => cells.length > 1) && !hasFigure(rows[0]) && rows.some(hasFigure);
}

/**
 * Gives the edits for some rows, or null if they have headings that are not ours.
 * @param {string[][]} rows
 * @param {{path: string, fields: Field[], columns: {field: Field, unit: string}[], row: number, count: number}} at
 * @returns {Edit[]?}
 */
export function pasteEdits(rows, at) {
  const ours = rows[0].map((heading) => headed(heading, at.fields));
  const isHeaded = ours.every(Boolean) && rows.length > 1 || hasHeadings(rows);
  const columns = isHeaded ? ours : at.columns;
  if (columns.includes(undefined) || new Set(columns.map((column) => column?.field)).size < columns.length) {
    return null;
  }
  if (rows.some((cells) => cells.slice(columns.length).some(Boolean))) {
    throw new Error("Nothing was pasted, since there are more columns than fit. Copy the headings too, or show more columns first.");
  }
  /** @type {Edit[]} */
  const edits = [];
  for (const [i, cells] of rows.slice(isHeaded ? 1 : 0).entries()) {
    if (at.row + i >= at.count) {
      edits.push({ action: "add", path: at.path });
    }
    for (const [j, cell] of cells.slice(0, columns.length).entries()) {
      edits.push({ action: "set", path: `${at.path}/${at.row + i}/${columns[j]?.field.name}`, text: withUnit(cell, columns[j]?.unit ?? "") });
    }
  }
  return edits;
}

/**
 * Clears what a row held besides the pasted cells, if it gets another name and more: its radio or duty cycle would now be wrong.
 * @param {Edit[]} edits
 * @param {string} path
 * @param {Values} values
 * @returns {Edit[]}
 */
export function leftOver(edits, path, values) {
  const pasted = new Map(edits.filter((edit) => edit.action === "set").map((edit) => [edit.path, edit.text]));
  const keys = new Set([...pasted.keys()].map((each) => each.split("/").at(-1)));
  /** @param {string} each */
  const isStale = (each) => {
    const [row, , deeper] = each.slice(path.length + 1).split("/");
    const name = `${path}/${row}/name`;
    return each.startsWith(`${path}/`) && !deeper && !pasted.has(each) && pasted.has(name) && pasted.get(name) !== values.texts[name];
  };
  const held = keys.size > 1 ? Object.keys({ ...values.texts, ...values.counts }) : [];
  return held.filter(isStale).map((each) => ({ action: "remove", path: each }));
}
