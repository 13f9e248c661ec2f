// Errors and warnings: at their fields, and in one list.

/** @import { Problem } from "./types.js" */

import { button, counted, element, fill, sentence } from "./dom.js";

/** @param {Problem} problem */
function kindOf(problem) {
  return problem.warning ? "warning" : "error";
}

/**
 * @param {(problem: Problem) => void} reveal
 * @param {() => boolean} inText reports whether the file's lines are shown
 */
export function problemList(reveal, inText) {
  const summary = element("summary", { id: "problem-count" });
  const list = element("ul", { class: "scrolls" });
  const details = element("details", { class: "problems" }, summary, list);
  return {
    element: details,
    /** @param {Problem[]} problems */
    update(problems) {
      const errors = problems.filter((problem) => !problem.warning);
      const warnings = problems.filter((problem) => problem.warning);
      fill(summary,
        errors.length > 0 && element("b", { class: "error" }, counted(errors.length, "error")),
        warnings.length > 0 && element("b", { class: "warning" }, counted(warnings.length, "warning")),
        problems.length === 0 && "No errors or warnings");
      fill(list, ...[...errors, ...warnings].map((problem) => {
        const label = problem.place || problem.label || inText() && `Line ${problem.line}`;
        const words = element("span", {}, label && element("b", {}, `${label}: `), sentence(problem.message));
        return element("li", { class: `note ${kindOf(problem)}` }, problem.line > 0 ? button(words, () => reveal(problem)) : words);
      }));
      details.open ||= errors.some((problem) => !problem.field); // nothing else would show it
    },
  };
}

/**
 * Finds what belongs to a path, or else to the nearest table that holds it.
 * @template T
 * @param {Map<string, T>} map
 * @param {string} path
 * @returns {T | undefined}
 */
export function nearest(map, path) {
  return map.get(path) ?? (path.includes("/") ? nearest(map, path.replace(/\/[^/]*$/, "")) : undefined);
}

/**
 * @param {Problem} problem
 * @param {import("./dom.js").Content[]} remedies
 */
export function note(problem, label = "", ...remedies) {
  return element("p", { class: `note ${kindOf(problem)}` },
    element("span", { class: "unseen" }, `${kindOf(problem)}: `), label && element("b", {}, `${label}: `), sentence(problem.message), ...remedies);
}

/**
 * A button for each fix that a problem offers.
 * @param {Problem} problem
 * @param {import("./session.js").Session} session
 */
export function fixButtons(problem, session) {
  return (problem.fixes ?? []).map((fix) =>
    button(fix.label, () => session.make({ edits: [{ action: "fix", path: problem.field, fix }] }), { class: "unit fix" }));
}
