// Building the exhibits, and what a build would change.

/** @import { Session } from "./session.js" */
/** @import { Changes } from "./types.js" */

import { ask } from "./api.js";
import { choose, diffView } from "./dialogs.js";
import { counted, element, sign, verdictWords } from "./dom.js";
import { note } from "./problems.js";
import { save } from "./saving.js";

const close = { value: "", label: "Close" };

/** @param {Session} session */
export async function showChanges(session) {
  await session.finish();
  const changes = await ask("changes", { name: session.name, text: session.text });
  const answer = await choose("What a build would change", changes.flatMap((each) => [element("h3", {}, each.file), changesView(each)]),
    [close, { value: "build", label: "Save and build", primary: true }]);
  if (answer) {
    await build(session);
  }
}

/** @param {Changes} changes */
function changesView({ isNew, verdict, values, added, removed, diff }) {
  if (!diff) {
    return element("p", { class: "quiet" }, isNew ? "It has not been built yet." : "Nothing changes.");
  }
  /**
   * @param {string} lead
   * @param {string[]?} lines
   */
  const items = (lead, lines) => {
    const most = 30;
    const all = lines ?? [];
    const shown = all.length > most ? [...all.slice(0, most), `… and ${all.length - most} more`] : all;
    return shown.map((line) => element("li", {}, element("span", { class: "quiet" }, lead), line));
  };
  return element("div", { class: "changes" },
    verdict && element("p", { class: "alert" }, `The verdict changes: ${verdict}`),
    element("ul", {}, ...items("", values)),
    (added ?? removed) && element("details", { open: !values }, element("summary", {}, "Sentences that change"),
      element("ul", {}, ...items("It now says: ", added), ...items("It no longer says: ", removed))),
    element("details", {}, element("summary", {}, "Line by line"), diffView(diff)));
}

/** @param {Session} session */
export async function build(session, word = false) {
  const isSaved = await save(session);
  if (!isSaved) {
    return;
  }
  const built = await ask("build", { name: session.name, text: session.disk.text, word });
  const answer = await choose(`Built ${counted(built.exhibits.length, "file")}`, [
    element("p", { class: "quiet" }, "They are in the product’s folder."),
    element("ul", { class: "built" }, ...built.exhibits.map(({ file, verdict }) => {
      const href = `exhibits/${encodeURIComponent(file)}`;
      return element("li", {}, sign(verdict), element("strong", {}, file), element("span", { class: "spacer" }, verdictWords[verdict]),
        file.endsWith(".pdf") && element("a", { href, target: "_blank", "aria-label": `Open ${file}` }, "Open"),
        element("a", { href, download: file, "aria-label": `Download ${file}` }, "Download"));
    })),
    ...(built.kept ?? []).map((file) => element("p", { class: "kept" }, `The earlier version is kept as ${file}.`)),
    built.warnings && element("h3", {}, "Before you file"),
    ...(built.warnings ?? []).map((warning) => note(warning, warning.place)),
  ], word ? [close] : [{ value: "word", label: "Write Word files too" }, close]);
  if (answer) {
    await build(session, true);
  }
}
