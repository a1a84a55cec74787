// The top of the screen: who has the converter, ride-through, and what cannot be seen from here.
import { find, setText, setTone } from "./dom.js";
import { UNKNOWN, dateAndTime, timeOfDay } from "./format.js";

/** @typedef {import("./tags.js").Values} Values */
/** @typedef {[word: string, detail: string, tone?: string]} Tile */

/** A fault may be over between two samples, so it stays marked for this long. */
const FAULT_SHOWN_MS = 10_000;

/** @type {Tile} */
const NO_TILE = [UNKNOWN, ""];

/** @type {Record<string, Tile>} */
const STATES = {
  Offline: ["Offline", "Not commanded from here", "warning"],
  PLL: ["PLL", "The conventional controller has the converter"],
  Collecting: ["Collecting", "On the PLL, with a test signal added", "notice"],
  DeePC: ["DeePC", "The model has the converter"],
  Fallback: ["Fallback", "Tripped; reset once the cause is gone", "alarm"],
};

export class Status {
  #faults = NaN;
  #faultAt = -Infinity;

  /** Returns whether a grid fault has begun since the values before. @param {Values} values */
  noteFault(values) {
    const before = this.#faults;
    this.#faults = values.number("RideThrough.Count");
    if (this.#faults > before) this.#faultAt = Date.now();
    return this.#faults > before;
  }

  /** @param {import("./connection.js").Connection} connection */
  show({ unit, values, loss }) {
    // A fault that happened unseen has no time.
    if (loss) this.#faults = NaN;
    setText(find("h1"), unit);
    setText(find("#clock"), dateAndTime(Date.now()));
    showBanner(values, loss);
    showTile("#state", stateOf(values));
    showTile("#charge", loss ? NO_TILE : chargeOf(values));
    const unseen = loss || values.flag("Alarms.LinkLost");
    showTile("#ride-through", unseen ? NO_TILE : this.#rideThrough(values));
  }

  /** @param {Values} values @returns {Tile} */
  #rideThrough(values) {
    // The tile's own words say whether it is on.
    const message = (values.text("RideThrough.Message") ?? "")
      .replace(/^Ride-through (is on\.|is off: )?/, "")
      .replace(/^./, (letter) => letter.toUpperCase());
    const count = values.number("RideThrough.Count");
    const faults = `${count} ${count === 1 ? "fault" : "faults"} since the start`;
    if (values.flag("RideThrough.Active")) return ["Active", message, "warning"];
    if (Date.now() - this.#faultAt < FAULT_SHOWN_MS) {
      return [`Fault at ${timeOfDay(this.#faultAt)}`, faults, "warning"];
    }
    if (!values.flag("RideThrough.Enabled")) return ["Off", message];
    return ["On", message || faults];
  }
}

/** @param {Values} values @returns {Tile} */
function stateOf(values) {
  return values.flag("OnBoard") && values.flag("Alarms.LinkLost")
    ? [UNKNOWN, "The converter may go on by itself"]
    : (STATES[values.text("State") ?? ""] ?? NO_TILE);
}

/** @param {Values} values @returns {Tile} */
function chargeOf(values) {
  const inCharge = values.flag("InCharge");
  if (values.flag("OnBoard")) {
    return inCharge
      ? ["On board", "The converter runs the cycle, on our setpoints"]
      : ["On board", "The converter is not commanded from here", "warning"];
  }
  return inCharge
    ? ["This runtime", "It runs the cycle, and the converter follows"]
    : ["Not this runtime", "Its own controller has it, or another", "warning"];
}

/** @param {string} selector @param {Tile} tile */
function showTile(selector, [word, detail, tone = ""]) {
  const tile = find(selector);
  setText(find("strong", tile), word);
  setText(find("p", tile), detail);
  setTone(tile, tone);
}

/** @param {Values} values @param {string} loss */
function showBanner(values, loss) {
  const [title, detail] = loss
    ? [loss, "The converter may still be running. The screen returns by itself."]
    : ["No connection to the converter", values.text("Diagnostics.Link") ?? ""];
  find("#banner").hidden = !loss && !values.flag("Alarms.LinkLost");
  setText(find("#banner strong"), title);
  setText(find("#banner span"), detail);
}
