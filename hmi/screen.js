// What the operator sees, on a page of 1280 by 720 that FUXA scales to the window.
import { COLOUR } from "./style.js";
import { atLeast, is, rectangle, text } from "./view.js";

/** @typedef {import("./view.js").View} View */
/** @typedef {import("./view.js").Box} Box */

const LABEL = { size: 13, colour: COLOUR.muted };
const HAS_MODEL = atLeast("Model.Version", 1);
const MEASURING = is("Alarms.LinkLost", 0);

/** By their StateCode. */
const STATES = [
  { name: "Offline", colour: COLOUR.muted, meaning: "The converter has not been reached yet" },
  { name: "PLL", colour: COLOUR.action, meaning: "The conventional controller has the converter" },
  { name: "Collecting", colour: COLOUR.warning, meaning: "On the PLL, with excitation added" },
  { name: "DeePC", colour: COLOUR.good, meaning: "The model has the converter" },
  {
    name: "Fallback",
    colour: COLOUR.alarm,
    meaning: "Tripped to the PLL; reset once the cause is gone",
  },
];

const ALARMS = {
  Trip: "Trip",
  LinkLost: "Link lost",
  PoorModel: "Poor model",
  LimitHeld: "Limit held",
  Overruns: "Overruns",
};

/** @param {View} view */
export function drawScreen(view) {
  view.draw(rectangle([0, 0, view.width, view.height], COLOUR.page, "none", 0));
  header(view);
  recording(view, 12, 72);
  model(view, 12, 232);
  control(view, 12, 444);
  power(view, 404, 72, "P", "Active power", "W", COLOUR.active);
  power(view, 842, 72, "Q", "Reactive power", "var", COLOUR.reactive);
  trends(view, 404, 232);
  lastCommand(view, 12, 600);
  alarms(view, 404, 600);
  connectionLost(view);
}

/** @param {View} view @param {Box} box @param {string} title */
function card(view, box, title) {
  view.draw(rectangle(box, COLOUR.card, COLOUR.line));
  view.draw(text(box[0] + 16, box[1] + 26, title, { size: 15, bold: true }));
}

/** @param {number} x @param {number} y @param {number} width @param {string} words @param {string} fill */
function badge(x, y, width, words, fill, colour = "white") {
  const font = { size: 13, colour, bold: true, anchor: "middle" };
  return rectangle([x, y, width, 24], fill) + text(x + width / 2, y + 17, words, font);
}

/** @param {View} view */
function header(view) {
  const large = { size: 22, colour: "white", bold: true };
  const small = { size: 12, colour: "#b8c2cc", anchor: "end" };
  view.draw(rectangle([0, 0, view.width, 60], COLOUR.header, "none", 0));
  view.draw(text(28, 38, "", { ...large, id: "unit-name" }));
  STATES.forEach(({ name, colour, meaning }, code) =>
    view.drawWhen(
      is("StateCode", code),
      rectangle([404, 11, 150, 38], colour),
      text(479, 37, name, { ...large, size: 20, anchor: "middle" }),
      text(570, 35, meaning, { colour: "#dde3e9" }),
    ),
  );
  const figure = { size: 16, colour: "white", anchor: "end", when: MEASURING };
  view.draw(text(1020, 24, "Vq", small), text(1140, 24, "Frequency", small));
  view.draw(text(1252, 24, "Late cycles", small));
  view.value(1020, 45, "Measurements.Vq", { ...figure, digits: 3, unit: "p.u." });
  view.value(1140, 45, "Measurements.Frequency_Hz", { ...figure, digits: 2, unit: "Hz" });
  view.value(1252, 45, "Diagnostics.Overruns", { ...figure, when: undefined });
}

/** @param {View} view @param {number} x @param {number} y */
function recording(view, x, y) {
  card(view, [x, y, 380, 148], "1. Record");
  view.value(x + 364, y + 26, "Data.Samples", { ...LABEL, anchor: "end", unit: "rows" });
  view.command([x + 16, y + 40, 170, 36], "Arm excitation", "ArmExcitation", true);
  view.command([x + 194, y + 40, 170, 36], "Abort", "AbortExcitation");
  view.bar([x + 16, y + 88, 296, 8], "Data.Progress");
  view.value(x + 364, y + 97, "Data.Progress", { anchor: "end", digits: 0, unit: "%" });
  view.message([x + 16, y + 105, 348, 38], "Data.Message", COLOUR.muted);
}

