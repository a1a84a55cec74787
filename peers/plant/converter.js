// A small converter and its PLC logic. It shares nothing with the product's simulator: the line is
// a phasor, the current loop a first-order lag, and the values differ.
const OMEGA = 2 * Math.PI * 50;
const STEP_SECONDS = 0.0005;
const CURRENT_LAG_SECONDS = 0.003;
const REACTANCE = 0.15;
const RESISTANCE = 0.02;
const GRID_OFFSET = 0.001;
const NOISE = 0.001;

export class Converter {
  inputs = { dOmega: 0, IdRef: 0, IqRef: 0 };
  remoteControl = false;
  /** While true, each scan clears RemoteControl. */
  heldLocal = false;
  heartbeat = 0;
  #remoteHeartbeat = 0;
  #silentSeconds = 0;
  #angle = 0;
  #id = 0;
  #iq = 0;
  #pllFrequency = 0;
  #seed = 1;
  #time = performance.now() / 1000;

  /** @param {number} watchdogSeconds */
  constructor(watchdogSeconds) {
    this.watchdogSeconds = watchdogSeconds;
  }

  get remoteHeartbeat() {
    return this.#remoteHeartbeat;
  }

  set remoteHeartbeat(count) {
    if (count !== this.#remoteHeartbeat) this.#silentSeconds = 0;
    this.#remoteHeartbeat = count;
  }

  /** The true outputs, per unit. */
  get outputs() {
    const vd = Math.cos(this.#angle) + RESISTANCE * this.#id - REACTANCE * this.#iq;
    const vq = -Math.sin(this.#angle) + RESISTANCE * this.#iq + REACTANCE * this.#id;
    return { Vq: vq, P: vd * this.#id + vq * this.#iq, Q: vq * this.#id - vd * this.#iq };
  }

  /** @param {"Vq" | "P" | "Q"} output */
  measure(output) {
    this.#seed = (this.#seed * 48271) % 2147483647;
    return this.outputs[output] + NOISE * (this.#seed / 2147483647 - 0.5);
  }

  /** Runs up to the present. */
  catchUp() {
    const now = performance.now() / 1000;
    for (; now - this.#time >= STEP_SECONDS; this.#time += STEP_SECONDS) this.#step();
  }

  #step() {
    this.heartbeat = (this.heartbeat + 1) % 32768;
    this.#silentSeconds += STEP_SECONDS;
    if (this.heldLocal || this.#silentSeconds > this.watchdogSeconds) this.remoteControl = false;
    if (!this.remoteControl) {
      this.#pllFrequency += 10 * STEP_SECONDS * this.outputs.Vq;
      this.inputs.dOmega = this.#pllFrequency + 0.3 * this.outputs.Vq;
    }
    const share = STEP_SECONDS / CURRENT_LAG_SECONDS;
    this.#id += share * (this.inputs.IdRef - this.#id);
    this.#iq += share * (this.inputs.IqRef - this.#iq);
    this.#angle += OMEGA * STEP_SECONDS * (this.inputs.dOmega - GRID_OFFSET);
  }
}
