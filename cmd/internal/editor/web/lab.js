// The lab is entered once, and kept in the folder's profile.

/** @import { Session } from "./session.js" */

import { ask, isProfile, upload } from "./api.js";
import { choose } from "./dialogs.js";
import { acceptDrops, button, element, notify } from "./dom.js";

/**
 * Adds to the lab's section of the form.
 * @param {Session} session
 * @param {HTMLElement} section
 */
export function withLabProfile(session, section) {
  section.querySelector("h2")?.after(element("p", { class: "inline" }, button("Save as my lab", () => saveLab(session), { id: "save-lab" }),
    element("span", { class: "quiet" }, "Fill this in once and save it: new products in this folder then have it, shown in grey. You can also drop a lab profile here.")));
  acceptDrops(section, async ([file]) => {
    const path = isProfile(file) ? "lab/profile" : "lab/logo";
    session.make({ edits: [{ action: "set", path, text: await upload(file) }] });
  });
}

/** @param {Session} session */
async function saveLab(session) {
  await session.finish();
  const { hasLab } = await ask("start");
  const isConfirmed = !hasLab || await choose("Change your lab?",
    [element("p", {}, "The other products in this folder get these values too, when they are next built.")],
    [{ value: "", label: "Cancel" }, { value: "change", label: "Change it", primary: true }]);
  if (isConfirmed) {
    session.make(await ask("lab", { name: session.name, text: session.text }));
    notify("Your lab is saved. New products in this folder will use it.");
  }
}