/** @param {View} view @param {number} x @param {number} y */
function model(view, x, y) {
  card(view, [x, y, 380, 200], "2. Build a model");
  view.command([x + 16, y + 40, 170, 36], "Build model", "BuildHankel", true);
  view.command([x + 194, y + 40, 170, 36], "Previous model", "PreviousModel");
  const figure = { size: 20, bold: true };
  view.draw(text(x + 16, y + 100, "Latest build", LABEL), text(x + 150, y + 100, "Fit", LABEL));
  view.draw(text(x + 270, y + 100, "Version", LABEL));
  view.value(x + 16, y + 124, "Model.State", figure);
  view.value(x + 150, y + 124, "Model.Fit", { ...figure, digits: 1, unit: "%", when: HAS_MODEL });
  view.value(x + 270, y + 124, "Model.Version", { ...figure, when: HAS_MODEL });
  view.drawUnless(
    HAS_MODEL,
    text(x + 150, y + 124, "–", figure),
    text(x + 270, y + 124, "–", figure),
  );
  view.message([x + 16, y + 137, 348, 56], "Model.Message", COLOUR.muted);
}

/** @param {View} view @param {number} x @param {number} y */
function control(view, x, y) {
  card(view, [x, y, 380, 144], "3. Hand over");
  view.command([x + 16, y + 40, 170, 44], "Switch to DeePC", "SwitchToDeePC", true);
  view.command([x + 194, y + 40, 170, 44], "Switch to PLL", "SwitchToPLL", true);
  view.command([x + 194, y + 94, 170, 36], "Reset fault", "ResetFault");
  view.draw(text(x + 16, y + 107, "Prediction error", LABEL));
  view.value(x + 16, y + 127, "Model.PredictionError", {
    digits: 4,
    unit: "p.u.",
    when: HAS_MODEL,
  });
  view.drawUnless(HAS_MODEL, text(x + 16, y + 127, "–"));
}

/**
 * @param {View} view @param {number} x @param {number} y
 * @param {string} name P or Q @param {string} title @param {string} unit @param {string} colour
 */
function power(view, x, y, name, title, unit, colour) {
  const setpoint = `Setpoints.${name}0`;
  const large = { size: 40, bold: true, colour, anchor: "end" };
  card(view, [x, y, 426, 148], `${title} ${name}`);
  view.value(x + 140, y + 88, `Measurements.${name}`, { ...large, digits: 3, when: MEASURING });
  view.drawUnless(MEASURING, text(x + 140, y + 88, "–", large));
  view.draw(text(x + 148, y + 88, "p.u.", LABEL));
  view.value(x + 140, y + 118, `Measurements.${name}_${unit}`, {
    size: 16,
    anchor: "end",
    digits: 0,
    when: MEASURING,
  });
  view.draw(text(x + 148, y + 118, unit, LABEL));

  view.draw(rectangle([x + 200, y + 16, 1, 116], COLOUR.line));
  view.draw(text(x + 218, y + 30, `Setpoint ${name}0`, LABEL));
  view.value(x + 410, y + 32, setpoint, { size: 20, bold: true, anchor: "end", digits: 3 });
  view.draw(
    text(x + 218, y + 58, "Allowed", LABEL),
    text(x + 365, y + 58, "to", { ...LABEL, anchor: "middle" }),
  );
  view.value(x + 354, y + 58, `${setpoint}Min`, { ...LABEL, anchor: "end", digits: 2 });
  view.value(x + 410, y + 58, `${setpoint}Max`, { ...LABEL, anchor: "end", digits: 2 });
  view.entry([x + 218, y + 96, 192, 36], setpoint, `${name}0`);
  const warning = { size: 13, bold: true, colour: COLOUR.warning };
  view.drawWhen(
    is("Setpoints.Expired"),
    text(x + 218, y + 83, "Expired: the safe value applies", warning),
  );
}

