// Another product, or another revision, from the one in hand.

/** @import { Session } from "./session.js" */
/** @import { Edit } from "./types.js" */

import { goTo } from "./address.js";
import { ask } from "./api.js";
import { choose, textField } from "./dialogs.js";
import { element, notify } from "./dom.js";

const cancel = { value: "", label: "Cancel" };

/** @param {string} original the name of a saved product file */
export async function duplicate(original) {
  const name = textField("duplicate-name", "Name of the new product");
  const answer = await choose(`Duplicate ${original}`, [
    element("p", {}, "The copy keeps the lab, the client and the transmitters. It has no report number, date, model, identifier or signature."),
    name.element,
  ], [cancel, { value: "duplicate", label: "Duplicate", primary: true }]);
  if (answer) {
    goTo((await ask("new", { original, product: name.input.value })).name);
  }
}

/** @param {string} id such as "B" or "R2" */
function nextOf(id) {
  if (/^[A-Ya-y]$/.test(id)) {
    return String.fromCharCode(id.charCodeAt(0) + 1);
  }
  return /\d$/.test(id) ? id.replace(/\d+$/, (digits) => String(Number(digits) + 1).padStart(digits.length, "0")) : "";
}

function today() {
  const now = new Date();
  return [now.getFullYear(), now.getMonth() + 1, now.getDate()].map((part) => String(part).padStart(2, "0")).join("-");
}

/** @param {Session} session */
export async function newRevision(session) {
  await session.finish();
  const path = "report/revision";
  const texts = session.view?.values?.texts ?? {};
  const count = session.view?.values?.counts[path] ?? 0;
  const id = textField("revision-id", "Revision", { value: nextOf(texts[`${path}/${count - 1}/id`] ?? "0") });
  const date = textField("revision-date", "Issue date", { value: today() });
  const change = textField("revision-change", "What has changed", { autofocus: "" });
  const answer = await choose("New revision", [
    element("p", {}, "The revision is added to the history, and its date becomes the issue date. The next build keeps the issued PDF in the folder “superseded”."),
    element("div", { class: "fields" }, id.element, date.element), change.element,
  ], [cancel, { value: "revise", label: "Add the revision", primary: true }]);
  if (!answer) {
    return;
  }
  const revisions = [{ id: id.input.value, date: date.input.value, change: change.input.value }];
  if (count === 0) {
    revisions.unshift({ id: "0", date: texts["report/issued"] ?? "", change: "First issue." });
  }
  /** @type {Edit[]} */
  const edits = [{ action: "set", path: "report/issued", text: date.input.value }];
  for (const [i, revision] of revisions.entries()) {
    edits.push({ action: "add", path });
    for (const [key, text] of Object.entries(revision)) {
      edits.push({ action: "set", path: `${path}/${count + i}/${key}`, text });
    }
  }
  session.make({ edits });
  notify(`This is now revision ${id.input.value}. Make your changes, then build.`);
}
