// Reads the options, starts FUXA and gives it the screen.
import { writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { keepTagsCurrent, startFuxa } from "./fuxa.js";
import { DEVICE, HEARTBEAT } from "./page/tags.js";
import { PAGE, connectedTo, newProject } from "./project.js";

const USAGE = `Usage: hmi/start [OPTION...]
Serves the operator's screen on loopback, until Ctrl-C.

  --url URL    The runtime. Default: opc.tcp://127.0.0.1:4840
  --unit NAME  The converter. Default: Converter1
  --user NAME  Log in, encrypted, with the password in $DEEPC_PASSWORD. Default: anonymous
  --port N     The web server's port. Default: 1881
  --data DIR   FUXA's project, keys and logs. Default: hmi in $DEEPC_HOME, or else in ~/.deepc
  --reset      Start from the shipped project. The stored one is kept as before-reset.fuxap`;

function readOptions() {
  const home = process.env.DEEPC_HOME || join(homedir(), ".deepc");
  const { values } = parseArgs({
    options: {
      url: { type: "string", default: "opc.tcp://127.0.0.1:4840" },
      unit: { type: "string", default: "Converter1" },
      user: { type: "string", default: "" },
      port: { type: "string", default: "1881" },
      data: { type: "string", default: join(home, "hmi") },
      reset: { type: "boolean", default: false },
      help: { type: "boolean", default: false },
    },
  });
  const port = Number(values.port);
  if (!Number.isInteger(port) || port < 1 || port > 65535) {
    throw new Error(`'${values.port}' is not a port; use 1 to 65535`);
  }
  if (!/^opc\.tcp:\/\/\S+$/.test(values.url)) {
    throw new Error(`'${values.url}' is not an OPC UA address; write it like opc.tcp://host:4840`);
  }
  if (!/^[\w-]+$/.test(values.unit)) {
    throw new Error(`'${values.unit}' is not a unit's name; see 'deepc ctl units'`);
  }
  if (values.user && !process.env.DEEPC_PASSWORD) {
    throw new Error("--user needs its password in $DEEPC_PASSWORD");
  }
  if (!values.user && !/^opc\.tcp:\/\/(localhost|127(\.\d+){3}|\[::1\])([:/]|$)/.test(values.url)) {
    throw new Error("A runtime on another machine needs an account; give --user");
  }
  return { ...values, port, data: resolve(values.data) };
}

/** @param {string} user */
function security(user) {
  const mode = { securityMode: "SignAndEncrypt", securityPolicy: "Basic256Sha256" };
  return user ? { mode, uid: user, pwd: process.env.DEEPC_PASSWORD } : {};
}

/** @param {ReturnType<typeof readOptions>} options */
async function serve({ url, unit, user, port, data, reset }) {
  const fuxa = await startFuxa(data, port);
  fuxa.publish(fileURLToPath(new URL("page", import.meta.url)), PAGE);
  keepTagsCurrent(DEVICE, ["State", HEARTBEAT]);
  const stored = await fuxa.api("project");
  if (reset) writeFileSync(join(data, "before-reset.fuxap"), JSON.stringify(stored));
  const project = reset || !stored.devices?.[DEVICE] ? newProject() : stored;
  await fuxa.api("device", { params: { query: "security", name: DEVICE, value: security(user) } });
  await fuxa.api("project", connectedTo(project, url, unit));
  console.log(`The screen for ${unit} at ${url} is ready: ${fuxa.url}`);
}

/** @param {number} status @param {unknown} error @returns {never} */
function fail(status, error) {
  console.error(`hmi: ${error instanceof Error ? error.message : error}`);
  process.exit(status);
}

try {
  const options = readOptions();
  if (options.help) console.log(USAGE);
  else serve(options).catch((error) => fail(1, error));
} catch (error) {
  fail(2, error);
}