/** @param {View} view @param {number} x @param {number} y */
function trends(view, x, y) {
  card(view, [x, y, 864, 356], "Power in the last minute");
  view.draw(text(x + 200, y + 26, "p.u. against the clock's minutes and seconds", LABEL));
  const curves = [
    { tag: "Setpoints.Q0", label: "Q0", color: "#dcc8ec", lineWidth: 6 },
    { tag: "Setpoints.P0", label: "P0", color: "#b5d0ee", lineWidth: 6 },
    { tag: "Measurements.Q", label: "Q", color: COLOUR.reactive, lineWidth: 1.5 },
    { tag: "Measurements.P", label: "P", color: COLOUR.active, lineWidth: 1.5 },
  ];
  view.trend([x + 4, y + 34, 856, 320], "Power", 1.05, curves);
  [3, 1, 2, 0].forEach((index, place) => {
    const { label, color, lineWidth } = curves[index];
    const left = x + 600 + 64 * place;
    view.draw(rectangle([left, y + 21 - lineWidth / 2, 22, lineWidth + 0.5], color, "none", 0));
    view.draw(text(left + 28, y + 26, label, LABEL));
  });
}

/** @param {View} view @param {number} x @param {number} y */
function lastCommand(view, x, y) {
  card(view, [x, y, 380, 108], "Last command");
  view.drawWhen(
    is("LastCommand.Accepted", 0),
    badge(x + 280, y + 10, 84, "Refused", COLOUR.warning),
  );
  view.drawWhen(
    is("LastCommand.Accepted"),
    badge(x + 280, y + 10, 84, "Accepted", COLOUR.idle, COLOUR.text),
  );
  view.drawWhen(
    is("LastCommand.Count", 0),
    badge(x + 280, y + 10, 84, "None yet", COLOUR.idle, COLOUR.muted),
  );
  view.value(x + 16, y + 50, "LastCommand.Name", { size: 13, bold: true });
  view.message([x + 16, y + 56, 348, 50], "LastCommand.Message");
}

/** @param {View} view @param {number} x @param {number} y */
function alarms(view, x, y) {
  card(view, [x, y, 864, 108], "Alarms");
  Object.entries(ALARMS).forEach(([name, label], place) => {
    const left = x + 92 + 106 * place;
    const colour = name === "Trip" || name === "LinkLost" ? COLOUR.alarm : COLOUR.warning;
    view.draw(badge(left, y + 10, 98, label, COLOUR.idle, "#8793a0"));
    view.drawWhen(is(`Alarms.${name}`), badge(left, y + 10, 98, `▲ ${label}`, colour));
  });
  view.drawWhen(is("Alarms.Any", 0), text(x + 16, y + 61, "No alarm is active.", LABEL));
  view.message([x + 16, y + 48, 650, 54], "Alarms.Message", COLOUR.alarm);
  view.value(x + 848, y + 27, "Alarms.Unacknowledged", {
    size: 13,
    bold: true,
    colour: COLOUR.warning,
    anchor: "end",
    unit: "to acknowledge",
    when: atLeast("Alarms.Unacknowledged", 1),
  });
  view.command([x + 678, y + 56, 170, 36], "Acknowledge", "AcknowledgeAlarms");
}

/** Covers all that would be stale. Without a connection FUXA reads every tag as 0. @param {View} view */
function connectionLost(view) {
  const middle = view.width / 2;
  view.drawUnless(
    atLeast("Ratings.Frequency_Hz", 1),
    rectangle([392, 0, view.width - 392, 60], COLOUR.header, "none", 0),
    rectangle([0, 60, view.width, view.height - 60], COLOUR.page, "none", 0),
    rectangle([middle - 300, 290, 600, 120], COLOUR.card, COLOUR.alarm),
    text(middle, 340, "No connection to the runtime", {
      size: 24,
      bold: true,
      colour: COLOUR.alarm,
      anchor: "middle",
    }),
    text(middle, 374, "The converter's state is unknown here. The screen returns by itself.", {
      anchor: "middle",
    }),
  );
}
