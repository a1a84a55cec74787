// Sends the operator's requests, after a confirmation where one is due, and shows the answer.
import { SILENCE_MS } from "./connection.js";
import { find, setText, setTone } from "./dom.js";
import { UNKNOWN } from "./format.js";

/** @typedef {import("./tags.js").Values} Values */

/**
 * @typedef {object} Request
 * @property {string} tag
 * @property {number | boolean} value
 * @property {(values: Values) => boolean} stands whether it still means what it did when it was made
 * @property {{title: string, effect: string, safe?: boolean}} [question] Enter confirms a safe one
 * @property {() => void} [onSent]
 */

/** A question left open is not for the next person to answer. */
const QUESTION_MS = 30_000;

export class Requests {
  #connection;
  #dialog = /** @type {HTMLDialogElement} */ (find("dialog"));
  /** @type {{request: Request, at: number} | undefined} */
  #asked;
  /** What the screen says of its own request, until the runtime's count moves. @type {{verdict: string, text: string, from: number, count: number} | undefined} */
  #notice;

  /** @param {import("./connection.js").Connection} connection */
  constructor(connection) {
    this.#connection = connection;
    find("#cancel").onclick = () => this.#dialog.close();
    find("#confirm").onclick = (click) => {
      // The second half of a double click was not aimed at this button.
      if (click.detail > 1 || !this.#asked) return;
      this.#dialog.close();
      this.#send(this.#asked.request);
    };
    this.#dialog.onkeydown = (key) => {
      if (key.repeat) key.preventDefault();
    };
  }

  /** @param {Request} request */
  make(request) {
    if (!request.question) return this.#send(request);
    const { title, effect, safe } = request.question;
    this.#asked = { request, at: performance.now() };
    setText(find("h2", this.#dialog), `${this.#connection.unit}: ${title}`);
    setText(find("p", this.#dialog), effect);
    this.#dialog.showModal();
    find(safe ? "#confirm" : "#cancel").focus();
  }

  /** @param {Values} values */
  show(values) {
    if (this.#dialog.open && this.#asked) {
      const expired = performance.now() - this.#asked.at > QUESTION_MS;
      if (expired || !this.#asked.request.stands(values)) {
        this.#dialog.close();
        this.#withdraw(expired ? "It was not confirmed in time." : undefined);
      }
    }
    const count = values.number("LastCommand.Count");
    if (this.#notice && count >= 0 && count !== this.#notice.count) this.#notice = undefined;

    if (this.#notice && performance.now() >= this.#notice.from) {
      this.#report(this.#notice.verdict, "", this.#notice.text, "warning");
    } else if (count > 0) {
      const accepted = values.flag("LastCommand.Accepted");
      const [name, message] = ["Name", "Message"].map((tag) => values.text(`LastCommand.${tag}`));
      this.#report(accepted ? "Accepted" : "Refused", name, message, accepted ? "" : "warning");
    } else {
      this.#report(count === 0 ? "None yet" : UNKNOWN);
    }
  }

  /** @param {Request} request */
  #send({ tag, value, stands, onSent }) {
    if (!stands(this.#connection.values)) return this.#withdraw();
    this.#connection.write(tag, value);
    this.#note("No answer", `${tag} was sent, and may still take effect.`, SILENCE_MS);
    onSent?.();
  }

  #withdraw(why = "The unit or the connection changed before it was confirmed.") {
    this.#note("Not sent", why, 0);
  }

  /** @param {string} verdict @param {string} text @param {number} delay in ms */
  #note(verdict, text, delay) {
    const count = this.#connection.values.number("LastCommand.Count");
    this.#notice = { verdict, text, from: performance.now() + delay, count };
  }

  /** @param {string} verdict */
  #report(verdict, name = "", message = "", tone = "") {
    setText(find("#verdict"), verdict);
    setTone(find("#verdict"), tone);
    setText(find("#request"), name);
    setText(find("#answer"), message);
  }
}
