// Chromium works the operator's screen, on FUXA and the real runtime.
// With PICTURES=FOLDER it saves pictures on its way, and takes two minutes more to fill the trend.
import assert from "node:assert/strict";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, afterEach, before, it } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import {
  deepc,
  freePort,
  root,
  startProcess,
  startRuntime,
  temporaryFolder,
  until,
} from "../support/deepc.js";
import { Operator } from "../support/operator.js";
import { Screen } from "./screen.js";

const home = temporaryFolder();
const fuxaData = temporaryFolder();
const fuxaPort = await freePort();
const plantPort = await freePort();
const address = `http://127.0.0.1:${fuxaPort}`;

/** @type {Awaited<ReturnType<typeof startRuntime>>} */
let runtime;
/** @type {Awaited<ReturnType<typeof startProcess>>} */
let fuxa;
/** @type {Awaited<ReturnType<typeof startProcess>>} */
let plant;
/** A second client, to disturb the grid and to see what the screen has written. @type {Operator} */
let engineer;
/** @type {Screen} */
let screen;

/** @param {string[]} args */
async function administer(...args) {
  const result = await deepc([...args, "--home", home]);
  assert.equal(result.status, 0, result.stderr);
}

/** @param {string[]} lines */
function configureUnit(...lines) {
  writeFileSync(join(home, "unit"), lines.join("\n"));
  renameSync(join(home, "unit"), join(home, "config/deepc.unit-Converter1.cfg"));
}

function startFuxa() {
  const options = ["--url", runtime.url, "--port", `${fuxaPort}`, "--data", fuxaData];
  return startProcess(join(root, "hmi/start"), [...options, "--user", "screen"]);
}

/** @param {string[]} options */
const startPlant = (...options) =>
  startProcess(join(root, "bin/deepc"), ["simulator", "--port", `${plantPort}`, ...options]);

before(async () => {
  runtime = await startRuntime({ home });
  process.env.DEEPC_PASSWORD = "tested on loopback";
  await administer("user", "add", "screen", "--role", "operator");
  fuxa = await startFuxa();
  const advice = await until("FUXA's attempt", () => /trust accept \w+/.exec(runtime.output()));
  await administer(...advice[0].split(" "));
  screen = await Screen.open(address);
  engineer = await Operator.connect(runtime.url, { keepSessionAlive: true });
});

afterEach(() => assert.deepEqual(screen.errors, []));

after(async () => {
  await screen?.close();
  await engineer?.close();
  await Promise.all([fuxa?.stop(), runtime?.stop(), plant?.stop()]);
});

/** @param {string} name */
const alarm = (name) => `#alarms tr:has(.name:text-is("${name}"))`;

/** @param {RegExp} banner */
async function showsNothingBut(banner) {
  await screen.shows("#banner", banner);
  assert.doesNotMatch(await screen.text("#status, #commands, .power form, .value"), /\d\.\d|NaN/);
  assert.match(await screen.text("#alarms"), /^Alarms Unknown without a connection Acknowledge ?$/);
  assert.equal(await screen.frame.locator(":is(button, input):enabled:visible").count(), 0);
}

/** Waits until P's trend has a gap that began after the page was opened, with no line through it. */
async function showsGap() {
  await until("a line after a gap", async () => {
    const { lines, gaps } = await screen.trend();
    const gap = gaps.findLast(
      ({ from, to }) => to - from > 5 && lines.some((line) => line.from < from),
    );
    const apart = gap && lines.every(({ from, to }) => to < gap.from + 0.1 || from > gap.to - 0.1);
    return apart && gap.to > 400 && lines.some(({ to }) => to > gap.to);
  });
}

it("starts on the PLL, in grey, with only the first step enabled", async () => {
  await screen.shows("#state", /PLL The conventional controller/);
  await screen.shows("h1", /^Converter1$/);
  await screen.shows("#status", /Frequency (49\.9[89]|50\.0[012]) Hz/);
  await screen.shows("#charge", /This runtime/);
  await screen.button("Arm excitation").waitFor();
  for (const name of ["Abort", "Build model", "Switch to DeePC", "Reset fault", "Take charge"]) {
    await screen.button(name, true).waitFor();
  }
  await screen.picture("start");
});

