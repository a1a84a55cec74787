// The operator's sequence, by methods and by tags alone.
import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";
import { startRuntime } from "../support/deepc.js";
import { Operator } from "../support/operator.js";

/**
 * @typedef {object} Style
 * @property {(unit: Operator, name: string) => Promise<string>} command
 * @property {(unit: Operator, p0: number) => Promise<string>} setP0
 */

/** @type {Record<string, Style>} */
const STYLES = {
  methods: {
    command: (unit, name) => unit.call(name),
    setP0: (unit, p0) => unit.call("SetPower", p0, 0),
  },
  "tags alone": {
    async command(unit, name) {
      const status = await unit.write(`Commands.${name}`, true);
      await unit.sees(`Commands.${name}`, false);
      return status;
    },
    setP0: (unit, p0) => unit.write("Setpoints.P0", p0),
  },
};

for (const [style, { command, setP0 }] of Object.entries(STYLES)) {
  describe(`an operator with ${style}`, () => {
    /** @type {Awaited<ReturnType<typeof startRuntime>>} */
    let runtime;
    /** @type {Operator} */
    let unit;

    before(async () => {
      runtime = await startRuntime();
      unit = await Operator.connect(runtime.url);
      await unit.sees("State", "PLL");
    });

    after(async () => {
      await unit?.close();
      await runtime?.stop();
    });

    /** @param {string} name */
    async function press(name) {
      await unit.sees(`Allowed.${name}`, true);
      assert.equal(await command(unit, name), "Good");
      assert.equal(await unit.read("LastCommand.Name"), name);
      assert.equal(await unit.read("LastCommand.Accepted"), true);
    }

    it("finds the namespace at index 2", async () => {
      assert.equal((await unit.session.readNamespaceArray())[2], "urn:deepc:runtime");
    });

    it("is refused DeePC without a model, and told why", async () => {
      const count = await unit.read("LastCommand.Count");
      assert.equal(await unit.read("Allowed.SwitchToDeePC"), false);
      assert.equal(await command(unit, "SwitchToDeePC"), "BadInvalidState");
      assert.equal(await unit.read("LastCommand.Accepted"), false);
      assert.match(await unit.read("LastCommand.Message"), /model/i);
      assert.equal(await unit.read("LastCommand.Count"), count + 1);
      assert.equal(await unit.read("StateCode"), 1);
    });

    it("records, builds, switches and steps P0", async () => {
      await press("ArmExcitation");
      await unit.sees("Data.Progress", 100);
      await press("BuildHankel");
      await unit.sees("Model.State", "Ready");
      assert.ok((await unit.read("Model.Fit")) > 90);
      await press("SwitchToDeePC");
      await unit.sees("State", "DeePC");
      assert.equal(await setP0(unit, 0.3), "Good");
      await unit.settles("Measurements.P", 0.3);
      assert.equal(await unit.read("State"), "DeePC");
    });

    it("cannot set an impossible P0", async () => {
      for (const p0 of [1.5, -1.5, NaN, Infinity]) {
        assert.equal(await setP0(unit, p0), "BadOutOfRange");
        assert.equal(await unit.read("Setpoints.P0"), 0.3);
        assert.match(await unit.read("LastCommand.Message"), /P0/);
      }
    });

    it("goes back to the PLL, which holds the power", async () => {
      await press("SwitchToPLL");
      await unit.sees("State", "PLL");
      await unit.settles("Measurements.P", 0.3);
    });
  });
}
