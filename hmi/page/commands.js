// The command buttons: when each is enabled, and what it asks first.
import { findAll } from "./dom.js";

/** @typedef {import("./tags.js").Values} Values */

/** @param {string} method @param {Values} values @returns {import("./requests.js").Request["question"]} */
function questionFor(method, values) {
  const onDeepc = values.text("State") === "DeePC";
  switch (method) {
    case "TakeCharge":
      return { title: "Take charge?", effect: "This runtime will command the converter." };
    case "ReleasePlant":
      return {
        title: "Release the plant?",
        effect: "The converter is left to its own controller, and takes no setpoints from here.",
      };
    case "ArmExcitation":
      return {
        title: "Arm the excitation?",
        effect: "A test signal moves P and Q until the recording ends.",
      };
    case "SwitchToDeePC":
      return {
        title: "Switch to DeePC?",
        effect: `Model ${values.number("Model.Version")} takes over from the PLL.`,
      };
    case "SwitchToPLL":
      return { title: "Switch to the PLL?", effect: "The PLL takes over at once.", safe: true };
    case "BuildHankel":
    case "PreviousModel":
      return onDeepc
        ? { title: "Change the model?", effect: "This replaces the model that has the converter." }
        : undefined;
    default:
      return undefined;
  }
}

export class Commands {
  #buttons = findAll("[data-method]");

  /** @param {import("./connection.js").Connection} connection @param {import("./requests.js").Requests} requests */
  constructor(connection, requests) {
    for (const button of this.#buttons) {
      const method = button.dataset.method ?? "";
      button.onclick = (click) => {
        if (click.detail > 1) return;
        const question = questionFor(method, connection.values);
        requests.make({
          tag: `Commands.${method}`,
          value: true,
          question,
          stands: (values) =>
            values.flag(`Allowed.${method}`) === true &&
            questionFor(method, values)?.effect === question?.effect,
        });
      };
    }
  }

  /** @param {Values} values */
  show(values) {
    for (const button of this.#buttons) {
      button.toggleAttribute("disabled", !values.flag(`Allowed.${button.dataset.method}`));
    }
  }
}
