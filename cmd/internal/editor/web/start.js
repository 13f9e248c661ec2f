/** @import { Start } from "./types.js" */

import { addressOf, goTo, goToDropped } from "./address.js";
import { ask, hold, isProfile, pastedCells, upload } from "./api.js";
import { inform, textField } from "./dialogs.js";
import { acceptDrops, attempt, button, chooser, element } from "./dom.js";
import { duplicate } from "./versions.js";

/** @param {import("./dom.js").Content[]} contents */
export function masthead(...contents) {
  return element("header", { class: "bar" },
    element("a", { class: "brand", href: addressOf(""), title: "To the start page" }, element("img", { src: "icon.svg", alt: "" }), "rfexhibit"),
    ...contents);
}

/** @param {File[]} files */
async function take([file]) {
  if (!isProfile(file)) {
    goToDropped(await hold(file));
    return;
  }
  const name = await upload(file);
  if (name !== "lab.toml") {
    await inform("This folder already has a lab", element("p", {}, `The profile is kept as ${name}. To use it, choose it as a product’s “Lab profile”.`));
  }
  location.reload();
}

/** @param {Start} start */
export function startScreen(start) {
  const name = textField("new-name", "Product name", { placeholder: "e.g. Porch camera" });
  /** @param {string} example */
  const create = async (example) => {
    const made = await ask("new", { product: name.input.value, example });
    if (made.warnings) {
      await inform("Some files were already there", ...made.warnings.map((warning) => element("p", {}, warning)));
    }
    goTo(made.name);
  };
  const page = element("div", { class: "screen" }, masthead(),
    element("main", { class: "scrolls" }, element("div", { class: "sheet" },
      element("h1", {}, "RF exposure exhibits"),
      element("p", { class: "quiet" }, "Files are kept in ", element("span", { class: "path" }, start.folder), ". Nothing leaves this computer."),
      element("div", { class: "ways" }, element("div", {}, newProduct(start, name, create), products(start)), tables(start)),
      examples(start, create),
      element("p", { class: "inline quiet" }, element("a", { href: "rules.pdf", target: "_blank" }, "Limits and constants"),
        "lists every value that the program uses, to compare with the standards."))));
  acceptDrops(page, take);
  document.addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const files = text.includes("\t") ? [pastedCells(text)] : [...event.clipboardData?.files ?? []];
    if (files.length > 0) {
      event.preventDefault();
      attempt(() => take(files));
    }
  });
  return page;
}

/**
 * @param {Start} start
 * @param {ReturnType<typeof textField>} name
 * @param {(example: string) => Promise<void>} create
 */
function newProduct(start, name, create) {
  const make = button("New product", () => create(""), { id: "new", class: "primary" });
  name.input.addEventListener("keydown", (event) => event.key === "Enter" && !event.isComposing && make.click());
  return element("section", { class: "card" }, element("h2", {}, "New product"),
    element("div", { class: "inline bottom" }, name.element, make),
    element("p", { class: "quiet", id: "my-lab" }, start.hasLab ? `It uses your lab${start.lab && `: ${start.lab}`}.` : "You enter your lab once, in the first product."));
}

/**
 * @param {string} name
 * @param {string} about
 */
function fileLink(name, about = "") {
  return element("a", { href: addressOf(name) }, element("strong", {}, name), element("span", {}, about));
}

/** @param {Start} start */
function products(start) {
  return start.products && element("section", { class: "card" }, element("h2", {}, "Products in this folder"),
    element("ul", { class: "menu" }, ...start.products.map(({ name, about }) => element("li", {}, fileLink(name, about),
      button("Duplicate…", () => duplicate(name), { class: "slight", "aria-label": `Duplicate ${name}` })))));
}

/** @param {Start} start */
function tables(start) {
  return element("section", { class: "card" },
    element("h2", {}, "Check a table or an exhibit, or start from one"),
    element("div", { class: "drop" },
      element("p", {}, "Drop a spreadsheet, a PDF or a Word file here, or paste cells from Excel with their headings."),
      chooser("Choose a file…", take)),
    element("ul", { class: "menu" }, ...[...start.tables ?? [], ...start.documents ?? []].map((name) => element("li", {}, fileLink(name)))));
}

/**
 * @param {Start} start
 * @param {(example: string) => Promise<void>} create
 */
function examples(start, create) {
  const plainest = { name: "starter", about: "One radio, and little else." };
  const all = [plainest, ...start.examples.filter((example) => example.name !== plainest.name)];
  return element("section", { class: "card" }, element("h2", {}, "Or start from an example"),
    element("p", { class: "quiet" }, "An example keeps its own product name and values: replace them with yours."),
    element("ul", { class: "menu examples" }, ...all.map((example) => element("li", {},
      button(element("span", { class: "contents" }, element("strong", {}, example.name), element("span", {}, example.about)),
        () => create(example.name), { "data-example": example.name })))));
}
