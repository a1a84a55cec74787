// The list of the alarms that are active, or have ended without an acknowledgement.
import { copyOf, find, setText, setTone } from "./dom.js";
import { dateAndTime } from "./format.js";

/** @typedef {{name: string, severity: number, time: string, active: boolean, acknowledged: boolean, user: string, message: string}} Alarm */

/** From this severity on, the converter is not under the control that was asked for. */
const HIGH_SEVERITY = 700;

export class AlarmList {
  /** @type {string | undefined | null} */
  #shown = null;

  /** @param {import("./tags.js").Values} values */
  show(values) {
    const json = values.text("Alarms.List");
    if (json === this.#shown) return;
    this.#shown = json;
    /** @type {Alarm[]} */
    const alarms = json ? JSON.parse(json) : [];
    // They come by severity. An active one must not be pushed out of sight by ended ones.
    alarms.sort((one, other) => Number(other.active) - Number(one.active));
    find("#alarms tbody").replaceChildren(...alarms.map(rowOf));
    setText(find("#alarm-summary"), json ? summaryOf(alarms) : "Unknown without a connection");
  }
}

/** @param {Alarm[]} alarms */
function summaryOf(alarms) {
  const active = alarms.filter((alarm) => alarm.active).length;
  const waiting = alarms.filter((alarm) => !alarm.acknowledged).length;
  return alarms.length ? `${active} active, ${waiting} to acknowledge` : "No alarm is active";
}

/** Shape and words say all that colour does. @param {Alarm} alarm */
function rowOf({ name, severity, time, active, acknowledged, user, message }) {
  const high = severity >= HIGH_SEVERITY;
  const seen = acknowledged ? `acknowledged${user && ` by ${user}`}` : "not acknowledged";
  const row = copyOf("#alarm");
  row.classList.toggle("active", active);
  row.classList.toggle("unacknowledged", !acknowledged);
  setText(find(".priority", row), high ? "▲ High" : "◆ Low");
  setTone(find(".priority", row), high ? "alarm" : "warning");
  setText(find("time", row), dateAndTime(Date.parse(time)));
  setText(
    find(".name", row),
    name.replace(/(?!^)[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`),
  );
  setText(find(".state", row), `${active ? "Active" : "Ended"}, ${seen}`);
  setText(find(".message", row), message);
  return row;
}
