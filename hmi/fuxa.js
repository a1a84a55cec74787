// Runs FUXA in this process, for this machine's own browser only.
import { mkdirSync, writeFileSync } from "node:fs";
import http from "node:http";
import { createRequire } from "node:module";
import { join } from "node:path";

const require = createRequire(import.meta.url);
const HOST = "127.0.0.1";

/**
 * Starts FUXA, and returns once its API answers.
 * @param {string} folder for all that FUXA stores, the account's password included
 * @param {number} port
 */
export async function startFuxa(folder, port) {
  process.umask(0o077);
  mkdirSync(join(folder, "_appdata"), { recursive: true });
  const settings = {
    ...require("@frangoteam/fuxa/settings.default.js"),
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
  require("@frangoteam/fuxa/main.js");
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
  return { url, api };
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
