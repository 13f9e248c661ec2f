// Saving, building, and following what others do to the files.

/** @import { Session } from "./session.js" */

import { ask, Stopped } from "./api.js";
import { choose, diffView, inform } from "./dialogs.js";
import { attempt, counted, element, notify, sign, verdictWords } from "./dom.js";
import { note } from "./problems.js";

/**
 * Reports whether the user's text is now on disk.
 * @param {Session} session
 */
export async function save(session) {
  await session.settle();
  const request = { name: session.name, text: session.text, stamp: session.disk.stamp, keep: "" };
  let reply = await ask("save", request);
  while (reply.conflict) {
    request.keep = await choose(`${session.name} has changed on disk`, [
      element("p", {}, "It was saved elsewhere since you opened it. Choose a version; the other is kept in a copy beside it."),
      element("p", { class: "quiet" }, "A line with − is only on disk, and one with + only in the editor."),
      diffView(reply.conflict),
    ], [{ value: "", label: "Cancel" }, { value: "theirs", label: "Take the one on disk" }, { value: "mine", label: "Keep mine" }]);
    if (!request.keep) {
      return false;
    }
    reply = await ask("save", { ...request, stamp: reply.stamp });
  }
  session.disk = reply;
  if (reply.copy) {
    notify(`The other version is kept as ${reply.copy}.`);
  }
  if (request.keep === "theirs") {
    session.make({ text: reply.text });
  }
  session.touched();
  return request.keep !== "theirs";
}

/** @param {Session} session */
export async function showChanges(session) {
  await session.settle();
  const changes = await ask("changes", { name: session.name, text: session.text });
  const answer = await choose("What a build would change", changes.flatMap(({ file, isNew, diff }) => [
    element("h3", {}, file),
    diff ? diffView(diff) : element("p", { class: "quiet" }, isNew ? "It has not been built yet." : "Nothing changes."),
  ]), [{ value: "", label: "Close" }, { value: "build", label: "Save and build", primary: true }]);
  if (answer) {
    await build(session);
  }
}

/** @param {Session} session */
export async function build(session) {
  const isSaved = await save(session);
  if (!isSaved) {
    return;
  }
  const built = await ask("build", { name: session.name, text: session.disk.text });
  await inform(`Built ${counted(built.exhibits.length, "exhibit")}`,
    element("p", { class: "quiet" }, "Each PDF is in the product’s folder, beside its Markdown."),
    element("ul", { class: "built" }, ...built.exhibits.map(({ file, verdict }) => {
      const href = `exhibits/${encodeURIComponent(file)}`;
      return element("li", {}, sign(verdict), element("strong", {}, file), element("span", { class: "spacer" }, verdictWords[verdict]),
        element("a", { href, target: "_blank", "aria-label": `Open ${file}` }, "Open"),
        element("a", { href, download: file, "aria-label": `Download ${file}` }, "Download"));
    })),
    built.warnings && element("h3", {}, "Before you file"),
    ...(built.warnings ?? []).map((warning) => note(warning, warning.place)));
}

const pollEvery = 1000;

/**
 * Takes up a file that was saved elsewhere, unless there is unsaved work: then Save will ask.
 * @param {Session} session
 */
export function follow(session) {
  let warnedOf = "";
  async function look() {
    const known = session.disk;
    const now = await ask("poll", { name: session.name });
    if (session.isBusy || known !== session.disk || document.querySelector("dialog")) {
      return;
    }
    if (now.file && now.file !== known.stamp && now.file !== warnedOf) {
      warnedOf = now.file;
      await attempt(takeUp);
    } else if (now.inputs !== session.view?.inputs) {
      session.make({});
    }
  }
  async function takeUp() {
    const disk = await ask("open", { name: session.name });
    if (disk.text === session.text) {
      session.disk = disk;
      session.touched();
    } else if (session.isUnsaved) {
      notify(`${session.name} has changed on disk. When you save, you can choose between the two versions.`);
    } else {
      session.disk = disk;
      session.make({ text: disk.text });
    }
  }
  async function keepLooking() {
    try {
      await look();
      session.cutOff(false);
    } catch (error) {
      session.cutOff(error instanceof Stopped);
    }
    setTimeout(keepLooking, pollEvery);
  }
  setTimeout(keepLooking, pollEvery);
}
