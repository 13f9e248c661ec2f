// The screen for a bare spreadsheet: how it was read, what disagrees, and the step to a product.

/** @import { Audit, Start } from "./types.js" */

import { goTo } from "./address.js";
import { ask } from "./api.js";
import { columnsTable } from "./columns.js";
import { attempt, button, element, fill, keepingFocus, sentence, table } from "./dom.js";
import { masthead } from "./start.js";

/**
 * @param {Start} start
 * @param {string} name
 */
export async function sheetScreen(start, name) {
  /** @type {Map<string, string>} */
  const settled = new Map();
  const distance = element("input", { id: "distance", placeholder: "e.g. 20 cm" });
  const market = element("select", { id: "market" }, element("option", { value: "" }, "The one that the results fit"),
    ...start.form.filter((field) => field.market).map((field) => element("option", { value: field.name }, field.label)));
  const problems = element("div", { class: "notes", role: "status" });
  const findings = element("div");
  const proceed = button("Make the exhibit from this table", () => read(true), { id: "proceed", class: "primary" });
  let latest = 0;

  async function read(create = false) {
    const turn = ++latest;
    const columns = [...settled].map(([key, value]) => ({ key, value }));
    const reply = await ask("table", { table: name, distance: distance.value.trim(), market: market.value, columns, create });
    if (reply.created) {
      goTo(reply.created);
    }
    if (turn !== latest) {
      return;
    }
    const hasErrors = reply.problems?.some((problem) => !problem.warning);
    proceed.disabled = !reply.isWhole;
    distance.setAttribute("aria-invalid", String(!reply.distance && !hasErrors));
    fill(problems,
      !reply.distance && !hasErrors && element("p", { class: "note error" }, "The table does not say at what distance it holds. Fill that in above."),
      ...(reply.problems ?? []).map((problem) => element("p", { class: `note ${problem.warning ? "warning" : "error"}` },
        problem.place && element("b", {}, `${problem.place}: `), sentence(problem.message))));
    keepingFocus(() => fill(findings,
      reply.audit && auditCard(reply.audit),
      reply.table?.columns && element("section", { class: "card" }, element("h2", {}, "How the columns were read"),
        columnsTable(reply.table, start.meanings, settled, () => attempt(read)))));
  }

  let typing = 0;
  distance.addEventListener("input", () => {
    clearTimeout(typing);
    typing = setTimeout(() => attempt(read), 400);
  });
  market.addEventListener("change", () => attempt(read));
  await read();
  return element("div", { class: "screen" }, masthead(),
    element("main", { class: "scrolls" }, element("div", { class: "sheet" },
      element("h1", {}, name),
      element("section", { class: "card" },
        element("p", { class: "inline" },
          element("label", { for: distance.id }, "Distance from people"), distance,
          element("label", { for: market.id }, "Market"), market, element("span", { class: "spacer" }), proceed),
        problems),
      findings)));
}

/** @param {Audit} audit */
function auditCard(audit) {
  const [counts, ...rest] = audit.conclusion;
  return element("section", { class: "card", id: "audit" }, element("h2", {}, counts),
    ...rest.map((text) => element("p", {}, text)),
    audit.disputed && element("h3", {}, "Results that differ, worst first"),
    audit.disputed && table(["Row", "Transmitter", "Column", "Printed", "Ours", "Side", "Likely cause"], audit.disputed.map((d) => [
      String(d.line), d.transmitter, d.column, d.claimed, d.ours,
      element("span", { class: d.unsafe || d.changesVerdict ? "doubt" : "" },
        `${d.unsafe ? "Unsafe" : "Safe"}${d.changesVerdict ? ", and it changes the verdict" : ""}`),
      d.cause && sentence(d.cause),
    ])),
    audit.unchecked && element("h3", {}, "Not checked"),
    audit.unchecked && table(["Column", "Results", "Reason"], audit.unchecked.map((u) => [u.column, String(u.count), sentence(u.reason)])));
}
