// Shows the screen that the address names: the start page, an audit or a product.

import { addressedDrop, addressedFile } from "./address.js";
import { ask } from "./api.js";
import { auditScreen } from "./audit.js";
import { attempt, fill } from "./dom.js";
import { startScreen } from "./start.js";
import { workspace } from "./workspace.js";

const screen = /** @type {HTMLElement} */ (document.getElementById("screen"));

async function show() {
  const start = await ask("start");
  const name = addressedFile() ?? start.first;
  document.title = name ? `${name} – rfexhibit` : "rfexhibit";
  try {
    const dropped = addressedDrop();
    if (dropped || /\.(xlsx|csv|tsv|pdf|docx)$/i.test(name)) {
      await auditScreen(screen, start, dropped ? { dropped } : { table: name });
    } else if (name) {
      await workspace(screen, start, name);
    }
  } finally {
    if (!screen.hasChildNodes()) {
      fill(screen, startScreen(start));
    }
  }
}

// A file dropped beside its target would otherwise replace the page.
for (const kind of /** @type {const} */ (["dragover", "drop"])) {
  window.addEventListener(kind, (event) => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
    }
  });
}

attempt(show);
