/** @import { Start } from "./types.js" */

import { addressOf, goTo } from "./address.js";
import { ask, upload } from "./api.js";
import { inform } from "./dialogs.js";
import { acceptDrops, button, chooser, element } from "./dom.js";

/** @param {import("./dom.js").Content[]} contents */
export function masthead(...contents) {
  return element("header", { class: "bar" },
    element("a", { class: "brand", href: addressOf(""), title: "To the start page" }, element("img", { src: "icon.svg", alt: "" }), "rfexhibit"),
    ...contents);
}

/** @param {Start} start */
export function startScreen(start) {
  /** @param {File[]} files */
  const takeSheet = async (files) => goTo(await upload(files[0]));
  const page = element("div", { class: "screen" }, masthead(),
    element("main", { class: "scrolls" }, element("div", { class: "sheet" },
      element("h1", {}, "Make an RF exposure exhibit"),
      element("p", { class: "quiet" }, "Files are kept in ", element("span", { class: "path" }, start.folder), ". Nothing leaves this computer."),
      element("div", { class: "ways" },
        element("div", {}, products(start), sheets(start, takeSheet)),
        examples(start)),
      element("p", { class: "inline quiet" }, element("a", { href: "rules.pdf", target: "_blank" }, "Limits and constants"),
        "lists every value that the program uses, to compare with the standards."))));
  acceptDrops(page, takeSheet);
  return page;
}

/**
 * @param {string} name
 * @param {string} about
 */
function fileLink(name, about) {
  return element("li", {}, element("a", { href: addressOf(name) }, element("strong", {}, name), element("span", {}, about)));
}

/** @param {Start} start */
function products(start) {
  return start.products && element("section", { class: "card" },
    element("h2", {}, "Open a product"),
    element("ul", { class: "menu" }, ...start.products.map(({ name, about }) => fileLink(name, about))));
}

/**
 * @param {Start} start
 * @param {(files: File[]) => unknown} take
 */
function sheets(start, take) {
  return element("section", { class: "card" },
    element("h2", {}, "Start from the lab’s spreadsheet"),
    element("div", { class: "drop" },
      element("p", {}, "Drop a table of frequencies and powers here, under its own headings. You will see how it was read, and which of its results disagree with ours."),
      chooser("Choose an XLSX or CSV file…", take)),
    element("ul", { class: "menu" }, ...(start.tables ?? []).map((name) => fileLink(name, ""))));
}

/** @param {Start} start */
function examples(start) {
  const name = element("input", { id: "new-name", value: "product", spellcheck: "false" });
  /** @param {string} example */
  const create = async (example) => {
    const made = await ask("example", { example, name: name.value });
    if (made.warnings) {
      await inform("Some files were already there", ...made.warnings.map((warning) => element("p", {}, warning)));
    }
    goTo(made.name);
  };
  const plainest = { name: "starter", about: "One radio, and little else. Start here if none below is nearer." };
  const all = [plainest, ...start.examples.filter((example) => example.name !== plainest.name)];
  return element("section", { class: "card" },
    element("h2", {}, "Start from an example"),
    element("p", { class: "inline" }, element("label", { for: name.id }, "Name of the new file"), name, ".toml"),
    element("ul", { class: "menu" }, ...all.map((example) => element("li", {},
      button(element("span", { class: "contents" }, element("strong", {}, example.name), element("span", {}, example.about)),
        () => create(example.name), { "data-example": example.name })))));
}
