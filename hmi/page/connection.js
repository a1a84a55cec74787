// The page's connection to the unit, through FUXA. It gives out only values known to be current.
import { DEVICE, HEARTBEAT, TAGS, Values } from "./tags.js";

/** After this long without news, FUXA or the runtime counts as lost. */
export const SILENCE_MS = 3000;

const NO_VALUES = new Values();

export class Connection {
  /** The unit that FUXA is connected to. */
  unit = "";
  /** @type {any} */
  #socket;
  #values = NO_VALUES;
  /** By the monotonic clock. */
  #valuesAt = -Infinity;
  #fuxaHeardAt = -Infinity;
  /** @type {string | undefined} */
  #heartbeat;

  /** @param {() => void} onValues called when the runtime has sent something new */
  open(onValues) {
    const io = /** @type {any} */ (window).io;
    this.#socket = io({ transports: ["websocket"], reconnectionDelayMax: 1000 });
    this.#socket.on("connect", () => {
      const tagsId = [...Object.values(TAGS).flat(), HEARTBEAT];
      this.#socket.emit("device-tags-subscribe", { tagsId });
      this.#readUnit();
    });
    this.#socket.on("disconnect", () => this.#forget());
    this.#socket.onAny(() => (this.#fuxaHeardAt = performance.now()));
    this.#socket.on("device-status", (/** @type {any} */ { id, status }) => {
      if (id === DEVICE && status === "connect-ok") this.#readUnit();
    });
    this.#socket.on("device-values", (/** @type {any} */ { id, values }) => {
      if (id === DEVICE && this.#receive(new Values(values))) onValues();
    });
  }

  get values() {
    return this.loss ? NO_VALUES : this.#values;
  }

  /** Says what is lost; empty while the values are current. */
  get loss() {
    const now = performance.now();
    if (now - this.#valuesAt < SILENCE_MS) {
      return this.#values.text("State") ? "" : `The runtime has no unit ${this.unit}`;
    }
    // FUXA's own device reports once a second, whatever becomes of the runtime.
    const fuxaAnswers = this.#socket?.connected && now - this.#fuxaHeardAt < SILENCE_MS - 500;
    return fuxaAnswers ? "No connection to the runtime" : "No connection to the screen's server";
  }

  /**
   * Writes a tag now or never: socket.io would keep the write for the next connection.
   * @param {string} id @param {number | boolean} value
   */
  write(id, value) {
    if (this.loss) return;
    this.#socket.emit("device-values", { cmd: "set", var: { source: DEVICE, id, value } });
  }

  /** Returns whether the values are new. @param {Values} values */
  #receive(values) {
    const before = this.#heartbeat;
    this.#heartbeat = values.text(HEARTBEAT);
    if (!this.#heartbeat) this.#forget();
    if (!before || !this.#heartbeat || before === this.#heartbeat) return false;
    this.#values = values;
    this.#valuesAt = performance.now();
    return true;
  }

  #forget() {
    this.#heartbeat = undefined;
    this.#valuesAt = -Infinity;
  }

  /** FUXA may have been started again for another unit, while this page stayed open. */
  async #readUnit() {
    const project = await (await fetch("/api/project")).json();
    const [, unit] = /;s=(.*)\.State$/.exec(project.devices?.[DEVICE]?.tags.State.address) ?? [];
    // The trends and the typed text belong to the unit before.
    if (unit && this.unit && unit !== this.unit) location.reload();
    else if (unit) this.unit = unit;
  }
}
