// The panel of P or Q: its value, its setpoint's entry and its trend.
import { copyOf, find, setText, setTone } from "./dom.js";
import { readEntry } from "./entry.js";
import { fixed, power } from "./format.js";
import { Trend } from "./trend.js";

/** @typedef {import("./tags.js").Values} Values */

/** In p.u. A larger change of a setpoint must be confirmed. */
const LARGE_STEP = 0.1;
const ROUNDING = 1e-9;

export class PowerPanel {
  element = copyOf("#power");
  #field = /** @type {HTMLInputElement} */ (find("input", this.element));
  #trend = new Trend(find("svg", this.element));
  #name;
  #unit;
  #setpoint;
  /** Half-typed text is not yet a mistake. */
  #refused = false;

  /**
   * @param {{name: string, title: string, unit: string}} quantity
   * @param {import("./connection.js").Connection} connection
   * @param {import("./requests.js").Requests} requests
   */
  constructor({ name, title, unit }, connection, requests) {
    this.#name = name;
    this.#unit = unit;
    this.#setpoint = `Setpoints.${name}0`;
    this.element.id = name;
    this.#put("h2", `${title} ${name}`);
    this.#put(".setpoint-name", `Setpoint ${name}0`);
    this.#put("button", `Set ${name}0`);
    this.#field.placeholder = this.#field.ariaLabel = `New ${name}0`;
    this.#field.oninput = () => (this.#refused = false);
    find("form", this.element).onsubmit = (submit) => {
      submit.preventDefault();
      const entry = this.#read(connection.values);
      this.#refused = "refusal" in entry;
      if ("value" in entry) requests.make(this.#request(entry.value, connection.values));
    };
  }

  /** @param {Values} values @param {boolean} fault whether a grid fault has just begun */
  record(values, fault) {
    const value = values.number(`Measurements.${this.#name}`);
    const inEffect = values.flag("InCharge") && Number.isFinite(value);
    const setpoint = inEffect ? values.number(`${this.#setpoint}Ramped`) : NaN;
    this.#trend.add({ time: Date.now(), value, setpoint, fault });
  }

  drawTrend() {
    this.#trend.draw(Date.now());
  }

  /** @param {Values} values */
  show(values) {
    const measured = values.number(`Measurements.${this.#name}`);
    const rating = values.number("Ratings.Power_W");
    this.#put(".value", fixed(measured, 3));
    this.#put(".physical", power(measured * rating, this.#unit, rating));
    this.#put(".setpoint", fixed(values.number(this.#setpoint), 3));

    const closed = !values.flag("Allowed.SetPower");
    this.#field.disabled = closed;
    find("button", this.element).toggleAttribute("disabled", closed);
    const [hint, tone] = this.#hint(values);
    this.#put(".hint", hint);
    setTone(find(".hint", this.element), tone);
  }

  /** Returns the line below the field, and its tone. @param {Values} values */
  #hint(values) {
    if (!values.text("State")) return ["", ""];
    const entry = this.#read(values);
    if ("value" in entry) return [`Reads as ${this.#describe(entry.value, values)}`, ""];
    if (this.#refused) return [`Not sent. ${entry.refusal}`, "warning"];
    if (values.flag("Setpoints.Expired")) return ["Expired: the safe value applies", "warning"];
    return [`Allowed: ${this.#range(values).text}`, ""];
  }

  /** @param {Values} values @returns {ReturnType<typeof readEntry>} */
  #read(values) {
    const entry = readEntry(this.#field.value, this.#unit, values.number("Ratings.Power_W"));
    const { min, max, text } = this.#range(values);
    return "refusal" in entry || (entry.value >= min && entry.value <= max)
      ? entry
      : { refusal: `${fixed(entry.value, 3, "p.u.")} is outside ${text}` };
  }

  /** The operators' range, within the engineers'. @param {Values} values */
  #range(values) {
    const limits = (/** @type {string} */ end) =>
      [this.#setpoint, `Limits.${this.#name}0`].map((tag) => values.number(tag + end));
    const [min, max] = [Math.max(...limits("Min")), Math.min(...limits("Max"))];
    return { min, max, text: `${fixed(min, 2)} to ${fixed(max, 2, "p.u.")}` };
  }

  /** @param {number} value @param {Values} values @returns {import("./requests.js").Request} */
  #request(value, values) {
    const tag = this.#setpoint;
    const before = values.number(tag);
    // During a ramp, and after an expiry, another value than the setpoint is in effect.
    const small = [before, values.number(`${tag}Ramped`)].every(
      (from) => Math.abs(value - from) <= LARGE_STEP + ROUNDING,
    );
    const title = `Set ${this.#name}0 to ${this.#describe(value, values)}?`;
    const effect = `This is a large step. ${this.#name}0 is now ${this.#describe(before, values)}.`;
    return {
      tag,
      value,
      question: small ? undefined : { title, effect },
      stands: (now) => now.flag("Allowed.SetPower") === true && now.number(tag) === before,
      onSent: () => (this.#field.value = ""),
    };
  }

  /** @param {number} value in p.u. @param {Values} values */
  #describe(value, values) {
    const rating = values.number("Ratings.Power_W");
    return `${fixed(value, 3, "p.u.")} (${power(value * rating, this.#unit, rating)})`;
  }

  /** @param {string} selector @param {string} text */
  #put(selector, text) {
    setText(find(selector, this.element), text);
  }
}
