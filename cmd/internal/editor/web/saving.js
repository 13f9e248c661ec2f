// Saving, recovering, and following what others do to the files.

/** @import { Session } from "./session.js" */
/** @import { OnDisk } from "./types.js" */

import { ask, Stopped } from "./api.js";
import { choose, diffView } from "./dialogs.js";
import { attempt, element, notify } from "./dom.js";

/**
 * Reports whether the user's text is now on disk.
 * @param {Session} session
 */
export async function save(session) {
  await session.finish();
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

/**
 * Offers back the work of a page that was closed. Only its own button discards it.
 * @param {Session} session
 * @param {OnDisk} unsaved
 */
export async function recover(session, unsaved) {
  const isOutdated = unsaved.stamp !== session.disk.stamp;
  const answer = await choose("You have unsaved work", [
    element("p", {}, `The editor was closed before your changes to ${session.name} were saved.`),
    isOutdated && element("p", { class: "note warning" }, "The file has been changed since. When you save, you can choose between the two versions."),
  ], [{ value: "discard", label: "Discard my changes" }, { value: "restore", label: "Restore my changes", primary: true }]);
  if (answer === "discard") {
    await ask("discard", { name: session.name });
    return;
  }
  session.disk = { text: session.disk.text, stamp: unsaved.stamp };
  session.make({ text: unsaved.text });
  await session.finish();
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
