// The operator's screen in Chromium, as a test reads and works it.
import { join } from "node:path";
import { chromium } from "playwright-core";
import { until } from "../support/deepc.js";

export class Screen {
  /** What the page's own scripts have thrown. @type {string[]} */
  errors = [];

  /** @param {string} address */
  static async open(address) {
    const browser = await chromium.launch({
      executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
      args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    });
    const screen = new Screen(await browser.newPage({ viewport: { width: 1600, height: 900 } }));
    await screen.page.goto(address);
    return screen;
  }

  /** @param {import("playwright-core").Page} page */
  constructor(page) {
    this.page = page;
    this.frame = page.frameLocator("iframe[name=screen]");
    page.setDefaultTimeout(60_000);
    page.on("pageerror", ({ stack = "" }) => {
      if (stack.includes("deepc-screen")) this.errors.push(stack);
    });
  }

  /** @param {string} name */
  button(name, disabled = false) {
    return this.frame.getByRole("button", { name, exact: true, disabled });
  }

  /** @param {string} selector */
  async text(selector) {
    return (await this.frame.locator(selector).allInnerTexts()).join("\n").replace(/\s+/g, " ");
  }

  /** Waits for a visible text. @param {string} selector @param {RegExp} expected */
  async shows(selector, expected) {
    const matches = async () => expected.test(await this.text(`${selector}:visible`));
    await until(`${selector} to show ${expected}`, matches).catch(async (cause) => {
      throw new Error(`${cause.message}. The screen shows: ${await this.text("body")}`);
    });
  }

  /** Presses a button, and confirms its question. @param {string} name @param {RegExp} question */
  async confirm(name, question) {
    await this.button(name).click();
    await this.answer(question, "Confirm");
  }

  /** @param {RegExp} question @param {"Confirm" | "Cancel"} answer */
  async answer(question, answer) {
    await this.shows("dialog", question);
    await this.button(answer).click();
  }

  /** Types a setpoint key by key, and presses Enter. @param {string} name P or Q @param {string} text */
  async enter(name, text) {
    const field = this.frame.getByPlaceholder(`New ${name}0`);
    await field.clear();
    await this.page.keyboard.type(text);
    await field.press("Enter");
  }

  /** Makes a large step, and waits for the power. @param {string} name P or Q @param {number} setpoint */
  async step(name, setpoint) {
    await this.enter(name, `${setpoint}`);
    await this.answer(/large step/, "Confirm");
    await this.reaches(name, setpoint);
  }

  /** @param {string} name P or Q @param {number} power */
  async reaches(name, power) {
    const error = async () => Math.abs(parseFloat(await this.text(`#${name} .value`)) - power);
    await until(`${name} to reach ${power}`, async () => (await error()) <= 0.003);
  }

  /** Returns the texts of the visible elements that are not grey. @param {string} within */
  coloured(within) {
    return this.frame.locator(`${within}, ${within} *`).evaluateAll((elements) => {
      const grey = (/** @type {string} */ colour) => /^(none|rgba?\((\d+), \2, \2\b)/.test(colour);
      const allGrey = (/** @type {CSSStyleDeclaration} */ style) =>
        [style.color, style.backgroundColor, style.borderColor, style.fill, style.stroke].every(
          grey,
        );
      return elements
        .filter((element) => element.checkVisibility() && !allGrey(getComputedStyle(element)))
        .map((element) => element.textContent);
    });
  }

  /** Returns where P's trend has lines, and where gaps, in its own coordinates. */
  async trend() {
    return this.frame.locator("#P svg").evaluate((picture) => {
      const spans = (/** @type {string} */ selector) =>
        [...picture.querySelectorAll(selector)]
          .map((shape) => /** @type {SVGGraphicsElement} */ (shape).getBBox())
          .map(({ x, width }) => ({ from: x, to: x + width }));
      return { lines: spans("polyline"), gaps: spans(".gap") };
    });
  }

  /** Saves a picture, if $PICTURES names a folder. @param {string} name */
  async picture(name) {
    const folder = process.env.PICTURES;
    if (folder) await this.page.screenshot({ path: join(folder, `${name}.png`) });
  }

  async close() {
    await this.page.context().browser()?.close();
  }
}
