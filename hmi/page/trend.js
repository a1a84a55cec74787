// A value and its setpoint over the last two minutes. Where nothing was measured there is no line.
import { timeOfDay } from "./format.js";

/** @typedef {{time: number, value: number, setpoint: number, fault: boolean}} Sample NaN where it has no value */

const SPAN_MS = 120_000;
const TICK_MS = 30_000;
/** Samples come ten times a second. Those further apart than this are not joined. */
const GAP_MS = 1000;

/** The plot within the picture's viewBox. */
const [LEFT, RIGHT, TOP, BOTTOM] = [34, 440, 6, 250];

/** Returns the unbroken runs of a signal. @param {Sample[]} samples @param {"value" | "setpoint"} signal */
export function runsOf(samples, signal) {
  /** @type {Sample[][]} */
  const runs = [];
  samples.forEach((sample, index) => {
    if (!Number.isFinite(sample[signal])) return;
    const before = samples[index - 1];
    const joined = Number.isFinite(before?.[signal]) && sample.time - before.time <= GAP_MS;
    if (joined) runs[runs.length - 1].push(sample);
    else runs.push([sample]);
  });
  return runs;
}

/** Returns the spans of time that no run covers. @param {Sample[][]} runs @param {number} from @param {number} to */
export function gapsBetween(runs, from, to) {
  const ends = [from, ...runs.map((run) => run[run.length - 1].time)];
  const starts = [...runs.map((run) => run[0].time), to];
  // At the edges, the next sample is merely not due yet.
  const between = (/** @type {number} */ index) => index > 0 && index < runs.length;
  return ends
    .map((end, index) => [end, starts[index]])
    .filter(([begin, end], index) => between(index) || end - begin > GAP_MS);
}

export class Trend {
  #picture;
  /** @type {Sample[]} */
  #samples = [];

  /** @param {Element} picture an svg element */
  constructor(picture) {
    this.#picture = picture;
  }

  /** @param {Sample} sample */
  add(sample) {
    this.#keepUpTo(sample.time);
    this.#samples.push(sample);
  }

  /** @param {number} now */
  draw(now) {
    this.#keepUpTo(now);
    const samples = this.#samples;
    const sizes = samples.flatMap(({ value, setpoint }) => [value, setpoint]).map(Math.abs);
    // The scale stays put, unless a value would leave it.
    const scale = Math.max(1, Math.ceil(Math.max(...sizes.filter(Number.isFinite)) / 1.2));
    /** @param {number} time */
    const x = (time) => round(RIGHT - ((now - time) / SPAN_MS) * (RIGHT - LEFT));
    /** @param {number} value */
    const y = (value) => round((TOP + BOTTOM) / 2 - (value / (2.4 * scale)) * (BOTTOM - TOP));

    const shapes = gapsBetween(runsOf(samples, "value"), now - SPAN_MS, now).map(([from, to]) =>
      gap(x(from), x(to)),
    );
    for (const value of [-1, -0.5, 0, 0.5, 1].map((share) => share * scale)) {
      shapes.push(`<path class="grid" d="M${LEFT} ${y(value)}H${RIGHT}"/>
        <text x="${LEFT - 6}" y="${y(value) + 4}" text-anchor="end">${value}</text>`);
    }
    for (let time = now - (now % TICK_MS); time > now - SPAN_MS; time -= TICK_MS) {
      shapes.push(`<path class="grid" d="M${x(time)} ${TOP}V${BOTTOM}"/>
        <text x="${Math.min(x(time), RIGHT - 22)}" y="${BOTTOM + 15}">${timeOfDay(time)}</text>`);
    }
    for (const { time } of samples.filter(({ fault }) => fault)) {
      shapes.push(`<path class="fault" d="M${x(time)} ${BOTTOM}V${TOP}"/>
        <text x="${x(time) - 4}" y="${BOTTOM - 4}" text-anchor="end">Grid fault</text>`);
    }
    for (const signal of /** @type {const} */ (["setpoint", "value"])) {
      for (const run of runsOf(samples, signal)) {
        const points = run.map((sample) => `${x(sample.time)},${y(sample[signal])}`);
        shapes.push(`<polyline class="${signal}-line" points="${points.join(" ")}"/>`);
      }
    }
    this.#picture.innerHTML = shapes.join("");
  }

  /** The clock may also have been set back. @param {number} now */
  #keepUpTo(now) {
    this.#samples = this.#samples.filter(({ time }) => time > now - SPAN_MS && time <= now);
  }
}

/** @param {number} left @param {number} right */
function gap(left, right) {
  const label = `<text x="${(left + right) / 2}" y="${TOP + 11}">No data</text>`;
  const shade = `<path class="gap" d="M${left} ${TOP}H${right}V${BOTTOM}H${left}z"/>`;
  return right - left > 44 ? shade + label : shade;
}

/** @param {number} coordinate */
const round = (coordinate) => Math.round(coordinate * 10) / 10;
