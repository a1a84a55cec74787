// The FUXA project around the screen: its connection, tags and layout.
import { drawScreen } from "./screen.js";
import { STYLES } from "./style.js";
import { View } from "./view.js";

/** The id of the OPC UA connection. */
export const DEVICE = "deepc";

/** Rounds a measurement to the digits shown, or FUXA would print -0.000. @param {string} path */
function rounding(path) {
  const steps = /_(W|var)$/.test(path) ? 1 : 1000;
  const readExpression = `Math.round(this * ${steps}) / ${steps}`;
  return path.startsWith("Measurements.") ? { mode: "expression", readExpression } : undefined;
}

/** Returns the project as shipped. Each tag's id is its path below the unit. */
export function newProject() {
  const view = new View("operator", "Operator", 1280, 720);
  drawScreen(view);
  const tags = Object.fromEntries(
    [...view.tags].map(([path, type]) => [
      path,
      { id: path, name: path, type, daq: {}, scale: rounding(path) },
    ]),
  );
  return {
    version: "1.00",
    name: "DeePC",
    server: { id: "0", name: "FUXA Server", type: "FuxaServer", property: {} },
    devices: {
      [DEVICE]: { id: DEVICE, name: "DeePC", type: "OPCUA", enabled: true, polling: 100, tags },
    },
    charts: view.charts,
    hmi: {
      views: [view.toJson()],
      layout: {
        start: view.id,
        zoom: "autoresize",
        hidenavigation: true,
        showdev: false,
        inputdialog: "false",
        show_connection_error: true,
        navigation: { mode: "void", type: "block", items: [] },
        header: {},
        customStyles: STYLES,
      },
    },
  };
}

/**
 * Points a project at a runtime and a unit. What was added in FUXA's editor stays as it is.
 * @param {any} project
 * @param {string} url
 * @param {string} unit
 */
export function connectedTo(project, url, unit) {
  const device = project.devices[DEVICE];
  device.property = { ...device.property, address: url };
  for (const tag of Object.values(device.tags)) {
    if (tag.id === tag.name) tag.address = `ns=2;s=${unit}.${tag.id}`;
  }
  for (const view of project.hmi.views) {
    view.svgcontent = view.svgcontent?.replace(/(<text id="unit-name"[^>]*>)[^<]*/, `$1${unit}`);
  }
  return project;
}
