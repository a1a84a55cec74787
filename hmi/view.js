// A FUXA view, made of FUXA's own controls. A view is an SVG picture and a list of items, which
// bind groups in the picture to tags.
import { BOLD_FONT, COLOUR, FONT } from "./style.js";

/** @typedef {[x: number, y: number, width: number, height: number]} Box */
/** @typedef {{size?: number, colour?: string, bold?: boolean, anchor?: string, id?: string}} Font */
/** @typedef {{tag: string, min: number, max: number}} Condition false is 0 and true is 1 */

const FAR = 1e18;
/** FUXA's code for a range that holds a unit and a count of digits. */
const UNIT_RANGE = 1;
/** What a chart leaves empty below its axis, even without a legend. */
const LEGEND_HEIGHT = 78;

/** @param {string} tag @returns {Condition} */
export const is = (tag, min = 1, max = min) => ({ tag, min, max });

/** @param {string} tag @param {number} min @returns {Condition} */
export const atLeast = (tag, min) => ({ tag, min, max: FAR });

/** @param {Box} box */
const place = ([x, y, width, height]) => `x="${x}" y="${y}" width="${width}" height="${height}"`;

/** @param {Box} box @param {string} fill */
export const rectangle = (box, fill, stroke = "none", radius = 4) =>
  `<rect ${place(box)} rx="${radius}" fill="${fill}" stroke="${stroke}"/>`;

/** @param {number} x @param {number} y @param {string} words @param {Font} font */
export function text(x, y, words, font = {}) {
  const { size = 14, colour = COLOUR.text, bold = false, anchor = "start", id } = font;
  return `<text ${id ? `id="${id}" ` : ""}x="${x}" y="${y}" font-size="${size}" fill="${colour}"
    font-family="${bold ? BOLD_FONT : FONT}" text-anchor="${anchor}">${words}</text>`;
}

/** @param {string} path */
function typeOf(path) {
  if (/^(Commands|Allowed)\.|Accepted|Expired|^Alarms\.(?!Message|Unack)/.test(path))
    return "Boolean";
  return /(State|Name|Message|Reason)$/.test(path) ? "String" : "Double";
}

export class View {
  /** The data type of each tag in use, by its path. @type {Map<string, string>} */
  tags = new Map();
  /** @type {object[]} */
  charts = [];
  /** @type {Record<string, object>} */
  #items = {};
  /** @type {string[]} */
  #picture = [];

  /** @param {string} id @param {string} name @param {number} width @param {number} height */
  constructor(id, name, width, height) {
    this.id = id;
    this.name = name;
    this.width = width;
    this.height = height;
  }

  /** Adds shapes that never change. @param {string[]} shapes */
  draw(...shapes) {
    this.#picture.push(...shapes);
  }

  /** Adds shapes that show only while a condition holds. @param {Condition} when @param {string[]} shapes */
  drawWhen(when, ...shapes) {
    this.#item("SHE", "shapes", when.tag, {}, () => shapes.join(""), { when });
  }

  /** Adds shapes that show until a condition holds. @param {Condition} when @param {string[]} shapes */
  drawUnless(when, ...shapes) {
    const actions = this.#actions(when, "hide", "show");
    this.#item("SHE", "shapes", `not ${when.tag}`, { actions }, () => shapes.join(""));
  }

