// Reads a typed setpoint. All of the text is understood, or none of it is.

const MAX_LENGTH = 32;
const ENTRY = /^([-+−–]?)\s*(\d+(?:[.,]\d*)?|[.,]\d+)\s*([a-z%][a-z.]*)?$/i;

/** A small m is left out: it could mean milli or mega. @type {Record<string, number>} */
const PREFIXES = { "": 1, k: 1e3, K: 1e3, M: 1e6 };

/**
 * @param {string} text such as 0.1, 0,1, 10 % or 1 kW
 * @param {string} unit W or var
 * @param {number} rating 1 p.u., in that unit
 * @returns {{value: number} | {refusal: string}} the value in p.u., or why there is none
 */
export function readEntry(text, unit, rating) {
  const parts = text.length <= MAX_LENGTH && ENTRY.exec(text.trim());
  if (!parts) return { refusal: `Type one number, such as 0.5, 50 % or 2 k${unit}.` };
  const [, sign, digits, suffix = ""] = parts;

  const perUnit = /^(p\.?u\.?)?$/i.test(suffix);
  const base = perUnit ? 1 : baseOf(suffix, unit, rating);
  if (!(base > 0)) return { refusal: `The unit must be p.u., %, ${unit}, k${unit} or M${unit}.` };

  // The screen itself writes per-unit values as 1.000.
  const [, whole, mark, rest] = /^([1-9]\d{0,2})([.,])(\d{3})$/.exec(digits) ?? [];
  if (mark === "," || (mark && !perUnit)) {
    const decimal = rest.endsWith("0") ? Number(`${whole}.${rest}`) : `${whole}.${rest}0`;
    return { refusal: `${digits} has two readings. Type ${whole}${rest} or ${decimal}.` };
  }

  const size = Number(digits.replace(",", ".")) / base;
  return { value: Number((sign && sign !== "+" ? 0 - size : size).toPrecision(12)) };
}

/** Returns 1 p.u. in the typed unit, or NaN. @param {string} suffix @param {string} unit @param {number} rating */
function baseOf(suffix, unit, rating) {
  if (suffix === "%") return 100;
  const [, prefix] = new RegExp(`^(.?)${unit}$`, "i").exec(suffix) ?? [];
  return rating / PREFIXES[prefix];
}
