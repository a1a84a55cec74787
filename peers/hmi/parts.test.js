// The parts of the screen that need no browser.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { readEntry } from "../../hmi/page/entry.js";
import { fixed, power } from "../../hmi/page/format.js";
import { gapsBetween, runsOf } from "../../hmi/page/trend.js";
import { connectedTo } from "../../hmi/project.js";
import { root } from "../support/deepc.js";

const RATING = 2000;

it("understands a setpoint as people type it", () => {
  /** @type {[number, string[]][]} */
  const entries = [
    [0.1, ["0.1", "0,1", ".1", ",1", "+0.1", " 0.1\t", "0,100", "0.1pu", "0,1 p.u.", "10 %"]],
    [0.5, ["1kW", "1 kw", "1\u00a0KW", "1000 W", "1,0 kW", "0.001 MW", "0,5 PU"]],
    [-0.25, ["-0.25", "−0,25", "– 0.25", "-25%", "-500w"]],
    [1, ["1", "1.", "1.000", "1,0", "1,0000"]],
    [0, ["0", "-0", "0 W"]],
  ];
  for (const [value, texts] of entries) {
    for (const text of texts) assert.deepEqual(readEntry(text, "W", RATING), { value }, text);
  }
  assert.deepEqual(readEntry("-0,4 kVAr", "var", RATING), { value: -0.2 });
});

it("refuses what it would have to guess", () => {
  /** @type {[RegExp, string[]][]} */
  const entries = [
    [/one number/, ["", " ", "-", ".", "abc", "O.1", "0..1", "0 1", "0. 1", "1 000 W", "1'000 W"]],
    [/one number/, ["1,000.5", "1e-1", "0x1", "1/2", "½", "0²", "--1", "1-", "(1)", "NaN", "0;1"]],
    [/one number/, ["Infinity", "0.1\n0.2", "P0=0.1", "1 .W", "１", "0".repeat(33)]],
    [/unit must be/, ["1k", "1 kvar", "1 kVA", "1 mW", "1 kWh", "1 GW", "0.l", "1 Hz"]],
    [/two readings/, ["1,000", "1,500 W", "1.500 kW", "12.500 %"]],
  ];
  for (const [why, texts] of entries) {
    for (const text of texts) {
      const entry = readEntry(text, "W", RATING);
      assert.match("refusal" in entry ? entry.refusal : `read as ${entry.value}`, why, text);
    }
  }
  assert.ok("refusal" in readEntry("1 kW", "var", RATING));
  assert.ok("refusal" in readEntry("1 kW", "W", NaN));
});

it("drops no stray character, wherever it is typed", () => {
  for (let code = 0x21; code < 0x3000; code++) {
    const stray = String.fromCharCode(code);
    if (/[\s\d]/.test(stray)) continue;
    const understood = [`${stray}0.25`, `0${stray}.25`, `0.2${stray}5`, `0.25${stray}`].filter(
      (text) => "value" in readEntry(text, "W", RATING),
    );
    const signed = "+-−–".includes(stray) ? [`${stray}0.25`] : [];
    assert.deepEqual(understood, "%wW".includes(stray) ? [`0.25${stray}`] : signed);
  }
});

it("writes neither NaN nor a negative zero", () => {
  assert.equal(fixed(NaN, 3, "p.u."), "–");
  assert.equal(fixed(-0.0001, 3), "0.000");
  assert.equal(power(-1_250_000, "var", 2e6), "-1.25 Mvar");
});

it("breaks a trend at a bad value and at a silence", () => {
  const times = [0, 100, 200, 300, 400, 5000, 5100];
  const samples = times.map((time) => {
    return { time, value: time === 200 ? NaN : 0.5, setpoint: 0.5, fault: false };
  });
  const runs = runsOf(samples, "value");
  assert.equal(runs.map((run) => run.map(({ time }) => time)).join(" "), "0,100 300,400 5000,5100");
  assert.equal(gapsBetween(runs, -50, 5200).join(" "), "100,300 400,5000");
  assert.equal(gapsBetween(runs, -50, 9000).join(" "), "100,300 400,5000 5100,9000");
});

it("gives a stored project of version 1 this screen, and keeps all that it had", () => {
  const stored = () => JSON.parse(readFileSync(join(root, "peers/hmi/version-1.fuxap"), "utf8"));
  const [before, project] = [stored(), stored()];
  const own = { id: "own", name: "Own", svgcontent: "<svg/>" };
  project.hmi.views.push({ ...own });
  const connect = () => connectedTo(project, "opc.tcp://127.0.0.1:4840", "Converter1");

  const once = structuredClone(connect());
  const [screen, ...kept] = once.hmi.views;
  assert.equal(screen.id, once.hmi.layout.start);
  assert.match(screen.svgcontent, /iframe/);
  assert.deepEqual(kept, [
    { ...before.hmi.views[0], id: "operator-old", name: "Operator (old)" },
    own,
  ]);
  assert.deepEqual(once.charts, before.charts);
  for (const [id, tag] of Object.entries(before.devices.deepc.tags)) {
    assert.deepEqual(once.devices.deepc.tags[id], tag);
  }
  assert.deepEqual(connect(), once);
});