  /**
   * Shows a tag on one line.
   * @param {number} x @param {number} y @param {string} tag
   * @param {Font & {digits?: number, unit?: string, when?: Condition}} options
   */
  value(x, y, tag, { digits, unit = "", when, ...font } = {}) {
    const ranges = [{ type: UNIT_RANGE, text: unit, fractionDigits: digits?.toString() }];
    const property = { variableId: this.#use(tag), ranges };
    this.#item("VAL", "value", tag, property, () => text(x, y, "", font), { when });
  }

  /** Shows a text tag on as many lines as it needs. @param {Box} box @param {string} tag */
  message(box, tag, colour = COLOUR.text) {
    const style = `font: 13px ${FONT}; color: ${colour}`;
    const shape = () => `<foreignObject ${place(box)} class="deepc-message" style="${style}"/>`;
    this.#item("VAL", "value", tag, { variableId: this.#use(tag) }, shape);
  }

  /**
   * Adds a command's button. FUXA cannot disable one, so a disabled twin takes its place.
   * @param {Box} box @param {string} label @param {string} method
   */
  command(box, label, method, main = false) {
    const when = is(`Allowed.${method}`);
    const twin = `<button class="deepc-button" disabled="disabled">${label}</button>`;
    this.drawUnless(when, `<foreignObject ${place(box)}>${twin}</foreignObject>`);
    const click = { action: "onSetValue", actparam: "1" };
    this.#button(box, label, `Commands.${method}`, click, main, when);
  }

  /** Adds a field for a number, sent by Enter or by its button. @param {Box} box @param {string} tag @param {string} name */
  entry([x, y, width, height], tag, name) {
    /** @type {Box} */
    const field = [x, y, width - 78, height];
    const property = { variableId: this.#use(tag), options: { type: "number" } };
    const id = this.#item("HXI", "html_input", name, property, (id) =>
      html(
        field,
        id,
        `<input id="I-${id}" class="deepc-entry" step="any" placeholder="New ${name}"/>`,
      ),
    );
    const click = { action: "onSetInput", actparam: id };
    this.#button([x + width - 72, y, 72, height], `Set ${name}`, tag, click, false);
  }

  /** Adds a bar for a percentage. FUXA's stand upright, so it is turned. @param {Box} box @param {string} tag */
  bar([x, y, width, height], tag) {
    const ranges = [
      { type: "minmax", min: 0, max: 100, color: COLOUR.action, style: [false, false] },
    ];
    const shapes = (/** @type {string} */ id) =>
      `<rect id="A-${id}" ${place([0, 0, height, width])} fill="${COLOUR.line}"/>
      <rect id="B-${id}" ${place([0, width, height, 0])} fill="${COLOUR.action}"/>
      <foreignObject id="H-${id}" ${place([0, 0, 0, 0])}/>`;
    const attributes = `transform="translate(${x + width} ${y}) rotate(90)"`;
    this.#item("GXP", "gauge_progress", tag, { variableId: this.#use(tag), ranges }, shapes, {
      attributes,
    });
  }

  /**
   * Adds a trend of the last minute.
   * @param {Box} box @param {string} name @param {number} range the axis runs from its negative
   * @param {{tag: string, label: string, color: string, lineWidth: number}[]} curves
   */
  trend([x, y, width, height], name, range, curves) {
    /** @type {Box} */
    const box = [x, y, width, height + LEGEND_HEIGHT];
    const lines = curves.map(({ tag, ...curve }) => {
      return {
        ...curve,
        id: this.#use(tag),
        name: tag,
        device: "DeePC",
        yaxis: 1,
        lineInterpolation: 1,
      };
    });
    this.charts.push({ id: name, name, lines });
    const options = {
      realtime: 1,
      axisLabelX: " ",
      titleHeight: 0,
      legendMode: "none",
      scaleY1min: -range,
      scaleY1max: range,
      decimalsPrecision: 3,
      timeFormat: "hh_mm_ss",
      dateFormat: "YYYY_MM_DD",
      fontFamily: "Roboto-Regular",
      axisLabelFontSize: 12,
      axisLabelColor: COLOUR.muted,
      gridLineColor: COLOUR.idle,
    };
    this.#item("HXC", "html_chart", name, { id: name, type: "realtime1", options }, (id) =>
      html(box, id, `<div id="D-${id}" style="width: 100%; height: 100%"></div>`),
    );
  }

  toJson() {
    const { id, name, width, height } = this;
    return {
      id,
      name,
      type: "svg",
      profile: { width, height, bkcolor: COLOUR.page, margin: 0 },
      items: this.#items,
      variables: {},
      svgcontent: `<svg width="${width}" height="${height}" xmlns="http://www.w3.org/2000/svg">
        <g><title>Layer 1</title>${this.#picture.join("\n")}</g></svg>`,
    };
  }

  /** @param {Box} box @param {string} label @param {string} tag @param {object} click @param {boolean} main @param {Condition} [when] */
  #button(box, label, tag, click, main, when) {
    const events = [{ type: "click", ...click, actoptions: {} }];
    const property = { variableId: this.#use(tag), events };
    const shape = (/** @type {string} */ id) =>
      html(
        box,
        id,
        `<button id="B-${id}" class="deepc-button${main ? " main" : ""}">${label}</button>`,
      );
    this.#item("HXB", "html_button", label, property, shape, { when });
  }

  /**
   * @param {string} prefix FUXA tells the parts of a control by the start of their ids
   * @param {string} type @param {string} name @param {object} property
   * @param {(id: string) => string} shapes
   * @param {{when?: Condition, attributes?: string}} options
   */
  #item(prefix, type, name, property, shapes, { when, attributes = "" } = {}) {
    const id = `${prefix}_${Object.keys(this.#items).length}`;
    const actions = when ? this.#actions(when, "show", "hide") : [];
    this.#items[id] = {
      id,
      name,
      type: `svg-ext-${type}`,
      hide: Boolean(when),
      property: { events: [], actions, ...property },
    };
    this.draw(
      `<g id="${id}" type="svg-ext-${type}" data-name="${name}" ${attributes}>${shapes(id)}</g>`,
    );
    return id;
  }

  /** FUXA runs actions in order, so the second overrules the first. @param {Condition} when @param {string} inside @param {string} outside */
  #actions({ tag, min, max }, inside, outside) {
    const variableId = this.#use(tag);
    return [
      { variableId, type: outside, range: { min: -FAR, max: FAR }, options: {} },
      { variableId, type: inside, range: { min, max }, options: {} },
    ];
  }

  /** @param {string} tag */
  #use(tag) {
    this.tags.set(tag, typeOf(tag));
    return tag;
  }
}

/** @param {Box} box @param {string} id @param {string} content */
function html(box, id, content) {
  return `<rect id="svg_${id}" ${place(box)} fill="none"/>
    <foreignObject id="H-${id}" ${place(box)}>${content}</foreignObject>`;
}