it("understands an entry or refuses it", async () => {
  await screen.enter("P", "0,1");
  await engineer.sees("Setpoints.P0", 0.1);
  await screen.reaches("P", 0.1);

  const requests = await engineer.read("LastCommand.Count");
  const refusals = { "1 kvar": /unit must/, "0 1": /one number/, "1,000": /two/, 5: /outside/ };
  for (const [text, why] of Object.entries(refusals)) {
    await screen.enter("P", text);
    await screen.shows("#P .hint", new RegExp(`^Not sent.*${why.source}`));
  }
  await screen.enter("P", "1");
  await screen.answer(/Converter1: Set P0 to 1\.000 p\.u\. \(1500 W\).*now 0\.100/, "Cancel");
  await screen.enter("P", "1kW");
  await screen.shows("dialog", /0\.667 p\.u\. \(1000 W\)/);
  await screen.picture("large-step");
  assert.equal(await engineer.read("LastCommand.Count"), requests);
  await screen.button("Confirm").click();
  await screen.reaches("P", 1000 / 1500);
});

it("takes a second Enter for no, and drops a question that another client has overtaken", async () => {
  await screen.enter("P", "-1");
  await screen.shows("dialog", /-1\.000/);
  await screen.page.keyboard.press("Enter");
  await screen.shows("dialog", /^$/);
  await screen.enter("P", "-1");
  await screen.shows("dialog", /-1\.000/);
  assert.equal(await engineer.write("Setpoints.P0", 0), "Good");
  await screen.shows("dialog", /^$/);
  await screen.reaches("P", 0);
});

it("shows the runtime's refusal, and its text as text", async () => {
  assert.notEqual(await engineer.write("Data.Selected", "<b>x</b>"), "Good");
  await screen.shows("#last-command", /Refused.*<b>x<\/b>/);
});

it("records, builds and switches once confirmed, and P follows P0", async () => {
  await screen.button("Arm excitation").click();
  await screen.answer(/Arm the excitation/, "Cancel");
  assert.equal(await engineer.read("Data.Samples"), 0);
  await screen.confirm("Arm excitation", /test signal/);
  await screen.shows("[data-tag='Data.Progress']", /^100 %/);
  await screen.button("Build model").click();
  await screen.shows("[data-tag='Model.Fit']", /^\d+\.\d %/);
  await screen.confirm("Switch to DeePC", /Model 1 takes over/);
  await screen.shows("#state", /DeePC/);
  await screen.button("Switch to DeePC", true).waitFor();
  await screen.step("P", 0.3);
  await screen.step("Q", -0.2);
  const audit = readFileSync(join(home, "data/audit/audit.log"), "utf8");
  assert.match(audit, /"user":"screen".*"Converter1.Commands.SwitchToDeePC"/);
  // A busy machine raises an alarm for late cycles.
  assert.deepEqual(await screen.coloured("body > :not(#alarms)"), []);
});

it("fills the trend for its picture", { skip: !process.env.PICTURES }, async () => {
  for (const [name, setpoint] of /** @type {const} */ ([
    ["P", 0.8],
    ["Q", 0.2],
    ["P", 0.5],
  ])) {
    await sleep(30_000);
    await screen.step(name, setpoint);
  }
  await sleep(30_000);
  await screen.page.mouse.click(600, 20);
});

it("shows a grid fault while it is ridden through, and marks it in the trend", async () => {
  await screen.shows("#ride-through", /^Ride-through On/);
  const grid = engineer.unit("Simulator1");
  assert.equal(await grid.write("Grid.FaultVoltage", 0.75), "Good");
  assert.equal(await grid.write("Grid.Fault", 1.2), "Good");
  await screen.shows("#ride-through", /Active|Fault at/);
  assert.notDeepEqual(await screen.coloured("#ride-through"), []);
  await screen.shows("#ride-through", /Fault at \d\d:\d\d:\d\d 1 fault since/);
  await screen.frame.locator("#P .fault").waitFor({ state: "attached" });
  await screen.picture("hmi");
});

it("goes back to the PLL, which holds the power", async () => {
  await screen.step("P", 0.1);
  await screen.confirm("Switch to PLL", /at once/);
  await screen.shows("#state", /PLL The conventional controller/);
  await screen.reaches("P", 0.1);
});

it("goes back to the model before a new one", async () => {
  await screen.button("Previous model", true).waitFor();
  await screen.button("Build model").click();
  await screen.shows("[data-tag='Model.Version']", /^2$/);
  await screen.button("Previous model").click();
  await screen.shows("[data-tag='Model.Version']", /^1$/);
  await screen.confirm("Switch to DeePC", /Model 1/);
  await screen.shows("#state", /DeePC/);
});

