// The verdict, the shares of the limit, and the exhibit's pages.

/** @import { Result, Share } from "./types.js" */
/** @import { Session } from "./session.js" */

import { counted, element, fill, showTabs, sign, verdictWords } from "./dom.js";

export class Preview {
  #tabs = element("div", { role: "tablist", "aria-label": "Markets" });
  #stale = element("p", { id: "stale", class: "stale", role: "status" });
  #verdict = element("p", { id: "verdict", role: "status" });
  #details = element("div", { class: "shares" });
  #pages = element("div", { id: "pages", class: "pages scrolls", role: "tabpanel", tabindex: "0", "aria-label": "The pages of the exhibit" });
  element = element("section", { class: "pane preview", "aria-label": "The exhibit" },
    this.#tabs, this.#stale, element("div", { class: "outcome" }, this.#verdict, this.#details), this.#pages);

  /** @type {Map<string, Element>} the pages by their digests */
  #held = new Map();
  /** @type {Map<string, number>} how far each market was scrolled */
  #scrolled = new Map();
  #shown = "";

  /** @param {Session} session */
  constructor(session) {
    this.session = session;
    session.pagesHeld = () => [...this.#held.keys()];
  }

  /** @param {string} why empty if it is not */
  markOutOfDate(why) {
    this.element.classList.toggle("out-of-date", why !== "");
    fill(this.#stale, why);
  }

  update() {
    const result = this.session.view?.result;
    if (!result) {
      this.markOutOfDate(this.#shown ? "Out of date. This is how the exhibit stood before the errors on the left." : "The exhibit appears once the errors on the left are mended.");
      return;
    }
    this.markOutOfDate("");
    const tabs = result.markets.map(({ id, verdict }) => ({ id, label: element("span", {}, sign(verdict), id.toUpperCase()) }));
    showTabs(this.#tabs, tabs, result.market, (id) => {
      this.session.market = id;
      this.session.make({});
    });
    this.#showOutcome(result);
    this.#showPages(result);
  }

  /** @param {Result} result */
  #showOutcome(result) {
    const verdict = result.markets.find(({ id }) => id === result.market)?.verdict ?? "evaluation-required";
    this.#verdict.className = verdict;
    if (this.#verdict.textContent !== verdictWords[verdict]) { // or a screen reader repeats it at each key
      fill(this.#verdict, verdictWords[verdict]);
    }
    const scale = Math.min(Math.max(1.1, ...result.shares.map(({ ratio }) => ratio)), 2);
    fill(this.#details,
      result.remedies && element("ul", { id: "remedies" }, ...result.remedies.map((remedy) => element("li", {}, remedy))),
      element("table", { "aria-label": "Exposure ratios" }, ...result.shares.map((share) => shareRow(share, scale))));
  }

  /** @param {Result} result */
  #showPages(result) {
    this.#scrolled.set(this.#shown, this.#pages.scrollTop);
    const pages = result.pages.map(({ digest, svg }) => /** @type {const} */ ([digest, this.#held.get(digest) ?? drawn(svg)]));
    this.#held = new Map(pages);
    fill(this.#pages, ...pages.map(([, page]) => page),
      result.morePages > 0 && element("p", {}, `The PDF has ${counted(result.morePages, "more page")}.`));
    this.#shown = result.market;
    this.#pages.scrollTop = this.#scrolled.get(this.#shown) ?? this.#pages.scrollTop;
  }
}

/** @param {string} svg as the server wrote it, with all text escaped */
function drawn(svg) {
  const page = /** @type {SVGSVGElement} */ (new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("svg"));
  const sheet = element("div", { class: "page" }, page);
  sheet.style.aspectRatio = `${page.viewBox.baseVal.width} / ${page.viewBox.baseVal.height}`;
  return sheet;
}

/**
 * @param {Share} share
 * @param {number} scale the ratio that fills the bar
 */
function shareRow(share, scale) {
  const bar = element("span", { class: `filled ${share.verdict}` });
  const limit = element("span", { class: "limit", title: "The limit" });
  bar.style.width = `${Math.min(share.ratio / scale, 1) * 100}%`;
  limit.style.left = `${100 / scale}%`;
  return element("tr", { class: share.isSum ? "sum" : "" },
    element("th", { scope: "row", title: share.name }, sign(share.verdict), share.name),
    element("td", { class: "track" }, element("span", {}, bar, limit)),
    element("td", {}, share.ratio > 0 ? `${share.text} × limit` : share.text));
}
