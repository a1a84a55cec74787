// The FUXA project around the page: its connection, its tags and the view that frames it.
import { DEVICE, HEARTBEAT, TAGS } from "./page/tags.js";

/** Where FUXA serves the folder `page`, below its resources. */
export const PAGE = "deepc-screen";

const VIEW = "operator";
const CURRENT_TIME = "ns=0;i=2258";

/** At a multiple of the grid's period, such as 100 ms, a ripple would show as a steady error. */
const POLLING_MS = 103;

/** Returns the project as shipped. */
export function newProject() {
  return {
    version: "1.00",
    name: "DeePC",
    server: { id: "0", name: "FUXA Server", type: "FuxaServer", property: {} },
    devices: {
      [DEVICE]: { id: DEVICE, name: "DeePC", type: "OPCUA", enabled: true, tags: {} },
    },
    charts: [],
    hmi: {
      views: [],
      layout: {
        start: VIEW,
        zoom: "autoresize",
        hidenavigation: true,
        showdev: false,
        inputdialog: "false",
        show_connection_error: true,
        navigation: { mode: "void", type: "block", items: [] },
        header: {},
      },
    },
  };
}

/**
 * Gives a project the screen, and points it at a runtime and a unit. What was added in FUXA's
 * editor stays as it is.
 * @param {any} project
 * @param {string} url
 * @param {string} unit
 */
export function connectedTo(project, url, unit) {
  const device = project.devices[DEVICE];
  // A project without the heartbeat is new, or its screen is drawn with FUXA's own controls.
  if (!device.tags[HEARTBEAT]) {
    const drawn = project.hmi.views.find((/** @type {any} */ view) => view.id === VIEW);
    if (drawn) Object.assign(drawn, { id: `${VIEW}-old`, name: `${drawn.name} (old)` });
    project.hmi.views.unshift(newView());
    device.polling = POLLING_MS;
  }

  device.property = { ...device.property, address: url };
  for (const [type, ids] of Object.entries(TAGS)) {
    for (const id of ids) device.tags[id] ??= newTag(id, type);
  }
  for (const tag of Object.values(device.tags)) {
    if (tag.id === tag.name) tag.address = `ns=2;s=${unit}.${tag.id}`;
  }
  // FUXA subscribes in order. With the heartbeat last, all tags have come once it has.
  delete device.tags[HEARTBEAT];
  device.tags[HEARTBEAT] = { ...newTag(HEARTBEAT, "String"), address: CURRENT_TIME };
  return project;
}

/** @param {string} id @param {string} type */
const newTag = (id, type) => ({ id, name: id, type, daq: {} });

/**
 * FUXA's own controls drop what they cannot read in an entry, ask nothing, and draw through gaps.
 * So the view is one frame around our page, which FUXA scales to the window.
 */
function newView() {
  const [id, type, width, height] = ["OXC_screen", "svg-ext-own_ctrl-iframe", 1280, 720];
  const property = { address: `/resources/${PAGE}/index.html`, events: [], actions: [] };
  const size = `width="${width}" height="${height}"`;
  return {
    id: VIEW,
    name: "Operator",
    type: "svg",
    profile: { width, height, bkcolor: "#cfcfcf", margin: 0 },
    items: { [id]: { id, name: "screen", type, property } },
    variables: {},
    svgcontent: `<svg ${size} xmlns="http://www.w3.org/2000/svg"><g><title>Layer 1</title>
      <g id="${id}" type="${type}"><rect id="svg_${id}" x="0" y="0" ${size} fill="none"/>
      <foreignObject id="H-${id}" x="0" y="0" ${size}>
      <div id="D-${id}" style="display: flex; width: 100%; height: 100%"></div></foreignObject></g></g></svg>`,
  };
}
