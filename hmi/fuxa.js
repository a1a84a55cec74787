// Runs FUXA in this process, for this machine's own browser only.
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import http from "node:http";
import { createRequire } from "node:module";
import { join } from "node:path";

const load = createRequire(import.meta.url);
const HOST = "127.0.0.1";
const SUBSCRIBING_MS = 10_000;

/**
 * Starts FUXA, and returns once its API answers.
 * @param {string} folder for all that FUXA stores, the account's password included
 * @param {number} port
 */
export async function startFuxa(folder, port) {
  process.umask(0o077);
  mkdirSync(join(folder, "_appdata"), { recursive: true });
  const settings = {
    ...load("@frangoteam/fuxa/settings.default.js"),
    uiHost: HOST,
    uiPort: port,
    allowedOrigins: [],
    logApiLevel: "none",
    hideEditorOnboarding: true,
  };
  const source = `// Written by hmi/start.\nmodule.exports = ${JSON.stringify(settings, null, 2)};\n`;
  writeFileSync(join(folder, "_appdata", "settings.js"), source);
  writeFileSync(join(folder, "package.json"), '{ "type": "commonjs" }\n');

  // node-opcua keeps its key and certificate below this folder.
  process.env.XDG_CONFIG_HOME = folder;
  process.chdir(folder);
  process.argv = [process.execPath, "fuxa", "--userDir", folder];
  const listening = guardWebServer(port);
  load("@frangoteam/fuxa/main.js");
  await listening;

  const url = `http://${HOST}:${port}`;
  /** Gets, or posts if there is a body. @param {string} path @param {object} [body] */
  async function api(path, body) {
    const headers = { "Content-Type": "application/json" };
    const post = body ? { method: "POST", headers, body: JSON.stringify(body) } : {};
    const response = await fetch(`${url}/api/${path}`, post);
    const text = await response.text();
    if (!response.ok) throw new Error(`FUXA refused /api/${path}: ${response.status} ${text}`);
    return text ? JSON.parse(text) : {};
  }

  /** Serves a copy of a folder at /resources/NAME. @param {string} source @param {string} name */
  function publish(source, name) {
    const copy = join(folder, "_appdata", "_upload_files", name);
    rmSync(copy, { recursive: true, force: true });
    cpSync(source, copy, { recursive: true });
  }
  return { url, api, publish };
}

/**
 * FUXA subscribes once for each connection, and a tag that the server lacks just then keeps its
 * value from the connection before. So this drops the old values, and connects again while a tag
 * is missing, as a unit's are while the runtime starts.
 * @param {string} device
 * @param {string[]} required the ids of tags that the server must have
 */
export function keepTagsCurrent(device, required) {
  const { devices, events, project } = load("@frangoteam/fuxa/runtime");
  const tags = () => devices.getDevicesValues()[device] ?? {};
  /** @type {NodeJS.Timeout | undefined} */
  let check;
  events.on("device-status:changed", (/** @type {any} */ { id, status }) => {
    if (id !== device) return;
    clearTimeout(check);
    if (status !== "connect-ok") return;
    for (const tag of Object.values(tags())) tag.rawValue = null;
    check = setTimeout(() => {
      if (required.every((id) => tags()[id]?.rawValue)) return;
      devices.updateDevice(project.getDevices()[device]);
    }, SUBSCRIBING_MS);
  });
}

/**
 * FUXA's socket takes writes from a page of any origin, so any site open in the operator's browser
 * could command the converter. It has no setting for that, so its web server gets a gate.
 * @param {number} port
 * @returns {Promise<void>} settled when the server listens, or cannot
 */
function guardWebServer(port) {
  const createServer = http.createServer;
  return new Promise((resolve, reject) => {
    http.createServer = (/** @type {any} */ listener) => {
      http.createServer = createServer;
      const server = createServer(listener);
      const emit = server.emit.bind(server);
      server.emit = (/** @type {string} */ event, /** @type {any[]} */ ...args) => {
        if (event === "error" && args[0].code === "EADDRINUSE") {
          reject(new Error(`Port ${port} is in use; choose another with --port`));
        } else if (event === "request" && !isOwnPage(args[0].headers)) {
          args[1].writeHead(403).end("Only this machine's own FUXA pages are served\n");
        } else if (event === "upgrade" && !isOwnPage(args[0].headers)) {
          args[1].destroy();
        } else {
          // Another site could frame the screen, and have the operator click on it unawares.
          if (event === "request") args[1].setHeader("X-Frame-Options", "SAMEORIGIN");
          return emit(event, ...args);
        }
        return true;
      };
      return server.once("listening", resolve);
    };
  });
}

/** @param {http.IncomingHttpHeaders} headers */
function isOwnPage({ host = "", origin = `http://${host}` }) {
  return /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(host) && origin === `http://${host}`;
}