it("lists a trip with its time, and tells acknowledged from unacknowledged", async () => {
  const began = Date.now();
  writeFileSync(join(home, "deploy/org.deepc.controller.stop"), "");
  await screen.shows("#state", /Fallback/);
  await screen.shows(alarm("Trip"), /High .* Trip Active, not acknowledged .*controller/);
  const raised = Date.parse(await screen.text(`${alarm("Trip")} time`));
  assert.ok(raised > began - 1000 && raised <= Date.now(), `raised at ${new Date(raised)}`);
  await screen.picture("trip");
  await screen.button("Acknowledge").click();
  await screen.shows(alarm("Trip"), /Active, acknowledged by screen/);
  await screen.button("Reset fault").click();
  await screen.shows(alarm("Trip"), /^$/);
  await screen.shows("#state", /PLL The conventional controller/);
});

it("takes no commands from another site's page, nor is framed by one", async () => {
  const request = (/** @type {string} */ origin) =>
    fetch(`${address}/socket.io/?EIO=4&transport=polling`, { headers: { origin } });
  assert.equal((await request(address)).status, 200);
  assert.equal((await request("http://elsewhere.invalid")).status, 403);
  assert.equal((await fetch(address)).headers.get("X-Frame-Options"), "SAMEORIGIN");
});

it("shows no values while the runtime hangs, and a gap afterwards", async () => {
  await screen.button("Release plant").click();
  runtime.signal("SIGSTOP");
  await showsNothingBut(/No connection to the runtime/);
  await screen.shows("#last-command", /Not sent/);
  runtime.signal("SIGCONT");
  await screen.shows("#banner", /^$/);
  await showsGap();
});

it("shows no values while FUXA hangs or is stopped, and returns by itself", async () => {
  fuxa.signal("SIGSTOP");
  await showsNothingBut(/No connection to the screen's server/);
  await fuxa.stop();
  await showsNothingBut(/No connection to the screen's server/);
  await screen.picture("no-fuxa");
  fuxa = await startFuxa();
  await screen.shows("#state", /PLL/);
  await screen.shows("#banner", /^$/);
  await showsGap();
});

it("shows no values while the runtime is stopped, and returns by itself", async () => {
  await engineer.close();
  await runtime.stop();
  await showsNothingBut(/No connection to the runtime/);
  // For the tests below: a plant behind a link, and a recording that lasts until it is aborted.
  configureUnit(
    `plant = opc.tcp://127.0.0.1:${plantPort}`,
    "period = 40ms",
    "protection.missedSamples = 20",
    "excitation.rows = 50000",
  );
  [plant, runtime] = await Promise.all([startPlant(), startRuntime({ home, port: runtime.port })]);
  await screen.shows("#charge", /This runtime/);
  await screen.shows("#ride-through", /Off/);
});

it("aborts a recording", async () => {
  await screen.confirm("Arm excitation", /test signal/);
  await screen.shows("#state", /Collecting/);
  await screen.button("Abort").click();
  await screen.shows("#state", /PLL The conventional controller/);
});

it("releases the plant and takes charge again", async () => {
  await screen.confirm("Release plant", /its own controller/);
  await screen.shows("#charge", /Not this runtime/);
  await screen.button("Set P0", true).waitFor();
  await screen.picture("released");
  await screen.confirm("Take charge", /will command/);
  await screen.shows("#charge", /This runtime/);
  await screen.step("P", 0.4);
});

it("shows a lost link as a gap, and keeps its alarm listed when it has ended", async () => {
  plant.signal("SIGSTOP");
  await screen.shows("#banner", /No connection to the converter/);
  await screen.shows(alarm("Link lost"), /Active, not acknowledged/);
  await screen.shows("#P .value", /^–$/);
  await until("a gap up to now", async () => {
    const { lines } = await screen.trend();
    return lines.every(({ to }) => to < 432);
  });
  assert.doesNotMatch(await screen.text("body"), /NaN|undefined/);
  await screen.picture("link-lost");
  plant.signal("SIGCONT");
  await screen.shows(alarm("Link lost"), /Ended, not acknowledged/);
  await showsGap();
  await screen.picture("link-back");
});

it("shows a converter that runs the cycle on board", async () => {
  await plant.stop();
  configureUnit(`plant = opc.tcp://127.0.0.1:${plantPort}`, "onboard.enabled = true");
  plant = await startPlant("--onboard");
  await screen.shows("#charge", /On board .* on our setpoints/);
  await screen.step("P", -0.3);
  await screen.picture("on-board");
  await plant.stop();
  await screen.shows("#banner", /No connection to the converter/);
  await screen.shows("#charge", /On board .* not commanded from here/);
  await screen.shows("#state", /– The converter may go on by itself/);
  await screen.shows("#ride-through", /–/);
  await screen.shows("#alarms tr:first-child", /Link lost Active/);
  await screen.shows("#P .value", /^–$/);
  await screen.picture("on-board-lost");
});
