// Fills the elements that name a tag: as text, or as a number if they give its digits.
import { find, findAll, setText } from "./dom.js";
import { fixed } from "./format.js";

/** @typedef {import("./tags.js").Values} Values */

/** Single samples of the voltage and frequency ripple, so they are shown as a mean over this. */
const MEAN_MS = 1000;

export class Readings {
  /** @type {{at: number, values: Values}[]} */
  #recent = [];

  /** @param {Values} values */
  record(values) {
    const at = performance.now();
    this.#recent = [...this.#recent.filter((past) => at - past.at < MEAN_MS), { at, values }];
  }

  /** @param {Values} values */
  show(values) {
    for (const element of findAll("[data-tag]")) {
      const { tag = "", digits, unit } = element.dataset;
      const words = (values.text(tag) ?? "").replaceAll(" %", "\u00a0%");
      setText(element, digits ? fixed(this.#number(tag, values), +digits, unit) : words);
    }
    find("progress").setAttribute("value", `${values.number("Data.Progress") || 0}`);
  }

  /** @param {string} tag @param {Values} values */
  #number(tag, values) {
    const latest = values.number(tag);
    if (!tag.startsWith("Measurements.") || Number.isNaN(latest)) return latest;
    const samples = this.#recent.map((past) => past.values.number(tag)).filter(Number.isFinite);
    return samples.reduce((sum, sample) => sum + sample, 0) / samples.length;
  }
}
