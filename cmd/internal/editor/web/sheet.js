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
  const taken = element("span", { class: "quiet", role: "status" });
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
    proceed.disabled = !reply.audit;
    distance.setAttribute("aria-invalid", String(!reply.distance && !hasErrors));
    fill(taken, reply.audit && `Assessed for ${reply.rules}.`);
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
        taken, problems),
      findings)));
}

/** @param {Audit} audit */
function auditCard(audit) {
  const disputed = audit.disputed ?? [];
  let heading = `${audit.agreeing} of the table’s ${audit.claims} results agree with ours`;
  if (disputed.length === 0) {
    heading = audit.claims === 0 ? "The table has no results of its own to compare" : "All of the table’s results agree with ours";
  }
  return element("section", { class: "card", id: "audit" }, element("h2", {}, heading),
    disputed.length > 0 && element("p", { class: "quiet" }, "These do not, worst first. The exhibit will print our figures."),
    disputed.length > 0 && table(["Row", "Transmitter", "Column", "In the table", "Ours", "It errs", "Cause"], disputed.map((d) => [
      String(d.line), d.transmitter, d.column, d.claimed, d.ours || "none",
      d.ours && element("span", { class: d.unsafe || d.changesVerdict ? "doubt" : "" },
        `on the ${d.unsafe ? "unsafe" : "safe"} side${d.changesVerdict ? ", and changes the verdict" : ""}`),
      sentence(d.cause || "no common slip gives it"),
    ])));
}
