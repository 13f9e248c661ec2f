// The verdict, the shares of the limit, and the exhibit's pages.

/** @import { Result, Share } from "./types.js" */
/** @import { Session } from "./session.js" */

import { button, counted, element, fill, showTabs, sign, verdictWords } from "./dom.js";
import { fixButtons, note } from "./problems.js";

const zooms = [50, 75, 100, 125, 150, 200];

export class Preview {
  #tabs = element("div", { role: "tablist", "aria-label": "Markets" });
  #stale = element("p", { id: "stale", class: "stale", role: "status" });
  #verdict = element("p", { id: "verdict", role: "status" });
  #qualifiers = element("div", { id: "qualifiers", class: "qualifiers" });
  #remedies = element("ul", { id: "remedies", class: "remedies" });
  #zoom = element("span", { id: "zoom", class: "quiet" }, "100 %");
  #details = element("div", { class: "shares" });
  #pages = element("div", { id: "pages", class: "pages scrolls", role: "tabpanel", tabindex: "0", "aria-label": "The pages of the exhibit" });
  element = element("section", { class: "pane preview", "aria-label": "The exhibit" },
    element("div", { class: "top" }, this.#tabs,
      button("−", () => this.#zoomBy(-1), { id: "zoom-out", class: "slight", "aria-label": "Zoom out" }), this.#zoom,
      button("+", () => this.#zoomBy(1), { id: "zoom-in", class: "slight", "aria-label": "Zoom in" })),
    this.#stale, element("div", { class: "outcome" }, this.#verdict, this.#qualifiers, this.#details, this.#remedies), this.#pages);

  /** @type {Map<string, Element>} the pages by their digests */
  #held = new Map();
  /** @type {Map<string, number>} how far each market was scrolled */
  #scrolled = new Map();
  #shown = "";
  #zoomed = zooms.indexOf(100);

  /** @param {Session} session */
  constructor(session) {
    this.session = session;
    session.pagesHeld = () => [...this.#held.keys()];
  }

  /** @param {number} step */
  #zoomBy(step) {
    const share = this.#pages.scrollTop / this.#pages.scrollHeight;
    this.#zoomed = Math.min(Math.max(this.#zoomed + step, 0), zooms.length - 1);
    this.#pages.style.setProperty("--zoom", String(zooms[this.#zoomed] / 100));
    fill(this.#zoom, `${zooms[this.#zoomed]} %`);
    this.#pages.scrollTop = share * this.#pages.scrollHeight;
  }

  /**
   * Brings into view the first of some words that the pages hold, unless it is in view already.
   * @param {string[]} wanted the best first
   * @param {boolean} skipsCover
   */
  follow(wanted, skipsCover) {
    const squeezed = (/** @type {string} */ text) => text.replace(/\s/g, "");
    const pages = [...this.#pages.querySelectorAll(".page")];
    const texts = (skipsCover ? [...pages.slice(1), ...pages.slice(0, 1)] : pages).flatMap((page) => [...page.querySelectorAll("text")]);
    const view = this.#pages.getBoundingClientRect();
    for (const words of wanted.map(squeezed).filter((each) => each.length > 1)) {
      const holding = texts.filter((text) => squeezed(text.textContent ?? "").includes(words));
      const exact = holding.filter((text) => squeezed(text.textContent ?? "") === words);
      const boxes = (exact.length > 0 ? exact : holding).slice(0, 50).map((text) => text.getBoundingClientRect());
      if (boxes.length === 0) {
        continue;
      }
      if (!boxes.some((box) => box.top >= view.top && box.bottom <= view.bottom)) {
        this.#pages.scrollTop += boxes[0].top - view.top - view.height / 3;
      }
      return;
    }
  }

  /** @param {string} why empty if it is not */
  markOutOfDate(why) {
    this.element.classList.toggle("out-of-date", why !== "");
    fill(this.#stale, why);
  }

  update() {
    const result = this.session.view?.result;
    if (!result) {
      this.markOutOfDate(this.#shown ? "Out of date. This is how the exhibit stood before the errors on the left." : "The exhibit appears once the fields that are marked on the left are filled in.");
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
    const qualifiers = (this.session.view?.problems ?? []).filter((problem) => problem.qualifies);
    const words = verdictWords[verdict] + (qualifiers.length > 0 ? `, with ${counted(qualifiers.length, "point")} to check` : "");
    this.#verdict.className = verdict;
    if (this.#verdict.textContent !== words) { // or a screen reader repeats it at each key
      fill(this.#verdict, words);
    }
    // Those that a button can answer come first.
    qualifiers.sort((a, b) => Number(Boolean(b.fixes)) - Number(Boolean(a.fixes)));
    fill(this.#qualifiers, ...qualifiers.map((problem) => note(problem, problem.place, ...fixButtons(problem, this.session))));
    const scale = Math.min(Math.max(1.1, ...result.shares.map(({ ratio }) => ratio)), 2);
    fill(this.#details,
      element("table", { "aria-label": "Exposure ratios" }, ...result.shares.map((share) => shareRow(share, scale))));
    fill(this.#remedies, ...(result.remedies ?? []).map((remedy) => element("li", {}, remedy)));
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
