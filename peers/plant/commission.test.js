import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { freePort, startRuntime, temporaryFolder, until } from "../support/deepc.js";
import { Operator } from "../support/operator.js";
import { Converter } from "./converter.js";
import { startDelay } from "./delay.js";
import { RATED_WATTS, startPlc } from "./plc.js";

/**
 * Gives the next command on the way to DeePC. A busy machine can trip the unit or spoil a
 * recording, and an operator would then try again.
 * @param {Operator} operator
 */
async function advance(operator) {
  const state = await operator.read("State");
  const model = await operator.read("Model.State");
  if (state === "Fallback") {
    assert.match(await operator.read("Diagnostics.FaultReason"), /late or lost|watchdog/);
    await operator.call("ResetFault");
  } else if (state === "PLL" && model === "Ready") {
    await operator.call("SwitchToDeePC");
  } else if (
    state === "PLL" &&
    model !== "Building" &&
    (await operator.call("ArmExcitation")) === "Good"
  ) {
    await until("the recording", async () => (await operator.read("State")) !== "Collecting");
    await operator.call("BuildHankel");
  }
  return state;
}

/**
 * Returns a new home for the PLC at this URL, whose powers are in watts.
 * @param {string} url
 * @param {string[]} keys
 */
function homeFor(url, ...keys) {
  const home = temporaryFolder();
  mkdirSync(join(home, "config"));
  const scales = [`link.P.scale = ${RATED_WATTS}`, `link.Q.scale = ${RATED_WATTS}`];
  writeFileSync(
    join(home, "config", "deepc.unit-Converter1.cfg"),
    [`plant = ${url}`, ...scales, ...keys].join("\n"),
  );
  return home;
}

test("a plant on node-opcua is commissioned, and gets control back at the end", async (t) => {
  const converter = new Converter(2);
  const plc = await startPlc(converter, await freePort());
  t.after(() => plc.stop());
  // Node and two JVMs share the machine with whatever else runs.
  const patient = "protection.missedSamples = 20";
  const runtime = await startRuntime({
    home: homeFor(plc.url, "period = 40ms", "excitation.rows = 300", patient),
  });
  t.after(() => runtime.stop());
  const operator = await Operator.connect(runtime.url);
  t.after(() => operator.close());

  let onTarget = 0;
  try {
    await until("DeePC", async () => (await advance(operator)) === "DeePC", 100);
    await until("the true power to follow under DeePC", async () => {
      // Each time, since a trip on the way replaces the setpoints.
      await operator.call("SetPower", 0.3, -0.1);
      const { P, Q } = converter.outputs;
      const near = Math.abs(P - 0.3) < 0.003 && Math.abs(Q + 0.1) < 0.003;
      onTarget = (await advance(operator)) === "DeePC" && near ? onTarget + 1 : 0;
      return onTarget === 20;
    });
  } catch (cause) {
    throw new Error(`The runtime's log:\n${runtime.output()}`, { cause });
  }

  await runtime.stop();
  await until("the plant to have control", () => !converter.remoteControl);
  assert.ok(Math.abs(converter.outputs.P - 0.3) < 0.02, "the power stays");
});

test("a PLC that is slower than the period keeps its converter, and arming says why", async (t) => {
  const converter = new Converter(2);
  const port = await freePort();
  const plc = await startPlc(converter, port);
  t.after(() => plc.stop());
  const slow = await startDelay(port, 30);
  t.after(() => slow.stop());
  const runtime = await startRuntime({ home: homeFor(slow.url, "period = 20ms") });
  t.after(() => runtime.stop());
  const operator = await Operator.connect(runtime.url);
  t.after(() => operator.close());

  await until("the round trip", async () => (await operator.read("Diagnostics.RoundTrip_ms")) > 50);
  await until("the link's verdict", async () =>
    /round trip/.test(await operator.read("Diagnostics.Link")),
  );

  assert.equal(await operator.call("ArmExcitation"), "BadInvalidState");
  assert.match(
    await operator.read("LastCommand.Message"),
    /round trip of \d+\.\d ms is longer than the period of 20 ms/,
  );
  assert.equal(converter.remoteControl, false);
});
