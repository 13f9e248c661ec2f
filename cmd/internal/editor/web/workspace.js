// The screen for one product: the form or its text on the left, the exhibit on the right.

/** @import { Problem, Start } from "./types.js" */

import { ask } from "./api.js";
import { build, showChanges } from "./building.js";
import { attempt, button, element, fill, showTabs } from "./dom.js";
import { Form } from "./form.js";
import { Preview } from "./preview.js";
import { problemList } from "./problems.js";
import { follow, recover, save } from "./saving.js";
import { Session } from "./session.js";
import { Source } from "./source.js";
import { masthead } from "./start.js";
import { duplicate, newRevision } from "./versions.js";

/**
 * @param {HTMLElement} screen
 * @param {Start} start
 * @param {string} name
 */
export async function workspace(screen, start, name) {
  const opened = await ask("open", { name });
  const session = new Session(name, { text: opened.text, stamp: opened.stamp });
  const form = new Form(session, start);
  const source = new Source(session);
  const preview = new Preview(session);
  const tabs = element("div", { role: "tablist", "aria-label": "Ways to edit" });
  const problems = problemList(reveal, () => form.element.hidden === true);
  const help = element("p", { class: "help" });

  /** @param {string} id */
  function showTab(id) {
    form.element.hidden = id !== "form";
    form.links.hidden = id !== "form";
    source.element.hidden = id !== "toml";
    showTabs(tabs, [{ id: "form", label: "Form" }, { id: "toml", label: "As text" }], id, showTab);
    problems.update(session.view?.problems ?? []);
    if (id === "form") {
      form.unfoldFilled();
    } else {
      problems.element.open = true; // now, so that the text does not move when an error comes
    }
  }

  /** @param {Problem} problem */
  function reveal(problem) {
    const inForm = problem.field && !form.element.hidden && form.reveal(problem.field);
    if (!inForm && problem.line > 0) {
      showTab("toml");
      source.reveal(problem.line);
    }
  }

  const bar = toolbar(session);
  session.touched = () => {
    bar.update();
    form.element.inert = session.isCutOff;
    if (session.isCutOff) {
      preview.markOutOfDate("Out of date, since rfexhibit has stopped.");
    }
  };
  session.changed = (field) => {
    bar.update();
    source.update();
    form.update(field);
    preview.update();
    problems.update(session.view?.problems ?? []);
    if (field) {
      followField(field);
    }
  };
  /** @param {string} id of a control */
  function followField(id) {
    const [path] = id.split(/[@:]/);
    const [table, row] = path.split("/");
    const isOfTheExposure = ["transmitter", "antenna", "condition", "simultaneous"].includes(table) || path === "product/distance";
    const [firstValue] = (form.values.texts[path] ?? "").split(/[;\n]/);
    const words = isOfTheExposure ? [form.values.texts[`${table}/${row}/name`] ?? "", firstValue] : [firstValue.slice(0, 30)];
    preview.follow(table === "simultaneous" ? ["Simultaneous transmission", "simultaneous"] : words, isOfTheExposure);
  }
  form.element.addEventListener("focusin", (event) => followField(/** @type {Element} */ (event.target).id));
  form.element.addEventListener("focusin", (event) => fill(help, /** @type {Element} */ (event.target).getAttribute("aria-description")));
  window.addEventListener("beforeunload", (event) => {
    if (session.isUnsaved) {
      event.preventDefault();
    }
  });
  window.addEventListener("keydown", (event) => shortcut(session, event));

  session.make({});
  await session.finish();
  fill(screen, element("div", { class: "screen" }, bar.element,
    element("main", { class: "panes" },
      element("section", { class: "pane", "aria-label": "The product" }, tabs, form.links, form.element, source.element, help, problems.element),
      preview.element)));
  showTab(session.view?.values ? "form" : "toml");
  if (opened.unsaved) {
    await recover(session, opened.unsaved);
    form.unfoldFilled();
  }
  follow(session);
}

/** @param {Session} session */
function toolbar(session) {
  const state = element("span", { id: "state", class: "quiet spacer" });
  const undo = button("Undo", () => session.make({ step: "undo" }), { id: "undo", title: "Ctrl+Z" });
  const redo = button("Redo", () => session.make({ step: "redo" }), { id: "redo", title: "Ctrl+Y" });
  const changes = button("Changes…", () => showChanges(session), { id: "changes", title: "What a build would change in the exhibits on disk" });
  const building = button("Build PDF", () => build(session), { id: "build", class: "primary", title: "Save, and write each market’s PDF and Markdown" });
  const copy = button("Duplicate…", async () => await save(session) && duplicate(session.name), { id: "duplicate", title: "Save, and make another product from this one" });
  const revise = button("New revision…", () => newRevision(session), { id: "revise" });
  return {
    element: masthead(element("h1", {}, session.name), state, undo, redo, copy, revise,
      button("Save", () => save(session), { id: "save", title: "Ctrl+S" }), changes, building),
    update() {
      fill(state, session.isUnsaved ? "Unsaved changes" : "Saved");
      undo.disabled = session.earlier.length === 0 && !session.isBusy;
      redo.disabled = session.later.length === 0;
      building.disabled = !session.view?.result && !session.isBusy;
      changes.disabled = building.disabled;
    },
  };
}

/**
 * @param {Session} session
 * @param {KeyboardEvent} event
 */
function shortcut(session, event) {
  const key = event.key.toLowerCase();
  const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey; // Ctrl with Alt is AltGr, which types a letter
  if (!isCommand || !["s", "y", "z"].includes(key) || document.querySelector("dialog")) {
    return;
  }
  event.preventDefault();
  if (key === "s") {
    attempt(() => save(session));
  } else {
    session.make({ step: key === "y" || event.shiftKey ? "redo" : "undo" });
  }
}
